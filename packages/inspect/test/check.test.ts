import { magic, restBytes, tagged, u8, u16be } from "@pairsec/binary";
import { compile } from "@pairsec/compiler";
import {
  alt,
  anyChar,
  anyOrder,
  between,
  chain,
  cut,
  eof,
  fail,
  infixLeft,
  integer,
  keyword,
  lexeme,
  literal,
  many,
  newline,
  not,
  oneOf,
  operators,
  optional,
  type Parser,
  pair,
  peek,
  postfix,
  preceded,
  primitive,
  recognize,
  regex,
  rule,
  satisfy,
  sepBy,
  seq,
  spaces,
  succeed,
  take,
  takeWhile,
  terminated,
} from "@pairsec/core";
import { check } from "@pairsec/inspect";
import { token } from "@pairsec/tokens";
import { describe, expect, test } from "vitest";

type Any = Parser<unknown, never>;
const codes = (parser: Any, printable = false) =>
  check(parser, { printable }).map(({ code }) => code);
const name = regex(/[a-z]+/);
const custom = primitive({
  name: "custom",
  parse: (text, start) => (text[start] === "!" ? { value: "!", end: start + 1 } : undefined),
});

describe("left-recursion", () => {
  test("names the cycle and the cure, and nothing that follows from it", () => {
    const sum: Parser<unknown> = rule("sum", () =>
      alt(seq(sum, "+", integer), seq(sum, "-", sum), integer),
    );
    expect(check(compile(sum))).toEqual([
      {
        code: "left-recursion",
        rule: "sum",
        message:
          'in rule "sum": left recursion (sum -> sum) in a branch that is recursive at both ends; use operators',
      },
    ]);
  });

  test("follows other rules", () => {
    const a: Parser<unknown> = rule("a", () => alt("x", b));
    const b: Parser<unknown> = rule("b", () => seq(optional("-"), c, "y"));
    const c: Parser<unknown> = rule("c", () => a);
    expect(check(a).map(({ message }) => message)).toEqual([
      expect.stringContaining("(a -> b -> c -> a)"),
    ]);
  });

  test.each<[string, Parser<unknown>, boolean]>([
    ["space", spaces, true],
    ["an option", optional("-"), true],
    ["a regex that can be empty", regex(/\d*/), true],
    ["a lookahead", peek("abc"), true],
    ["a negative lookahead", not("x"), true],
    ["a literal", literal("("), false],
    ["a primitive that consumes", custom, false],
    ["a filter against emptiness", regex(/\d*/).filter((text) => text !== ""), false],
    ["a lookahead for what is then consumed", seq(peek(/\d/), /\d*/), false],
  ])("behind %s", (_, lead, isFault) => {
    const self: Parser<unknown> = rule("self", () => alt(seq(lead, self, ";"), "0"));
    expect(codes(self)).toEqual(isFault ? ["left-recursion"] : []);
  });
});

describe("empty-loop", () => {
  test("names the rule, the item and the cure", () => {
    expect(check(rule("words", () => many(/[a-z]*/)))).toEqual([
      {
        code: "empty-loop",
        rule: "words",
        message: expect.stringMatching(
          /^in rule "words": .* \/\[a-z\]\*\/ can match nothing.*or set max$/,
        ),
      },
    ]);
  });

  test.each<[string, Any]>([
    ["space", many(spaces)],
    ["a loop", many(many("a"))],
    ["an optional primitive", many(optional(custom))],
    ["the end of input", many(seq(/[^\n]*/, alt(newline, eof)))],
    ["a lookahead", many(peek(keyword("end")))],
    ["a regex's lookahead", many(/(?=end)/)],
    ["a guard that leaves a gap", many(seq(not(eof), /[a-z]*/))],
    ["item and separator", sepBy(/\d*/, optional(","))],
    ["the rest of the bytes", many(restBytes)],
    ["an optional token before the end", many(seq(not(eof), optional(token("id"))))],
    ["a peek at a token", many(peek(token("id")))],
  ])("finds one over %s", (_, parser) => expect(codes(parser)).toEqual(["empty-loop"]));

  test.each<[string, Any]>([
    ["empty cells", sepBy(/[a-z]*/, ",")],
    ["a bounded loop", many(spaces, { max: 3 })],
    ["lines guarded by the end of input", many(seq(not(eof), /[^\n]*/, alt(newline, eof)))],
    ["a filter against emptiness", many(takeWhile(/\w/).filter((text) => text !== ""))],
    ["a primitive", many(custom)],
    ["a continuation that consumes", many(chain(succeed(1), take))],
    ["a failure", many(alt("a", fail("no")))],
  ])("allows %s", (_, parser) => expect(codes(parser)).toEqual([]));
});

describe("shadowed-branch", () => {
  const nested: Parser<unknown> = rule("nested", () => alt(between("(", nested, ")"), integer));

  test("names both branches and the cure", () => {
    expect(check(alt("<", "<="))).toEqual([
      {
        code: "shadowed-branch",
        rule: "start",
        message:
          'branch 2 ("<=") can never be chosen, as branch 1 ("<") matches first; ' +
          "put the longer or more specific branch first, or remove it",
      },
    ]);
  });

  test("blames an optional or a cut where that is the cause", () => {
    expect(check(alt(optional("a"), "b"))[0].message).toMatch(/an optional .* always matches/);
    expect(check(alt(cut("a"), "b"))[0].message).toContain("or fails under its cut");
  });

  test.each<[string, Any]>([
    ["a repeat", alt("a", "b", "a")],
    ["lexemes", alt(lexeme("<"), lexeme("<="))],
    ["a keyword after a name", alt(name, keyword("if"))],
    ["a class", alt(satisfy(/\w/), satisfy(/\d/))],
    ["a regex", alt(/\d+/, /\d+\.\d+/)],
    ["any letter case", alt(literal("go", { ignoreCase: true }), "GOTO")],
    ["an option", alt(optional(integer), "x")],
    ["a loop of what cannot be seen", alt(many(custom), "x")],
    ["a recursive beginning", alt(nested, seq(nested, "+", nested))],
    ["a tail after a recursive beginning", alt(seq(nested, lexeme("<")), seq(nested, "<="))],
    ["two branches together", alt("a", "b", /[ab]c/)],
    ["a cut", alt(seq("a", cut("b")), "ac")],
    ["another script", alt(/\p{L}/u, "π")],
    ["bytes", alt(u8, u16be)],
    ["magic numbers", alt(magic("GIF"), magic("GIF89a"))],
    ["tokens", alt(token("id"), seq(token("id"), token("(")))],
    ["a token of any text", alt(token("id"), seq(token("id", "if"), token("(")))],
  ])("finds one behind %s", (_, parser) => expect(codes(parser)).toEqual(["shadowed-branch"]));

  test.each<[string, Any]>([
    ["the longer first", alt("<=", "<")],
    ["oneOf", oneOf(["<", "<="])],
    ["keywords", alt(keyword("in"), keyword("int"), name)],
    ["a lookahead", alt(terminated("<", not("=")), "<=")],
    ["a regex's assertions", alt(/in\b/, /^i/, "int")],
    [
      "a filter",
      alt(
        name.filter((text) => text !== "if"),
        "if",
      ),
    ],
    [
      "a class that differs only beyond ASCII",
      alt(
        satisfy((char) => char !== "𝒳"),
        anyChar,
      ),
    ],
    ["a continuation", alt(pair(integer, take), integer)],
    ["an option of what always matches", optional(spaces)],
    ["a branch that is partly covered", alt("a", alt("a", "b"))],
    ["a token of one text", alt(token("id", "if"), token("id"))],
    ["a token that more must follow", alt(seq(token("id"), token("(")), token("id", "if"))],
    ["tags", tagged(u16be, { a: [1, u8], b: [257, u8] })],
  ])("allows %s", (_, parser) => expect(codes(parser)).toEqual([]));
});

describe("repeated-prefix", () => {
  const ladder = (memo: { sum?: boolean; term?: boolean }) => {
    const term: Parser<unknown> = rule("term", () => alt(between("(", sum, ")"), integer), {
      memo: memo.term,
    });
    const sum: Parser<unknown> = rule("sum", () => alt(seq(term, "+", sum), term), {
      memo: memo.sum,
    });
    return sum;
  };

  test("names the rule that is parsed twice, and the cure", () => {
    expect(check(ladder({}))).toEqual([
      {
        code: "repeated-prefix",
        rule: "sum",
        message: expect.stringMatching(/branches 1 and 2 both begin with .* "term".*memo: true/),
      },
    ]);
  });

  test("is cured by a memo anywhere on the cycle", () => {
    expect(codes(ladder({ term: true }))).toEqual([]);
    expect(codes(ladder({ sum: true }))).toEqual([]);
  });

  test("looks past a shared beginning, and through rules", () => {
    const group = rule("group", () => seq(lexeme("("), value, ")"));
    const tuple = rule("tuple", () => seq(lexeme("("), value, ",", value, ")"));
    const value: Parser<unknown> = rule("value", () => alt(group, tuple, integer));
    expect(codes(value)).toEqual(["repeated-prefix"]);
  });

  const around = (shape: (term: Parser<unknown>) => Parser<unknown>, memo = false) => {
    const term: Parser<unknown> = rule("term", () => alt(between("(", whole, ")"), "x"), { memo });
    const whole: Parser<unknown> = rule("whole", () => shape(term));
    return whole;
  };

  test.each<[string, (term: Parser<unknown>) => Parser<unknown>]>([
    ["an optional part", (term) => seq(optional(terminated(term, "=")), term)],
    ["a loop", (term) => seq(many(terminated(term, ",")).map(String), term)],
    ["a lookahead", (term) => preceded(peek(seq(term, "=")), term)],
  ])("finds a rule that %s reads and gives back", (name, shape) => {
    expect(check(around(shape)).map(({ message }) => message)).toEqual([
      expect.stringContaining(
        `${name} and what follows it both begin with the recursive rule "term"`,
      ),
    ]);
    expect(codes(around(shape, true))).toEqual([]);
  });

  test.each<[string, (term: Parser<unknown>) => Parser<unknown>]>([
    ["begins otherwise", (term) => seq(optional(seq("@", term)), term)],
    ["is followed by a mark", (term) => seq(optional(term), ":", term)],
    ["comes last", (term) => seq(term, many(seq(",", term)))],
    ["cannot give it back", (term) => seq(optional(seq("[", cut(seq(term, "]")))), "[", term)],
    ["has a fixed count", (term) => seq(many(term, { min: 2, max: 2 }), term)],
  ])("allows a part that %s", (_, shape) => expect(codes(around(shape))).toEqual([]));

  test("allows what is parsed twice only once", () => {
    const list: Parser<unknown> = rule("list", () => between("[", many(list), "]"));
    expect(codes(alt(seq(list, "=", list), list))).toEqual([]);
  });

  test("allows different beginnings, and operators", () => {
    const value: Parser<number> = rule("value", () =>
      operators(alt(between("(", value, ")"), between("[", value, "]"), integer), [
        infixLeft("*", (a, _, b) => a * b),
        infixLeft("+", (a, _, b) => a + b),
      ]),
    );
    expect(codes(value)).toEqual([]);
  });
});

describe("unprintable", () => {
  const oneWay = name.map((text) => text.length);

  test("is reported only on request", () => {
    const size = rule("size", () => oneWay);
    expect(check(size)).toEqual([]);
    expect(check(size, { printable: true })).toEqual([
      { code: "unprintable", rule: "size", message: expect.stringMatching(/"size".*from/) },
    ]);
  });

  test.each<[string, Any]>([
    ["chain", chain(integer, take)],
    ["operators", operators(integer, [infixLeft("+", (a, _, b) => a + b)])],
    ["a primitive", custom],
    ["a dropped primitive", preceded(custom, integer)],
    ["a primitive for a separator", sepBy(integer, custom)],
  ])("finds %s", (_, parser) => expect(codes(parser, true)).toEqual(["unprintable"]));

  test.each<[string, Any]>([
    ["a pair", pair(integer, take)],
    ["a dropped map", preceded(oneWay, integer)],
    ["a recognized map", recognize(oneWay)],
    ["a map under not", seq(not(oneWay), integer)],
    ["a dropped primitive with a spelling", preceded(custom.printAs("!"), integer)],
    ["a dropped primitive that can be left out", preceded(alt(custom, ";"), integer)],
  ])("allows %s", (_, parser) => expect(codes(parser, true)).toEqual([]));
});

test("a message spells out control characters", () => {
  const [{ message }] = check(rule("\x1b[2J", () => alt("\x1b", "\x1b[")));
  expect(message).not.toContain("\x1b");
});

test("an operator is hidden by its twin, and not by a shorter one", () => {
  const table = (...levels) => codes(operators(integer, levels));
  const first = (a) => a;
  expect(table(postfix("!", first), infixLeft("!=", first), infixLeft("!", first))).toEqual([]);
  expect(table(infixLeft("+", first), infixLeft("+", first))).toEqual(["shadowed-branch"]);
});

test("no part of an anyOrder hides another", () => {
  expect(check(anyOrder({ a: optional("pub"), b: optional("static"), c: "fn" }))).toEqual([]);
});
