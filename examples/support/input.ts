// The one place where the examples read and decode their input.
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { exitCodes, Failure, InputError, reasonOf } from "./failure.ts";

/** An input, and what messages call it. */
export interface Source<Content> {
  readonly name: string;
  readonly content: Content;
}

/** Reads all of a file, or of standard input when `file` is absent or "-". */
export async function readBytes(file?: string): Promise<Source<Uint8Array>> {
  const isStdin = file === undefined || file === "-";
  const name = isStdin ? "<stdin>" : file;
  try {
    return { name, content: await (isStdin ? buffer(process.stdin) : readFile(file)) };
  } catch (error) {
    throw new Failure(`cannot read ${name}: ${reasonOf(error)}`, exitCodes.badUsage);
  }
}

/** Reads as `readBytes` does, and decodes UTF-8 without its byte-order mark. */
export async function readText(file?: string): Promise<Source<string>> {
  const { name, content } = await readBytes(file);
  try {
    return { name, content: new TextDecoder("utf-8", { fatal: true }).decode(content) };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    const line = firstInvalidLine(content);
    throw new InputError(`${name}: line ${line} is not valid UTF-8; save the file as UTF-8`);
  }
}

function firstInvalidLine(bytes: Uint8Array): number {
  // Decoding replaces what is invalid, so the first byte that does not survive it is on that line.
  const original = Buffer.from(bytes);
  const repaired = Buffer.from(original.toString("utf8"));
  const end = repaired.findIndex((byte, index) => byte !== original[index]);
  return original.toString("latin1", 0, end).split(/\r\n?|\n/).length;
}
