import type { Parser } from "pairsec";
import {
  exitCodes,
  InputError,
  LineWriter,
  readBytes,
  runProgram,
  type Source,
  write,
  writeReport,
} from "../support/index.ts";
import { contentOf } from "./content.ts";
import { dataOf, type Entry, zip } from "./grammar.ts";
import { lineFor, shown } from "./listing.ts";

await runProgram({
  name: "zip",
  help: `
Usage: npm start -- zip [FILE [NAME]]

Lists the ZIP archive in FILE, or on standard input if FILE is absent or -. Each line has an entry's
size, method, checksum, time and name.

Given a NAME as it is listed, checks that entry and writes it to standard output.

Options:
  -h, --help   show this text

Exits with 0, with 1 for bad input or no such entry, or with 2 for bad usage or an unreadable file.`,
  binary: true,
  maxPositionals: 2,
  async main({ positionals: [file, name] }) {
    const source = await readBytes(file);
    const entries = read(source, zip);
    const isDone =
      entries &&
      (await (name === undefined ? list(source, entries) : extract(source, find(entries, name))));
    return isDone ? exitCodes.success : exitCodes.badInput;
  },
});

/** What `parser` finds in the archive; or nothing, after a report that begins with `subject`. */
function read<T>(
  source: Source<Uint8Array>,
  parser: Parser<T, Uint8Array>,
  subject: string = "",
): T | undefined {
  const result = parser.parsePrefix(source.content);
  if (result.ok) return result.value;
  writeReport(
    source,
    result.errors.map((error) => ({ ...error, message: subject + error.message })),
  );
  return undefined;
}

function readData(source: Source<Uint8Array>, entry: Entry): Uint8Array | undefined {
  return read(source, dataOf(entry), `${shown(entry.name)}: `);
}

/** Lists every entry, and then reports the first that is not where the directory says. */
async function list(source: Source<Uint8Array>, entries: readonly Entry[]): Promise<boolean> {
  const output = new LineWriter();
  for (const entry of entries) if (!output.add(lineFor(entry))) await output.flush();
  await output.flush();
  return entries.every((entry) => readData(source, entry));
}

async function extract(source: Source<Uint8Array>, entry: Entry): Promise<boolean> {
  const data = readData(source, entry);
  if (data) for await (const chunk of contentOf(entry, data)) await write(chunk);
  return data !== undefined;
}

/** Of several entries with one name, the last replaces the others, as it would if all were unpacked. */
function find(entries: readonly Entry[], name: string): Entry {
  const found = entries.filter((entry) => shown(entry.name) === shown(name));
  if (!found.length) throw new InputError(`no entry is called '${shown(name)}'`);
  if (found.length > 1)
    process.stderr.write(
      `zip: ${found.length} entries are called '${shown(name)}'; this is the last\n`,
    );
  return found[found.length - 1];
}
