import { compile } from "@pairsec/compiler";
import {
  alt,
  between,
  chain,
  complete,
  GrammarError,
  infixLeft,
  integer,
  keyword,
  lexeme,
  many,
  not,
  oneOf,
  operators,
  pair,
  preceded,
  primitive,
  quoted,
  recognize,
  recover,
  rule,
  sepBy,
  seq,
  slot,
  takeUntil,
  terminated,
} from "@pairsec/core";
import { check } from "@pairsec/inspect";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { blockComment, language, lineComment, node, verbatim } from "../src/index.ts";

const tiny = language({
  comments: [lineComment("#"), blockComment("/*", "*/")],
  reserved: ["let"],
});

describe.each(engines)("%s", (_, on) => {
  const read = (grammar, text: string, by = tiny) => on(by.parser(grammar)).parseOrThrow(text);
  const error = (grammar, text: string, by = tiny) => errorOf(on(by.parser(grammar)).parse(text));

  test("space and comments are skipped at the start and after each kind of token", () => {
    const bang = primitive({
      name: "bang",
      parse: (text, at) => (text[at] === "!" ? { value: 1, end: at + 1 } : undefined),
    });
    const tokens = seq("+", /b+/, oneOf(["<", "<="]), integer, quoted(), bang, takeUntil("."), ".");
    expect(read(tokens, ' /**/ + bb # c\n <= -1 " # " ! x y.\n')).toEqual([
      "+",
      "bb",
      "<=",
      -1,
      " # ",
      1,
      "x y",
      ".",
    ]);
  });

  test("nothing is skipped inside a token", () => {
    const pairs = many(alt(recognize(seq("a", "=")), verbatim(seq("b", integer))));
    expect(read(pairs, "a= b1 ")).toEqual(["a=", ["b", 1]]);
    expect(["a =", "b 1"].map((text) => error(pairs, text).start)).toEqual([1, 1]);
  });

  test("compiled parts and continuations are rewritten too", () => {
    expect(read(compile(seq("a", "b")), "a b ")).toEqual(["a", "b"]);
    expect(
      read(
        pair(integer, (n) => many("x", { min: n, max: n })),
        "2 x x ",
      ),
    ).toEqual([2, ["x", "x"]]);
  });

  test("a part that is already wrapped keeps its own rules", () => {
    const inner = language({ space: "_" }).parser(many(integer));
    expect(read(seq("(", inner, ")"), "( _1_2_ # c\n)")[1]).toEqual([1, 2]);
    expect(error(seq("(", inner, ")"), "(1 2)").start).toBe(3);
  });

  test.each([
    [undefined, "ifé", "if-x"],
    // Row 47 of the cases.
    [/[a-z$]+/, "if$x", "if_"],
    [/[a-z]+(?:-[a-z]+)*\??/, "if-x", "if-"],
    [/[a-z]+(?:-[a-z]+)*\??/, "if?", "if1"],
  ])("where a word is %s, %s is one name, and %s begins with a keyword", (word, name, other) => {
    const by = language({ word });
    for (const sign of ["if", keyword("if"), oneOf(["if", "+"])]) {
      const first = on(by.parser(alt(sign, by.name)));
      expect([name, other].map((text) => first.parsePrefix(text).value)).toEqual([name, "if"]);
    }
  });

  test.each([undefined, /[a-z]+(?:-[a-z]+)*/i])(
    "several words, a slot's text and a comment's opener are keywords too, for %s",
    (word) => {
      const by = language({ word, ignoreCase: true, comments: [lineComment("rem")] });
      expect(
        read(many(alt(oneOf(["is", "is not"]), by.name)), "is nothing IS NOT remark REM a", by),
      ).toEqual(["is", "nothing", "is not", "remark"]);
      const tag = slot("tag", "");
      expect(error(seq(tag.bind(by.name, tag.match), by.name), "a ab", by).start).toBe(2);
    },
  );

  test("what is written as a sequence has an opener too", () => {
    const by = language({ comments: [seq("(*", takeUntil("*)"), "*)")] });
    const string = recognize(seq("'", /[^'\n]*/, "'")).label("string");
    expect(["'' (* b", "'' 'b"].map((text) => error(many(string), text, by).related)).toMatchObject(
      [[{ start: 3, end: 5 }], [{ start: 3, end: 4 }]],
    );
    expect(error(alt(/"[^"]*"/, /[a-z]+/, /\d+/), "?").expected).toEqual([
      "name",
      "number",
      "string",
    ]);
  });

  test("a rule that begins with itself inside its own parser is a mistake", () => {
    const sum = rule("sum", () => tiny.parser(alt(integer, seq(sum, "-", integer))));
    expect(check(on(sum))).toMatchObject([
      { message: expect.stringMatching(/left recursion.*language's parser/) },
    ]);
  });

  test("symbols have no boundary", () => {
    expect(read(seq("-", "-", "@a", tiny.name), "--@ab")).toEqual(["-", "-", "@a", "b"]);
  });

  test("a reserved word is no name, and does not hide what was wanted", () => {
    expect(read(tiny.name, "letter")).toBe("letter");
    expect(error(tiny.name, "let").message).toBe(
      'expected name, found "let", which is a reserved word',
    );
    expect(error(seq(many(tiny.name), "."), "a let").message).toMatch(
      /^expected "." or name, found "let"/,
    );
  });

  test("ignoreCase is for keywords and reserved words", () => {
    const sql = language({ ignoreCase: true, reserved: ["from"] });
    expect(read(seq("select", many(sql.name), "from"), "SELECT A b From", sql)).toEqual([
      "select",
      ["A", "b"],
      "from",
    ]);
  });

  test("the operator with the longest sign wins, whatever is skipped after it", () => {
    const by = language({ comments: [lineComment("--")] });
    const sum = operators(/-?\d/, [
      infixLeft("<", (a, op, b) => `${a}${op}${b}`),
      infixLeft("<-", (a, _, b) => `${a} gets ${b}`),
    ]);
    expect(read(sum, "1 <--2\n", by)).toBe("1 gets -2");
  });

  const level = slot("level", "");
  const close = seq("]", level.match, "]");
  test.each([
    ["a slot", preceded("--[", level.bind(/=*/, between("[", takeUntil(close), close)))],
    [
      "a chain",
      chain(between("--[", /=*/, "["), (signs) =>
        terminated(takeUntil(`]${signs}]`), `]${signs}]`),
      ),
    ],
    ["a loop", seq("--[=[", many(seq(not("]=]"), /./s)), "]=]")],
    ["a rule", rule("long", () => blockComment("--[=[", "]=]"))],
  ])("the longest opener wins, and is final, in %s", (_, long) => {
    const by = language({ comments: [lineComment("--"), long] });
    expect(read(many(integer), "1 --[=[\n]] 2 ]=] 3 --[= 4\n5", by)).toEqual([1, 3, 5]);
    expect(error(many(integer), "1 --[=[ 2\n3", by).start).toBe(11);
  });

  test("comments may nest, and one left open points at its opener", () => {
    const by = language({ comments: [blockComment("(*", "*)", { nested: true })] });
    expect(read(many(alt(integer, "(", "*")), "1 (* a (**) (* (* b *) *) *) 2", by)).toEqual([
      1, 2,
    ]);
    expect(error(many(alt(integer, "(", "*")), "1 (* (* a *)", by)).toMatchObject({
      message: 'unclosed comment: expected "*)" or "(*", found end of input',
      related: [{ start: 2, end: 4 }],
    });
  });

  test("no name, string or comment is shown as a regex", () => {
    const string = verbatim(between("'", /[^'\n]*/, "'")).label("string");
    const text = verbatim(between("`", many(/[^`\n]/), "`"));
    const value = alt(
      tiny.name,
      string,
      rule("color", () => /#\w+/),
      node("Hex", { raw: /0x\w+/ }),
      node("Sized", { size: /\d+/ }, "px"),
    );
    expect(error(value, "?").expected).toEqual(["Hex", "color", "name", "size", "string"]);
    expect(error(string, "'a\n'").message).toBe('unclosed string: expected "\'", found "\\n"');
    expect(error(text, "`a").expected).toEqual(['"`"']);
    expect(error(seq(recognize(many("a")), ";"), "aa?").expected).toEqual(['";"']);
  });

  test("completion and recovery know of comments and keywords", () => {
    const item = recover(preceded("let", tiny.name), { until: ";", fallback: () => null });
    const program = on(tiny.parser(many(terminated(item, ";"))));
    expect(complete(program, "let a; /**/ l").map(({ text }) => text)).toEqual(["let"]);
    expect(complete(program, "let a; # l")).toEqual([]);
    expect(program.parse("let 1 /* ; */; let b;")).toMatchObject({
      errors: [{ start: 4 }],
      partial: [null, "b"],
    });
  });

  test("a comment that is left open ends the search of a recovery", () => {
    const items = many(terminated(recover(integer, { until: ";", fallback: () => null }), ";"));
    expect(on(tiny.parser(items)).parse("x /* ; y;").errors).toHaveLength(1);
  });

  test("a lexeme does no harm", () => {
    expect(read(sepBy(lexeme(integer), lexeme(",")), "1 , /**/ 2")).toEqual([1, 2]);
  });
});

test.each([
  [{ space: /\s*/ }, /space can match nothing/],
  [{ word: /\w*/ }, /matches nothing/],
  [{ word: /^a/ }, /drop the \^/],
  [{ lines: true, space: /\s+/ }, /must not match a line break/],
  [{ word: "a" }, /must be a RegExp/],
  [{ comments: lineComment("#") }, /must be an array/],
  [{ reserved: "if" }, /array of strings/],
])("the options %o are a mistake", (options, cure) => {
  expect(() => language(options).parser("a")).toThrow(GrammarError);
  expect(() => language(options).parser("a")).toThrow(cure);
});
