import { compile } from "pairsec/compile";
import {
  exitCodes,
  LineWriter,
  readLines,
  readText,
  runProgram,
  write,
  writeReport,
} from "../support/index.ts";
import { format } from "./format.ts";
import { json } from "./grammar.ts";

await runProgram({
  name: "json",
  help: `
Usage: npm start -- json [options] [FILE]

Parses the JSON in FILE, or on standard input, and prints its value.

Options:
  --compact        print on one line
  --lines          stream JSON Lines: print the value on each line, and report every bad line
  -h, --help       show this text

Exits with 0, with 1 for bad input, or with 2 for bad usage or an unreadable file.`,
  options: { compact: { type: "boolean" }, lines: { type: "boolean" } },
  main: ({ values, positionals: [file] }) =>
    values.lines ? printLines(file) : printDocument(file, values.compact ? "" : "  "),
});

async function printDocument(file: string | undefined, indent: string): Promise<number> {
  const source = await readText(file);
  const result = compile(json).parse(source.content);
  if (!result.ok) {
    writeReport(source, result.errors);
    return exitCodes.badInput;
  }
  await write(`${format(result.value, indent)}\n`);
  return exitCodes.success;
}

async function printLines(file: string | undefined): Promise<number> {
  const { name, content: lines } = readLines(file);
  const parser = compile(json);
  const output = new LineWriter();
  let exitCode: number = exitCodes.success;
  let line = 0;
  try {
    for await (const content of lines) {
      line++;
      if (/^[ \t]*$/.test(content)) continue;
      const result = parser.parse(content);
      if (result.ok) {
        if (!output.add(format(result.value, ""))) await output.flush();
      } else {
        await output.flush();
        writeReport({ name, content }, [{ ...result.errors[0], line }]);
        exitCode = exitCodes.badInput;
      }
    }
  } finally {
    await output.flush();
  }
  return exitCode;
}
