/**
 * One code point for all those that a regex takes for the same when it ignores case. A few others share
 * it too, as "s" does with "ß", so it can rule a spelling out, and never in.
 */
export function foldedCode(code: number): number {
  if (code < 128) return code > 64 && code < 91 ? code + 32 : code;
  return String.fromCodePoint(code)
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .codePointAt(0) as number;
}

/** Whether `code` is one half of a surrogate pair. */
export function isHalf(code: number): boolean {
  return code >> 11 === 0xd800 >> 11;
}

/** `text` up to any lone surrogate, with each code point folded. No offset changes. */
export function folded(text: string): string {
  let result = "";
  for (const char of text) {
    const code = char.codePointAt(0) as number;
    if (isHalf(code)) break;
    result += String.fromCodePoint(foldedCode(code));
  }
  return result;
}
