// The input of a byte parser is typed in hex.

import { lexeme, many, type Parser, preceded, regex, type Spanned, spaces, spanned } from "pairsec";

const byte: Parser<number> = regex(/[\da-f]{2}/i)
  .map((digits) => Number.parseInt(digits, 16))
  .label("two hex digits");

export const hexBytes: Parser<Spanned<number>[]> = preceded(spaces, many(lexeme(spanned(byte))));

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (value) => value.toString(16).padStart(2, "0")).join(" ");
}
