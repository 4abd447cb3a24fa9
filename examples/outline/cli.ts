import { compile } from "pairsec/compile";
import {
  exitCodes,
  printable,
  readText,
  runProgram,
  write,
  writeReport,
} from "../support/index.ts";
import { type Item, outline } from "./grammar.ts";

function* numbered(items: readonly Item[], above: string): Generator<string> {
  for (const [index, { status, title, children }] of items.entries()) {
    const number = `${above}${index + 1}.`;
    yield `${number} ${status ? `${status} ` : ""}${printable(title)}\n`;
    yield* numbered(children, number);
  }
}

await runProgram({
  name: "outline",
  help: `
Usage: npm start -- outline [options] [FILE]

Reads the outline in FILE, or on standard input, and prints its tree as JSON.
Each line is a title, which may follow TODO or DONE. A line that is indented
further than the one before it belongs to that one.

Options:
  --numbered   print the titles under numbers, such as 1.2., in place of JSON
  -h, --help   show this text

Exits with 0, with 1 for bad input, or with 2 for bad usage or an unreadable file.`,
  options: { numbered: { type: "boolean" } },
  async main({ values, positionals: [file] }) {
    const source = await readText(file);
    const result = compile(outline).parse(source.content);
    if (!result.ok) {
      writeReport(source, result.errors);
      return exitCodes.badInput;
    }
    if (values.numbered) await write([...numbered(result.value, "")].join(""));
    else
      await write(
        `${JSON.stringify(result.value, null, 2).split("\n").map(printable).join("\n")}\n`,
      );
    return exitCodes.success;
  },
});
