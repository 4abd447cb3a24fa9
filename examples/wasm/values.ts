// The numbers, lists and names that all the rest is made of.
import type { Parser } from "pairsec";
import { counted, lengthPrefixed, sleb128, uleb128, utf8 } from "pairsec/binary";

// Linkers pad the numbers that they patch.
export const u32 = uleb128({ padded: true });
export const u64 = uleb128({ padded: true, bits: 64 });
export const s33 = sleb128({ padded: true, bits: 33 });

export const vector = <T>(item: Parser<T, Uint8Array>): Parser<T[], Uint8Array> =>
  counted(u32, item);

export const sized = <T>(content: Parser<T, Uint8Array>): Parser<T, Uint8Array> =>
  lengthPrefixed(u32, content);

export const name = sized(utf8);
