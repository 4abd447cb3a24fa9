import { expect, test } from "vitest";
import { startOf } from "../src/regex/start.ts";

const startsOf = (regex: RegExp) => {
  const start = startOf(regex);
  return start && [..."abcAB1-(|\\"].filter((char) => start.test(char)).join("");
};

test.each([
  [/a?b*c+a/, "abc"],
  [/(?:a|b)?1|-/, "ab1-"],
  [/(?!a)[ab]c/, "ab"],
  [/(?=c)(a|)b/i, "abAB"],
  [/\(|\||[\\\]]|\x61{0,2}1/, "a1(|\\"],
  [/\b^(?<!a)b{2}c/, "b"],
  [/\p{Lu}/u, "AB"],
])("%s begins with one of %s", (regex, expected) => {
  expect(startsOf(regex)).toBe(expected);
});

test.each([/a*/, /a|/, /(?=a)/, /(a?)\1b/, /(?<n>a)/, /\u{61}?b/u, /😀?a/u, /\cA?b/])(
  "nothing is promised of %s",
  (regex) => {
    expect(startOf(regex)).toBeUndefined();
  },
);
