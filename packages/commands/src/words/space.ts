import { not, type Parser, regex, rule, satisfy, takeWhile } from "pairsec";

/** The members of a regex class for Unicode's white space. `\s` alone lacks U+0085. */
export const SPACE: string = "\\s\\x85";

/** Where a command may go on: anywhere when it stands alone, or only on its line under `script`. */
export type Reach = "text" | "line";

/** The members of a regex class for the characters that nothing within `reach` may cross. */
export function limitOf(reach: Reach): string {
  return reach === "line" ? "\\r\\n" : "";
}

/**
 * Makes a rule for each reach, which all commands then share. Being a rule, it is compiled once
 * and not at each use, so that a set of many commands stays small.
 */
export function sharedRule<T>(
  name: string,
  build: (reach: Reach) => Parser<T>,
): (reach: Reach) => Parser<T> {
  const rules: Record<Reach, Parser<T>> = {
    text: rule(name, () => build("text")),
    line: rule(name, () => build("line")),
  };
  return (reach: Reach): Parser<T> => rules[reach];
}

export function isSpace(char: string): boolean {
  return /[\s\x85]/.test(char);
}

const isNotSpace = (char: string): boolean => !isSpace(char);
const isLineSpace = (char: string): boolean => isSpace(char) && char !== "\r" && char !== "\n";

/** White space, or none. */
export const space: Readonly<Record<Reach, Parser<string>>> = {
  text: /* @__PURE__ */ takeWhile(isSpace),
  line: /* @__PURE__ */ takeWhile(isLineSpace),
};

/** What stands between two words. It need not insist on any space, as `wordEnd` has done so. */
export function gap(reach: Reach): Parser<string> {
  return space[reach].printAs(" ");
}

export const wordChar: Parser<string> = /* @__PURE__ */ satisfy(isNotSpace, "more of the word");

/** Matches, without consuming, where white space or the end of the input is next. */
export const wordEnd: Parser<undefined> = /* @__PURE__ */ not(wordChar);

/** What is left of a word, if anything. */
export const wordRest: Parser<string> = /* @__PURE__ */ takeWhile(isNotSpace);

/** All the text within `reach`, from a character that is not space to the last such. */
export const remainder: (reach: Reach) => Parser<string> = /* @__PURE__ */ sharedRule(
  "text",
  (reach) => regex(new RegExp(`[^${SPACE}](?:[^${limitOf(reach)}]*[^${SPACE}])?`)),
);
