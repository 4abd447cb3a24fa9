import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Diagnostic } from "@pairsec/core";
import { mediumIn, nodeOf } from "@pairsec/core/graph";
import { decodeText } from "@pairsec/stream";
import { Failure, reasonOf, UsageError } from "./failure.ts";
import type { Grammar } from "./load.ts";
import { wideEncodingOf } from "./wide-encoding.ts";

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

  const misreading = misreadingOf(bytes, encoding);
  if (misreading) return { name, content: "", errors: [{ ...AT_START, message: misreading }] };
  const decoded = decodeText(bytes, { encoding });
  if (decoded.ok) return { name, content: decoded.value };
  const [error] = decoded.errors;
  return { name, content: decoded.partial ?? "", errors: [{ ...error, message: reworded(error) }] };
}

/** A decoder's error, in the command line's words. */
function reworded({ kind, message, expected }: Diagnostic): string {
  if (kind === "limit") return "too large to read as one text";
  if (!message.includes("encoding option")) return message;
  const cure = message.includes("byte-order mark") ? "" : "; name its encoding with --encoding";
  return `not valid ${expected[0]}${cure}`;
}

const AT_START: Omit<Diagnostic, "message"> = {
  kind: "syntax",
  start: 0,
  end: 0,
  line: 1,
  column: 1,
  expected: [],
  found: "invalid bytes",
  context: [],
  suggestions: [],
};

/** What to say about UTF-32, or UTF-16 without a mark. */
function misreadingOf(bytes: Buffer, encoding: string | undefined): string | undefined {
  const wide = wideEncodingOf(bytes, encoding !== undefined);
  if (wide === "utf-32") return "this is UTF-32; save it as UTF-8";
  if (!wide || bytes.length % 2) return undefined;
  const cure = `read it with --encoding ${wide}, or utf-8 if they are meant`;
  return `this has zero bytes, like UTF-16 without a byte-order mark; ${cure}`;
}

function checkEncoding(encoding: string, readsBytes: boolean): void {
  if (readsBytes) throw new UsageError("This parser reads bytes, so --encoding does not apply");
  try {
    decodeText(new Uint8Array(), { encoding });
  } catch {
    throw new UsageError(`Unknown encoding '${encoding}'; try windows-1252, shift_jis or utf-16le`);
  }
}
