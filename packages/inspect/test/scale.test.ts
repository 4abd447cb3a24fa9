// A walk that followed every path, or used the stack for every rule, would not finish these.

import {
  alt,
  between,
  keyword,
  literal,
  many,
  optional,
  type Parser,
  rule,
  sepBy,
  seq,
} from "@pairsec/core";
import { check, disjoint, toEbnf, toRailroad, trace } from "@pairsec/inspect";
import { readEbnf } from "@pairsec/testing";
import { expect, test } from "vitest";

function stack(levels: number, wrap: (inner: Parser<unknown>, level: number) => Parser<unknown>) {
  let parser: Parser<unknown> = literal("a");
  for (let level = 0; level < levels; level++) parser = wrap(parser, level);
  return parser;
}

const endless = (depth: number): Parser<unknown> =>
  rule("level", () => alt(between("(", endless(depth + 1), ")"), `${depth}`));

test.each<[string, () => Parser<unknown>, number]>([
  ["a part shared 40 deep", () => stack(40, (inner) => seq(inner, inner)), 3000],
  [
    "a choice shared 40 deep",
    () => stack(40, (inner) => alt(seq(inner, "b"), seq(inner, "c"))),
    3000,
  ],
  ["lists 40 deep", () => stack(40, (inner, level) => sepBy(inner, `${level},`, { min: 1 })), 3000],
  ["counts 40 deep", () => stack(40, (inner) => many(inner, { min: 3, max: 4 })), 5000],
  [
    "3,000 rules in a row",
    () => stack(3000, (inner, level) => rule(`r${level}`, () => alt(seq("(", inner), "b"))),
    100_000,
  ],
  [
    "10,000 levels without a rule",
    () => stack(10_000, (inner) => seq("(", optional(inner))),
    200_000,
  ],
  [
    "5,000 branches",
    () => alt(...Array.from({ length: 5000 }, (_, index) => keyword(`w${index}`))),
    100_000,
  ],
  ["an endless graph", () => endless(0), 500],
])("%s", (_, make, mostEbnf) => {
  const parser = make();
  expect(check(parser, { printable: true })).toEqual([]);
  const ebnf = toEbnf(parser);
  expect(ebnf.length).toBeLessThan(mostEbnf);
  expect(readEbnf(ebnf).undefinedSymbols).toEqual([]);
  expect(toRailroad(parser).length).toBeLessThan(5000 + 200 * mostEbnf);
  expect(disjoint(parser, "z")).toEqual({ verdict: "disjoint" });
  expect(disjoint(parser, make()).verdict).not.toBe("disjoint");
});

test("findings are still made in a large grammar", () => {
  const words = Array.from({ length: 5000 }, (_, index) => `w${index};`);
  expect(check(alt(...words, "w4321;x")).map(({ message }) => message)).toEqual([
    expect.stringMatching(/^branch 5001 .* branch 4322 /),
  ]);

  const ring: Parser<unknown>[] = Array.from({ length: 3000 }, (_, index) =>
    rule(`r${index}`, () => alt("x", seq(optional("-"), ring[(index + 1) % 3000]))),
  );
  expect(check(ring[0]).map(({ code }) => code)).toEqual(["left-recursion"]);

  const shared = stack(40, (inner) => optional(seq(inner, inner)));
  expect(check(many(shared)).map(({ code }) => code)).toEqual(["empty-loop"]);
});

test("thousands of words are told apart", () => {
  const [even, odd] = [0, 1].map((rest) =>
    alt(...Array.from({ length: 2000 }, (_, index) => `w${2 * index + rest};`)),
  );
  expect(disjoint(even, odd)).toEqual({ verdict: "disjoint" });
});

test("a trace does not try branches for ever", () => {
  const parser = alt(
    stack(40, (inner) => alt(seq(inner, "b"), seq(inner, "c"))),
    rule("z", () => "z"),
  );
  expect(trace(parser, "z").steps.map(({ event }) => event)).toEqual(["enter", "match"]);
});
