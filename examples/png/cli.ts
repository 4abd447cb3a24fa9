import { randomUUID } from "node:crypto";
import { lstatSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { measure, print } from "pairsec";
import { compile } from "pairsec/compile";
import {
  exitCodes,
  Failure,
  printable,
  readBytes,
  reasonOf,
  runProgram,
  UsageError,
  write,
  writeReport,
} from "../support/index.ts";
import { type Chunk, chunk, png } from "./grammar.ts";
import { typeOf } from "./order.ts";
import { isText, textOf, withText } from "./text.ts";

await runProgram({
  name: "png",
  help: `
Usage: npm start -- png [options] [FILE]

Checks the PNG in FILE, or on standard input, and lists its chunks with their sizes.

Options:
  --set KEYWORD=TEXT   set a text chunk, in a copy; may be repeated
  -o, --output FILE    where the copy goes; - is standard output
  --force              replace that file if it exists
  -h, --help           show this text

Exits with 0, with 1 for bad input, or with 2 for bad usage or a file that cannot be read or written.`,
  binary: true,
  options: {
    set: { type: "string", multiple: true },
    output: { type: "string", short: "o" },
    force: { type: "boolean" },
  },
  async main({ values: { set = [], output, force = false }, positionals: [file] }) {
    if (set.length > 0 && !output) throw new UsageError("--set needs --output FILE");
    const source = await readBytes(file);
    const parser = compile(png);
    const result = parser.parse(source.content);
    if (!result.ok) {
      writeReport(source, result.errors);
      return exitCodes.badInput;
    }
    if (output) {
      const printed = print(parser, set.reduce(applySetting, result.value));
      if (!printed.ok) throw new UsageError(`cannot set that text: ${printed.error.message}`);
      if (output === "-") await write(printed.value);
      else save(output, printed.value, force);
    } else await write(result.value.map(lineFor).join(""));
    return exitCodes.success;
  },
});

function applySetting(chunks: Chunk[], setting: string): Chunk[] {
  const at = setting.indexOf("=");
  if (at < 0) throw new UsageError(`--set takes KEYWORD=TEXT, not '${setting}'`);
  return withText(chunks, setting.slice(0, at), setting.slice(at + 1));
}

function lineFor(value: Chunk): string {
  const measured = measure(chunk, value, { verify: false });
  // The length, the type and the CRC take four bytes each.
  const size = measured.ok ? `${measured.value - 12}` : "";
  return `${`${typeOf(value)} ${size.padStart(8)}  ${printable(detailsOf(value))}`.trimEnd()}\n`;
}

function detailsOf(value: Chunk): string {
  if (isText(value))
    return `${value.value.keyword}: ${textOf(value) ?? "(compressed; damaged or too long to show)"}`;
  if (value.kind === "PLTE") return `${value.value.length}-colour palette`;
  if (value.kind !== "IHDR") return "";
  const { width, height, depth, color, interlace } = value.value;
  return `${width}x${height}, ${depth}-bit ${color}${interlace === "none" ? "" : ", interlaced"}`;
}

/** The file gets its name only once it is whole. */
function save(path: string, content: Uint8Array, force: boolean): void {
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  try {
    const existing = lstatSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new Error("it is not a regular file");
    if (existing && !force) throw new Error("it exists; use --force to replace it");
    try {
      writeFileSync(draft, content, { flag: "wx", flush: true, mode: existing?.mode });
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new Failure(`cannot write ${path}: ${reasonOf(error)}`, exitCodes.badUsage);
  }
}
