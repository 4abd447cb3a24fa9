import { engines, errorOf } from "@pairsec/testing";
import {
  alt,
  between,
  GrammarError,
  infixLeft,
  infixNone,
  infixRight,
  keyword,
  lexeme,
  operators,
  postfix,
  prefix,
  regex,
  rule,
} from "pairsec";
import { describe, expect, test } from "vitest";

const number = regex(/\d+/).map(Number);
const shown = (...parts) => `(${parts.join(" ")})`;
const expression = rule("expression", () =>
  operators(alt(lexeme(/\w/), between("[", expression, "]")), [
    [infixLeft(".", shown), postfix("!", shown)],
    infixRight("^", shown),
    prefix("-", shown),
    [infixLeft("*", shown), infixLeft("|", shown)],
    [infixLeft("+", shown), infixLeft("-", shown)],
    [infixNone(lexeme("<"), shown), infixNone("<=", shown), infixNone("!=", shown)],
    prefix(lexeme(keyword("not")), shown),
    postfix("?", shown),
    infixLeft("||", shown),
  ]),
);

describe.each(engines)("%s", (_, on) => {
  test("arithmetic", () => {
    const parser = on(
      operators(number, [
        infixRight("^", (a, _, b) => a ** b),
        prefix("-", (_, x) => -x),
        infixLeft("/", (a, _, b) => a / b),
      ]),
    );
    expect(["8/4/2", "2^3^2", "-2^2", "2^-1"].map((text) => parser.parseOrThrow(text))).toEqual([
      1, 512, -4, 0.5,
    ]);
  });

  const parser = on(expression);
  test.each([
    ["a", "a"],
    ["a+b*c-d", "((a + (b * c)) - d)"],
    ["--a!!", "(- (- ((a !) !)))"],
    ["a.b!", "((a . b) !)"],
    ["a^-b^c*d", "((a ^ (- (b ^ c))) * d)"],
    ["a*not b+c||d", "((a * (not (b + c))) || d)"],
    ["a+b?*c", "(((a + b) ?) * c)"],
    ["a!=b", "(a != b)"],
    ["a<=b||c<d", "((a <= b) || (c < d))"],
    ["[a<b]<c", "((a < b) < c)"],
  ])("%s is %s", (text, tree) => {
    expect(parser.parseOrThrow(text)).toBe(tree);
  });

  test("chaining a non-associative operator says so, at the second", () => {
    expect(errorOf(parser.parse("a<b+c<=d"))).toMatchObject({
      message: '"<=" is non-associative here, and cannot be chained; add brackets',
      start: 5,
      end: 7,
    });
    expect(errorOf(parser.parse("x*[a<b<c]")).start).toBe(6);
  });

  test("an operator with no operand is left, and the operand expected", () => {
    expect(parser.parsePrefix("a+b*")).toEqual({ ok: true, value: "(a + b)", end: 3 });
    expect(errorOf(parser.parse("a+"))).toMatchObject({
      start: 2,
      expected: ['"-"', '"["', '"not"', "/\\w/"],
    });
  });

  test("chains of 200,000 operators use no stack", () => {
    const add = (a, _, b) => a + b;
    const chains = on(
      operators(number, [
        postfix("!", (x) => x + 1),
        prefix("~", (_, x) => x + 1),
        infixRight("^", add),
        infixLeft("+", add),
      ]),
    );
    for (const text of [
      `${"1+".repeat(2e5)}0`,
      `${"1^".repeat(2e5)}0`,
      `${"~".repeat(2e5)}0`,
      `0${"!".repeat(2e5)}`,
      `${"~0^".repeat(2e5)}0`,
    ])
      expect(chains.parseOrThrow(text)).toBe(2e5);
    expect(errorOf(chains.parse("1^".repeat(2e5)))).toMatchObject({ kind: "syntax", start: 4e5 });
  });

  test("with no levels it is the atom", () => {
    expect(on(operators(number, [])).parseOrThrow("7")).toBe(7);
  });
});

test("a malformed table is a GrammarError", () => {
  expect(() => operators(number, ["+"])).toThrow(GrammarError);
  expect(() => infixLeft("+")).toThrow(GrammarError);
});
