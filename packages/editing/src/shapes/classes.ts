// The class of a token that `styles` says nothing of.
import type { TokenClass } from "../options.ts";

type Clues = readonly (readonly [RegExp, TokenClass])[];

const LABELS: Clues = [
  [/\bname|identifier/i, "variable"],
  [/\bstring|\bquot/i, "string"],
  [/number|numeral|integer|float/i, "number"],
  [/comment/i, "comment"],
];

const MARKS: Clues = [
  [/^\p{L}{0,2}["'`“]/u, "string"],
  [/^[+-]?\.?\d\S*$/, "number"],
  [/^[()[\]{}]$/, "bracket"],
  [/^[,;:.]$/, "punctuation"],
  [/^[\p{P}\p{S}]+$/u, "operator"],
];

const NAME = /^[$@%]?[\p{L}_]\S*$/u;

function by(clues: Clues, text: string): TokenClass | undefined {
  return clues.find(([pattern]) => pattern.test(text))?.[1];
}

export function classOfLiteral(text: string): TokenClass | undefined {
  return /\p{L}/u.test(text) && !/["'`]$/.test(text) ? "keyword" : by(MARKS, text);
}

/** What a token's label says of it. One with no label is called by its regex, which says nothing. */
export function classOfLabel(kind: string): TokenClass | undefined {
  return kind.startsWith("/") ? undefined : by(LABELS, kind);
}

export function classOfText(text: string): TokenClass | undefined {
  if (/^[$@%]?[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(text)) return "variable";
  return by(MARKS, text) ?? (NAME.test(text) ? "variable" : undefined);
}
