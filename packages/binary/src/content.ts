import { GrammarError, type Parser } from "@pairsec/core";
import { hex, quote } from "@pairsec/core/text";
import { field } from "./field.ts";

/**
 * Matches all the remaining bytes of the input or window, and yields a view of them. It never fails.
 *
 * @example
 * ```ts
 * preceded(u8, restBytes).parseOrThrow(Uint8Array.of(1, 2, 3)); // => Uint8Array.of(2, 3)
 * ```
 */
export const restBytes: Parser<Uint8Array, Uint8Array> = /* @__PURE__ */ field("any bytes", {
  type: "bytes",
});

/**
 * Matches all the remaining bytes of the input or window, and yields them as text.
 *
 * It fails at the first sequence that is not UTF-8. A byte-order mark is kept as a character.
 *
 * @example
 * ```ts
 * lengthPrefixed(u8, utf8).parseOrThrow(Uint8Array.of(2, 0xcf, 0x80)); // => "π"
 * ```
 */
export const utf8: Parser<string, Uint8Array> = /* @__PURE__ */ field("UTF-8 text", {
  type: "utf8",
});

/**
 * Matches UTF-8 up to and including a zero byte, and yields the text before the zero.
 *
 * It fails if there is no zero byte, or the text is not valid.
 *
 * @example
 * ```ts
 * many(cstring).parseOrThrow(Uint8Array.of(0x68, 0x69, 0, 0)); // => ["hi", ""]
 * ```
 */
export const cstring: Parser<string, Uint8Array> = /* @__PURE__ */ field("cstring", {
  type: "cstring",
});

/**
 * Matches the given bytes, or those of an ASCII string, and yields `undefined`.
 *
 * On failure it consumes nothing. Anything that is not a byte, or not ASCII, is a `GrammarError`.
 *
 * @example
 * ```ts
 * preceded(magic("BM"), u8).parseOrThrow(Uint8Array.of(0x42, 0x4d, 7)); // => 7
 * ```
 */
export function magic(
  content: string | readonly number[] | Uint8Array,
): Parser<undefined, Uint8Array> {
  const isText = typeof content === "string";
  const codes = isText ? Array.from(content, (char) => char.charCodeAt(0)) : Array.from(content);
  const most = isText ? 127 : 255;
  if (
    content.length === undefined ||
    !codes.every((code) => Number.isInteger(code) && code >= 0 && code <= most)
  )
    throw new GrammarError("magic takes ASCII text, or an array of numbers from 0 to 255");
  const label = isText ? quote(content) : codes.map((code) => `0x${hex(code, 2)}`).join(" ");
  return constant(label, Uint8Array.from(codes));
}

/** A `magic` that errors call `label`. */
export function constant(label: string, bytes: Uint8Array): Parser<undefined, Uint8Array> {
  return field(label, { type: "magic", bytes });
}
