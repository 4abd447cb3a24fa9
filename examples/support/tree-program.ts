import type { Parser } from "pairsec";
import { compile } from "pairsec/compile";
import { repair } from "pairsec/syntax";
import { exitCodes, Failure } from "./failure.ts";
import type { Source } from "./input.ts";
import { jsonLines } from "./json.ts";
import { LineWriter, printable, writeReport } from "./output.ts";
import { runProgram } from "./program.ts";
import { type Declaration, readText } from "./text.ts";

/** A file with more errors than this is in another language. */
const MOST_ERRORS = 1000;

/** Runs the command line of a language: `name` is the example's, and `title` the language's. */
export async function runTreeProgram(
  name: string,
  title: string,
  grammar: Parser<unknown>,
  declared?: Declaration,
): Promise<void> {
  await runProgram({
    name,
    help: `
Usage: npm start -- ${name} [options] [FILE...]

Reads the ${title} in FILE, or on standard input, and prints its tree as JSON.
Given several files, it checks them all. Every error is reported, with a fix.

Options:
  --check      only check, and print no tree
  -h, --help   show this text

Exits with 0, with 1 for bad input, or with 2 for bad usage or an unreadable file.`,
    options: { check: { type: "boolean" } },
    maxPositionals: Number.POSITIVE_INFINITY,
    async main({ values, positionals }) {
      const parser = compile(grammar);
      const printsTree = !values.check && positionals.length < 2;
      let code: number = exitCodes.success;
      for (const file of positionals.length ? positionals : ["-"]) {
        try {
          if (!(await read(parser, await readText(file, declared), printsTree)))
            code = Math.max(code, exitCodes.badInput);
        } catch (error) {
          // One file that cannot be read must not hide the errors in the others.
          if (!(error instanceof Failure)) throw error;
          process.stderr.write(`${name}: ${printable(error.message)}\n`);
          code = Math.max(code, error.exitCode);
        }
      }
      return code;
    },
  });
}

/** Tells whether the file is valid. */
async function read(
  parser: Parser<unknown>,
  source: Source<string>,
  printsTree: boolean,
): Promise<boolean> {
  const result = repair(parser, source.content, { maxErrors: MOST_ERRORS });
  const { errors } = result;
  if (errors.length) {
    writeReport(source, errors);
    if (!("value" in result))
      process.stderr.write(`${printable(source.name)}: the rest was not checked\n`);
  } else if (printsTree) {
    const output = new LineWriter();
    for (const line of jsonLines(result.value)) if (!output.add(line)) await output.flush();
    await output.flush();
  }
  return errors.length === 0;
}
