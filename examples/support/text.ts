// The one place where the examples decode their input.

import { SAMPLE_SIZE, wideEncodingOf } from "@pairsec/cli/wide-encoding";
import { alt, type Diagnostic, eof, newline, type Parser, type Result, terminated } from "pairsec";
import { decodeText, stream } from "pairsec/stream";
import { InputError, UsageError } from "./failure.ts";
import { Input, readBytes, type Source } from "./input.ts";

/** The value of `--encoding`. */
let encoding: string | undefined;

export function useEncoding(name: string): void {
  encoding = known(name);
  if (!encoding)
    throw new UsageError(
      `Unknown encoding '${name}'; --encoding takes names such as windows-1252, shift_jis or utf-16le`,
    );
}

function known(name: string | undefined): string | undefined {
  try {
    decodeText(new Uint8Array(), { encoding: name });
    return name;
  } catch {
    return undefined;
  }
}

/** Finds the encoding that a file declares in its own text. */
export type Declaration = (bytes: Uint8Array) => string | undefined;

/** Reads as `readBytes` does, and decodes by the byte-order mark, `--encoding`, a declaration, or as UTF-8. */
export async function readText(file?: string, declared?: Declaration): Promise<Source<string>> {
  const { name, content } = await readBytes(file);
  checkWidth(name, content);
  const result = decodeText(content, { encoding: encoding ?? known(declared?.(content)) });
  if (result.ok) return { name, content: result.value };
  checkDecoded(name, result.errors[0]);
  throw new InputError(`${name} is too large to read as one text`);
}

/** Reads and decodes as `readText` does, but gives each line, without its break, once it is whole. */
export function readLines(file?: string): Source<AsyncIterable<string>> {
  const input = new Input(file);
  return { name: input.name, content: linesOf(input) };
}

async function* linesOf(input: Input): AsyncGenerator<string> {
  const line = terminated(/[^\r\n]*/, alt(newline, eof));
  try {
    for await (const result of streamText(line, input.name, input.chunks())) {
      if (result.ok) yield result.value;
      else {
        checkDecoded(input.name, result.errors[0]);
        throw new InputError(`${input.name}: line ${result.errors[0].line} is too long to read`);
      }
    }
  } finally {
    input.close();
  }
}

/** Streams items, decoding as `readText` does. Give any error to `checkDecoded` first. */
export function streamText<T>(
  item: Parser<T>,
  name: string,
  chunks: AsyncIterable<Uint8Array>,
  maxItemSize?: number,
): AsyncIterableIterator<Result<T>> {
  async function* checked(): AsyncGenerator<Uint8Array> {
    // A pipe may give too little at first to judge by.
    let head = Buffer.alloc(0);
    for await (const chunk of chunks) {
      if (head.length < SAMPLE_SIZE) {
        head = Buffer.concat([head, chunk.subarray(0, SAMPLE_SIZE)]);
        checkWidth(name, head);
      }
      yield chunk;
    }
  }
  return stream(item, checked(), { encoding, maxItemSize });
}

/** Throws, in the command line's words, if `error` is about the encoding. */
export function checkDecoded(name: string, { found, expected, line, message }: Diagnostic): void {
  if (found !== "invalid bytes") return;
  if (!message.includes("encoding option"))
    throw new InputError(`${name}: line ${line}: ${message}`);
  const cure = message.includes("byte-order mark")
    ? ", which its byte-order mark declares; --encoding cannot override a mark"
    : `; name its encoding with --encoding${encoding ? "" : ", such as --encoding windows-1252"}`;
  throw new InputError(`${name}: line ${line} is not valid ${expected[0]}${cure}`);
}

/** Refuses UTF-32, and UTF-16 without a mark. */
function checkWidth(name: string, bytes: Uint8Array): void {
  const wide = wideEncodingOf(bytes, encoding !== undefined);
  if (wide === "utf-32")
    throw new InputError(`${name} is UTF-32, which --encoding does not offer; save it as UTF-8`);
  if (wide)
    throw new InputError(
      `${name} has zero bytes, like UTF-16 without a byte-order mark; read it with --encoding ${wide}`,
    );
}
