import { expect, test } from "vitest";
import { matchRegex } from "../src/regex/match.ts";
import { overshootOf } from "../src/regex/overshoot.ts";
import { sticky } from "../src/regex/source.ts";

/** Every text of `length` letters from a small alphabet. */
const textsOf = (length) =>
  length ? textsOf(length - 1).flatMap((text) => [..."abc"].map((char) => text + char)) : [""];

test.each([
  /a+/,
  /a*b?/,
  /ab|a/,
  /a(?:bc)*/,
  /a(?!bb)/,
  /a{2}|b/,
  /a+?/,
  /(?:a|abc)c/,
  /(?:a?b?)*/,
  /a\b|b$/,
])("%s looks no further ahead than is said", (regex) => {
  const pattern = sticky(regex);
  // A character counts as two units, and these texts have none that takes two.
  const ahead = Math.ceil(overshootOf(pattern).ahead / 2);
  expect(ahead).toBeLessThan(6);
  for (const text of textsOf(6)) {
    const end = matchRegex(pattern, text, 0);
    const seen = Math.max(end, 0) + ahead;
    for (const rest of seen <= text.length ? textsOf(2) : [])
      expect(matchRegex(pattern, text.slice(0, seen) + rest, 0), text).toBe(end);
  }
});

test.each([/a*b/, /"[^"]*"/, /a(?=b*c)/, /(a)\1/, /a(?:b+c)?/, /.*?b/])(
  "%s may look any way ahead",
  (regex) => {
    expect(overshootOf(regex).ahead).toBe(Infinity);
  },
);

test("a look-behind is bounded as its pattern is", () => {
  expect([/a/, /(?<=ab)c/, /(?<!a+)b/].map((regex) => overshootOf(regex).behind)).toEqual([
    0,
    4,
    Infinity,
  ]);
});
