import { compile } from "@pairsec/compiler";
import {
  alt,
  between,
  chain,
  complete,
  cut,
  GrammarError,
  infixLeft,
  infixNone,
  infixRight,
  integer,
  keyword,
  lexeme,
  oneOf,
  operators,
  optional,
  postfix,
  preceded,
  prefix,
  regex,
  rule,
  seq,
  spaces,
  succeed,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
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

  const name = lexeme(/[a-z0-9]/);
  const spellings: [string, (...texts: string[]) => unknown][] = [
    ["oneOf", (...texts) => oneOf(texts)],
    ["alt", (...texts) => alt(...texts)],
    ["a rule", (...texts) => rule("sign", () => oneOf(texts))],
    [
      "a regex",
      (...texts) => new RegExp(texts.map((text) => `[${[...text].join("][")}]`).join("|")),
    ],
    ["a lexeme", (...texts) => lexeme(oneOf(texts))],
    ["spaces first", (...texts) => preceded(spaces, oneOf(texts))],
    ["a continuation", (...texts) => chain(succeed(0), () => oneOf(texts))],
    ["compiled", (...texts) => compile(oneOf(texts))],
  ];

  describe.each(spellings)("the longest operator wins, written as %s", (_, sign) => {
    const read = (levels, text) =>
      [levels, [...levels].reverse()].map((order) => on(operators(name, order)).parse(text).value);

    test("among infix operators", () => {
      const levels = [
        prefix(sign("&"), shown),
        infixLeft(sign("<<", "&"), shown),
        infixLeft(sign("&&"), shown),
      ];
      expect(read(levels, "a&&b")).toEqual(["(a && b)", "(a && b)"]);
      expect(read(levels, "a&&&b")).toEqual(["(a && (& b))", "(a && (& b))"]);
      expect(read(levels, "a&b")).toEqual(["(a & b)", "(a & b)"]);
    });

    test("between postfix and infix", () => {
      const levels = [postfix(sign("++", "!"), shown), infixLeft(sign("!=", "+"), shown)];
      expect(read(levels, "a!=b")).toEqual(["(a != b)", "(a != b)"]);
      expect(read(levels, "a+++b")).toEqual(["((a ++) + b)", "((a ++) + b)"]);
    });

    test("among prefix operators", () => {
      const levels = [prefix(sign("~~~", "-"), shown), prefix(sign("--"), shown)];
      expect(read(levels, "---a")).toEqual(["(-- (- a))", "(-- (- a))"]);
    });
  });

  test("a sign that begins with an optional part gives way to a longer one", () => {
    const signs = [seq(optional(","), "<"), seq("<=", "?")];
    const table = signs.map((sign, index) => prefix(sign, (_, operand) => shown(index, operand)));
    for (const levels of [table, [...table].reverse()]) {
      const parser = on(operators<unknown>(regex(/=\?1|1/), levels));
      expect(["<=?1", ",<1", "<1"].map((text) => parser.parseOrThrow(text))).toEqual([
        "(1 1)",
        "(0 1)",
        "(0 1)",
      ]);
    }
  });

  describe.each([false, true])("on a tie, with infix tighter: %s", (isReversed) => {
    const tied = [postfix(lexeme("%"), shown), infixLeft(lexeme("%"), shown)];
    const sum = rule("sum", () =>
      operators(alt(name, between("(", sum, ")")), [
        postfix(between("(", sum, ")"), (callee, x) => `${callee}[${x}]`),
        prefix(lexeme(oneOf(["-", "~"])), shown),
        ...(isReversed ? [...tied].reverse() : tied),
        infixLeft(lexeme("-"), shown),
      ]),
    );

    test.each([
      ["7 % 4", "(7 % 4)"],
      ["7 %", "(7 %)"],
      ["7 % ~4", "(7 % (~ 4))"],
      ["7 % - 4", "((7 %) - 4)"],
      ["7 % % 4", "((7 %) % 4)"],
      ["7 % (4)", "(7 %)[4]"],
    ])("%s is %s", (text, tree) => {
      expect(on(sum).parseOrThrow(text)).toBe(tree);
    });

    test("what follows is read once", () => {
      expect(on(sum).parse(`${"7%(".repeat(60)}4${")".repeat(60)}`).ok).toBe(true);
    });

    test("an error lists both readings, and completion offers both", () => {
      expect(errorOf(on(sum).parse("7 % ?")).expected).toEqual(
        expect.arrayContaining(['"%"', '"~"', "end of input"]),
      );
      expect(complete(on(sum), "7 % 4 % ").map(({ text }) => text)).toEqual(["%", "(", "-", "~"]);
    });
  });

  test("a longer infix operator that no operand follows gives way", () => {
    const parser = on(
      operators(name, [postfix("!", shown), infixLeft(oneOf(["!=", "=="]), shown)]),
    );
    expect(parser.parseOrThrow("n!==x")).toBe("((n !) == x)");
  });

  test("a cut in an operator is final, unless another matches some text there", () => {
    const member = postfix(preceded(".", cut(name)), shown);
    const parser = on(operators(name, [member, infixLeft("..", shown), infixLeft("", shown)]));
    expect(parser.parseOrThrow("a..b.c")).toBe("(a .. (b c))");
    expect(errorOf(parser.parsePrefix("a.?")).start).toBe(2);
  });

  test("with no levels it is the atom", () => {
    expect(on(operators(number, [])).parseOrThrow("7")).toBe(7);
  });
});

test("a malformed table is a GrammarError", () => {
  expect(() => operators(number, ["+"])).toThrow(GrammarError);
  expect(() => infixLeft("+")).toThrow(GrammarError);
});

describe.each(engines)("operators that are given kinds, %s", (_, on) => {
  const sum = rule("sum", () =>
    operators(alt(lexeme(integer), between(lexeme("("), sum, lexeme(")"))), [
      postfix(lexeme("!"), "Post"),
      prefix(lexeme("~"), "Pre"),
      infixLeft(lexeme("*"), (left, _, right) => ({ product: [left, right] })),
      infixLeft(lexeme("+"), "Add"),
      infixNone(lexeme("<"), "Less"),
    ]),
  );

  test("yield nodes, whose spans take in brackets and leave out space", () => {
    expect(on(sum).parseOrThrow("(1) * 2 + ~ (3) ! ")).toEqual({
      kind: "Add",
      left: { product: [1, 2] },
      op: "+",
      right: {
        kind: "Pre",
        op: "~",
        operand: { kind: "Post", op: "!", operand: 3, start: 12, end: 17 },
        start: 10,
        end: 17,
      },
      start: 0,
      end: 17,
    });
  });

  test("may be non-associative", () => {
    expect(on(sum).parseOrThrow("1 < 2")).toMatchObject({ kind: "Less", op: "<" });
    expect(errorOf(on(sum).parse("1 < 2 < 3"))).toMatchObject({
      start: 6,
      end: 7,
      message: expect.stringMatching(/^"<" is non/),
    });
  });
});
