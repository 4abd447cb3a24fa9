import { compile } from "pairsec/compile";
import { exitCodes, readText, runProgram, write, writeReport } from "../support/index.ts";
import { format } from "./format.ts";
import { json } from "./grammar.ts";

await runProgram({
  name: "json",
  help: `
Usage: npm start -- json [options] [FILE]

Parses the JSON in FILE, or on standard input, and prints its value.

Options:
  --compact    print on one line
  -h, --help   show this text

Exits with 0, with 1 for bad input, or with 2 for bad usage or an unreadable file.`,
  options: { compact: { type: "boolean" } },
  async main({ values, positionals: [file] }) {
    const source = await readText(file);
    const result = compile(json).parse(source.content);
    if (!result.ok) {
      writeReport(source, result.errors);
      return exitCodes.badInput;
    }
    await write(`${format(result.value, values.compact ? "" : "  ")}\n`);
    return exitCodes.success;
  },
});
