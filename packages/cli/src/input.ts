import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { mediumIn, nodeOf } from "@pairsec/core/internal";
import type { Diagnostic } from "pairsec";
import { decodeText } from "pairsec/stream";
import { Failure, reasonOf, UsageError } from "./failure.ts";
import type { Grammar } from "./load.ts";

/** An input, and what messages call it. With `errors`, `content` is the text before them. */
export interface Source {
  readonly name: string;
  readonly content: string | Uint8Array;
  readonly errors?: readonly [Diagnostic, ...Diagnostic[]];
}

/** Reads a file, or standard input when `file` is absent or "-", as the grammar wants it. */
export async function readSource(
  grammar: Grammar,
  file?: string,
  encoding?: string,
): Promise<Source> {
  const medium = mediumIn(nodeOf(grammar.parser));
  if (medium === "tokens")
    throw new Failure(`${grammar.name} reads a lexer's tokens, so it cannot be given a file`);
  if (encoding !== undefined) checkEncoding(encoding, medium === "bytes");

  const isStdin = file === undefined || file === "-";
  const name = isStdin ? "<stdin>" : file;
  const bytes = await (isStdin ? buffer(process.stdin) : readFile(file)).catch((error: unknown) => {
    throw new Failure(`cannot read ${name}: ${reasonOf(error)}`);
  });
  if (medium === "bytes") return { name, content: bytes };

  const decoded = decodeText(bytes, { encoding });
  if (decoded.ok) return { name, content: decoded.value };
  const [error] = decoded.errors;
  const cure = error.message.includes("byte-order mark")
    ? ""
    : "; name its encoding with --encoding";
  const message =
    error.kind === "limit"
      ? "too large to read as one text"
      : `not valid ${error.expected[0]}${cure}`;
  return { name, content: decoded.partial ?? "", errors: [{ ...error, message }] };
}

function checkEncoding(encoding: string, readsBytes: boolean): void {
  if (readsBytes) throw new UsageError("This parser reads bytes, so --encoding does not apply");
  try {
    new TextDecoder(encoding);
  } catch {
    throw new UsageError(`Unknown encoding '${encoding}'; try windows-1252, shift_jis or utf-16le`);
  }
}
