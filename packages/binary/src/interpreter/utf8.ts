import { isStackOverflow } from "@pairsec/core/internal";
import { viewOf } from "./decode.ts";

/** Up to this many bytes, building ASCII text here is quicker than a call to the decoder. */
const SHORT = 64;

/** For each length, an array of that many code units, used again and again. */
const units: number[][] = [];

let decoder: TextDecoder | undefined;

/** The text, with any byte-order mark kept; or `undefined` if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string | undefined {
  const length = end - start;
  if (length <= SHORT) {
    units[length] ??= Array.from({ length }, () => 0);
    const codes = units[length];
    let seen = 0;
    for (let index = 0; index < length; index++) {
      const code = bytes[start + index];
      codes[index] = code;
      seen |= code;
    }
    if (seen < 128) return String.fromCharCode.apply(undefined, codes);
  }
  decoder ??= new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(viewOf(bytes, start, end));
  } catch (error) {
    // Bytes that are not valid give a TypeError; too many for one string give other errors.
    if (isStackOverflow(error)) throw error;
    return undefined;
  }
}

/** Where the first sequence that is not UTF-8 begins, or `end` if there is none. */
export function firstInvalid(bytes: Uint8Array, start: number, end: number): number {
  for (let at = start; at < end; ) {
    const lead = bytes[at];
    const length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (length > 1 && decodeUtf8(bytes, at, Math.min(at + length, end)) === undefined) return at;
    at += length;
  }
  return end;
}
