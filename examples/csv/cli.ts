import { compile } from "pairsec/compile";
import {
  exitCodes,
  Input,
  LineWriter,
  Progress,
  runProgram,
  streamText,
  UsageError,
} from "../support/index.ts";
import { detect, type Hints } from "./detect.ts";
import { type Formatter, formatArray, objectFormatter } from "./records.ts";
import { isEmpty, itemOf, LONGEST_ROW, linesIn, parseFault } from "./rows.ts";

await runProgram({
  name: "csv",
  help: `
Usage: npm start -- csv [options] [FILE]

Streams the CSV in FILE, or on standard input, to JSON Lines: one object for each row, keyed by the
header. Cells stay text, and empty rows are skipped. It stops at the first bad row.

Options:
  --separator C    one character, or "tab"; by default that of a first line such as sep=;
                   or else the comma, semicolon or tab that fits the first rows
  --skip N         ignore the first N lines, such as a title
  --no-header      print every row as an array, whatever its length
  --no-quotes      read a quote as an ordinary character
  -h, --help       show this text

Exits with 0, with 1 for bad input, or with 2 for bad usage or an unreadable file.`,
  options: {
    separator: { type: "string" },
    skip: { type: "string", default: "0" },
    "no-header": { type: "boolean" },
    "no-quotes": { type: "boolean" },
  },
  async main({ values, positionals: [file] }) {
    const separator = values.separator?.replace(/^(tab|\\t)$/i, "\t");
    if (separator !== undefined && !/^[^"\r\n]$/u.test(separator))
      throw new UsageError('--separator takes "tab" or one character, not a quote or a line break');
    if (!/^\d{1,15}$/.test(values.skip)) throw new UsageError("--skip takes a number of lines");
    const input = new Input(file);
    try {
      await convert(input, {
        separator,
        skip: Number(values.skip),
        quotes: !values["no-quotes"],
        hasHeader: !values["no-header"],
      });
    } finally {
      input.close();
    }
    return exitCodes.success;
  },
});

async function convert(input: Input, hints: Hints): Promise<void> {
  const { name } = input;
  const dialect = await detect(input, hints);
  const row = compile(itemOf(dialect));
  const progress = new Progress(input);
  const output = new LineWriter(process.stdout.isTTY ? () => progress.clear() : undefined);
  let format: Formatter | undefined = hints.hasHeader ? undefined : formatArray;
  let line = 1;
  try {
    for await (const result of streamText(row, name, input.chunks(), LONGEST_ROW)) {
      if (!result.ok) throw parseFault(name, result.errors[0]);
      const cells = result.value;
      if (!isEmpty(cells)) {
        if (!format) format = objectFormatter(name, cells, line);
        else if (!output.add(format(cells, line))) await output.flush();
      }
      line += linesIn(cells, dialect);
      progress.update();
    }
  } finally {
    progress.clear();
    await output.flush();
  }
}
