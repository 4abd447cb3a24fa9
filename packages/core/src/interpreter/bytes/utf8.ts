import { isStackOverflow } from "../../run/faults.ts";
import { viewOf } from "../../run/spans.ts";
import { isHalf } from "../../sets/folding.ts";

/** Up to this many bytes, building the text here is quicker than a call to the decoder. */
const SHORT = 64;

/** For each length, an array of that many code units, used again and again. */
const spares: number[][] = [];

function unitsFor(length: number): number[] {
  spares[length] ??= Array.from({ length }, () => 0);
  return spares[length];
}

let decoder: TextDecoder | undefined;

/** The text, with any byte-order mark kept; or `undefined` if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array, start: number, end: number): string | undefined {
  const length = end - start;
  if (length > SHORT) return decodeAny(bytes, start, end);
  const units = unitsFor(length);
  let seen = 0;
  for (let index = 0; index < length; index++) {
    const byte = bytes[start + index];
    units[index] = byte;
    seen |= byte;
  }
  if (seen < 128) return String.fromCharCode.apply(undefined, units);
  return decodeBasicPlane(bytes, start, end) ?? decodeAny(bytes, start, end);
}

/** Decodes short text in which every character is well formed and takes at most three bytes. */
function decodeBasicPlane(bytes: Uint8Array, start: number, end: number): string | undefined {
  let length = 0;
  for (let at = start; at < end; at++) if (bytes[at] >> 6 !== 2) length++;
  const units = unitsFor(length);
  for (let at = start, index = 0; at < end; index++) {
    let code = bytes[at++];
    if (code > 127) {
      const more = code < 0xe0 ? 1 : 2;
      if (code < 0xc2 || code > 0xef || at + more > end) return undefined;
      code &= 31;
      for (const stop = at + more; at < stop; at++) {
        if (bytes[at] >> 6 !== 2) return undefined;
        code = (code << 6) | (bytes[at] & 63);
      }
      if (more === 2 && (code < 0x800 || isHalf(code))) return undefined;
    }
    units[index] = code;
  }
  return String.fromCharCode.apply(undefined, units);
}

function decodeAny(bytes: Uint8Array, start: number, end: number): string | undefined {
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
