import { not, type Parser, regex, rule, satisfy, takeWhile } from "@pairsec/core";

// The parts that every command uses are rules, here and in the files beside this one. A rule is
// compiled once and not at each use, so a set of many commands stays small.

/** The members of a regex class for Unicode's white space. `\s` alone lacks U+0085. */
export const SPACE: string = "\\s\\x85";

export function isSpace(char: string): boolean {
  return /[\s\x85]/.test(char);
}

export function wordsOf(text: string): string[] {
  return text.match(/[^\s\x85]+/g) ?? [];
}

const isNotSpace = (char: string): boolean => !isSpace(char);

/** White space, or none. */
export const space: Parser<string> = /* @__PURE__ */ takeWhile(isSpace);

/** What stands between two words. It need not insist on any space, as `wordEnd` has done so. */
export const gap: Parser<string> = /* @__PURE__ */ ((): Parser<string> => space.printAs(" "))();

export const wordChar: Parser<string> = /* @__PURE__ */ satisfy(isNotSpace, "more of the word");

/** Matches, without consuming, where white space or the end of the input is next. */
export const wordEnd: Parser<undefined> = /* @__PURE__ */ not(wordChar);

/** What is left of a word, if anything. */
export const wordRest: Parser<string> = /* @__PURE__ */ takeWhile(isNotSpace);

/** All the remaining text, from a character that is not space to the last such. */
export const remainder: Parser<string> = /* @__PURE__ */ rule("text", () =>
  regex(new RegExp(`[^${SPACE}](?:[^]*[^${SPACE}])?`)),
);
