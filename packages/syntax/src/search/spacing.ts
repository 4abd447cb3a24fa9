import type { Grammar } from "../grammar/grammar.ts";

export const WORD: RegExp = /[\p{L}\p{M}\p{N}_$]/u;
const QUOTE = /["'`]/;
/** What seldom joins its neighbour into one token. */
const APART = /[\s()[\]{},;]/;

/** `" "` if the end of `left` and the start of `right` could be read as one token, and the grammar skips space. */
export function spaceBetween({ gaps }: Grammar, left: string, right: string): string {
  const [a, b] = [left.slice(-1), right.slice(0, 1)];
  if (!gaps.length || !a || !b) return "";
  // Two of these open a string or an attribute in several languages.
  if (APART.test(a + b)) return a + b === "[[" ? " " : "";
  if (QUOTE.test(a + b)) return a === b || WORD.test(a + b) ? " " : "";
  return WORD.test(a) === WORD.test(b) || /\d\.|\.\d/.test(a + b) ? " " : "";
}
