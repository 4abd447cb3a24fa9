import type { Result } from "@pairsec/core";
import { bytesOf, LONGEST_STRING } from "../reading/content.ts";
import { advance, ORIGIN } from "../reading/position.ts";
import { Decoder, PIECE_SIZE } from "./decoder.ts";

/** How bytes become text. */
export interface DecodeOptions {
  /** A name from the WHATWG Encoding Standard. UTF-8 by default; a byte-order mark overrides it. */
  encoding?: string | undefined;
}

/**
 * Decodes a file's bytes, following a UTF-8 or UTF-16 byte-order mark and dropping it.
 *
 * `end` is the length of the text. Bytes that are not valid in the encoding are never replaced: they
 * give a diagnostic at their place in the text, and `partial` is the text before them. An unknown
 * encoding throws a `RangeError`.
 *
 * @example
 * ```ts
 * const bytes = Uint8Array.of(0x63, 0x61, 0x66, 0xe9);
 * decodeText(bytes).ok; // => false
 * decodeText(bytes, { encoding: "windows-1252" }); // => { ok: true, value: "café", end: 4 }
 * ```
 */
export function decodeText(
  bytes: Uint8Array | ArrayBuffer,
  options?: DecodeOptions,
): Result<string> {
  const decoder = new Decoder(options?.encoding);
  const all = bytesOf(bytes);
  if (!all) throw new TypeError("decodeText takes a Uint8Array or an ArrayBuffer");
  const pieces: string[] = [];
  let length = 0;
  for (let at = 0; at < all.length && !decoder.hasFailed; at += PIECE_SIZE) {
    const piece = decoder.write(all.subarray(at, at + PIECE_SIZE));
    length += piece.length;
    if (length > LONGEST_STRING) {
      const message = "too long for one string; read it with stream";
      const error = { ...decoder.diagnostic(0, ORIGIN), message, expected: [], found: "" };
      return { ok: false, errors: [{ ...error, kind: "limit" }] };
    }
    pieces.push(piece);
  }
  if (!decoder.hasFailed) pieces.push(decoder.end());
  const text = pieces.join("");
  if (!decoder.hasFailed) return { ok: true, value: text, end: text.length };
  const error = decoder.diagnostic(text.length, advance(ORIGIN, text, text.length));
  return { ok: false, errors: [error], partial: text };
}
