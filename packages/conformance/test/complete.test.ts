import {
  alt,
  chain,
  complete,
  cut,
  eof,
  GrammarError,
  infixLeft,
  integer,
  keyword,
  lexeme,
  literal,
  many,
  not,
  oneOf,
  operators,
  optional,
  peek,
  preceded,
  primitive,
  quoted,
  recover,
  regex,
  rule,
  satisfy,
  seq,
  spaces,
  takeWhile,
  terminated,
} from "@pairsec/core";
import { engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const word = (text) => lexeme(keyword(text));
const name = lexeme(regex(/[a-z]+/).label("name"));
const value = rule("value", () =>
  alt(word("true"), word("false"), lexeme(integer.label("number"))),
);
const statement = rule("statement", () =>
  alt(seq(word("let"), name, lexeme("="), value), seq(word("print"), value), word("pause")),
);
const program = many(
  terminated(recover(statement, { until: ";", fallback: () => null }), lexeme(";")),
);

describe.each(engines)("%s", (_, on) => {
  /** What is offered at the `|`, with labelled places in angle brackets. */
  const offered = (parser, marked) =>
    complete(on(parser), marked.replace("|", ""), marked.indexOf("|")).map(
      ({ text, label }) => text || `<${label}>`,
    );

  test("it says what to replace, and where in the grammar", () => {
    expect(complete(on(program), "print tr")).toStrictEqual([
      { text: "true", start: 6, end: 8, label: undefined, context: ["statement", "value"] },
    ]);
    expect(complete(on(oneOf(["on", "off"]).label("switch")), "of")).toMatchObject([
      { text: "off", label: "switch" },
    ]);
  });

  test.each([
    ["|", ["let", "pause", "print"]],
    ["p|", ["pause", "print"]],
    ["print |", ["<number>", "false", "true"]],
    ["let |", ["<name>"]],
    ["let x |", ["="]],
    ["pause|", [";"]],
    ["pause; l|", ["let"]],
    ["print f|; pause;", ["false"]],
    ["let = 3; print t|", ["true"]],
    ["let = 3; let x = |", ["<number>", "false", "true"]],
    ["let ? |", []],
  ])("%j offers %j", (marked, expected) => {
    expect(offered(program, marked)).toEqual(expected);
  });

  test("inside a word, it replaces all of the word", () => {
    expect(complete(on(program), "pxxx;", 1)).toMatchObject([
      { start: 0, end: 4 },
      { start: 0, end: 4 },
    ]);
  });

  test("a shorter match hides no longer literal", () => {
    expect(offered(oneOf(["<", "<=", "<<="]), "<|")).toEqual(["<<=", "<="]);
    expect(offered(alt("go", "goto"), "got|")).toEqual(["goto"]);
    expect(offered(alt(seq(word("in"), cut(/\d/)), word("int")), "in|")).toEqual(["int"]);
    expect(offered(alt(/[a-z]+/, "next"), "ne|")).toEqual(["next"]);
    expect(offered(seq("a", alt(eof, "b")), "a|")).toEqual(["b"]);
  });

  test("it offers nothing that would change what is already typed", () => {
    expect(offered(seq(name, alt(word("and"), "+")), "x|")).toEqual(["<name>", "+"]);
    expect(offered(seq(name, alt(word("and"), "+")), "x |")).toEqual(["+", "and"]);
    expect(offered(seq("go", peek(alt(eof, " ")), spaces, "-v"), "go|")).toEqual([" "]);
    expect(offered(alt(seq(word("stop"), optional("!")), seq(name, "=")), "stop |")).toEqual(["!"]);
  });

  test("it offers nothing that an earlier regex would swallow", () => {
    expect(offered(seq(/.*\S/, spaces, "end"), "a |")).toEqual([]);
    expect(offered(seq(/[a-z]{1,3}/, spaces, "end"), "a |")).toEqual(["end"]);
  });

  test("it offers no labelled place where a word must end first", () => {
    const jump = seq("goto", not(/\S/), spaces, integer.label("page"));
    expect(offered(jump, "goto|")).toEqual([]);
    expect(offered(jump, "goto |")).toEqual(["<page>"]);
    expect(offered(seq(name, regex(/[-+]/).label("sign")), "x|")).toEqual(["<name>", "<sign>"]);
  });

  test("it offers no labelled place that would only lengthen the word before it", () => {
    const term = alt(oneOf(["title"]).label("field"), regex(/\w+/).label("word"));
    expect(offered(many(lexeme(term)), "ti|")).toEqual(["title"]);
    expect(offered(many(lexeme(term)), "ti |")).toEqual(["<word>", "title"]);
    expect(offered(seq(name, regex(/\d{4}-\d\d/).label("month")), "x|")).toEqual([
      "<name>",
      "<month>",
    ]);
  });

  test("it names a labelled place while that is being typed", () => {
    expect(complete(on(regex(/[a-z]+/).label("name")), "fo")).toStrictEqual([
      { text: "", start: 0, end: 2, label: "name", context: [] },
    ]);
    expect(complete(on(program), "let fox = 1", 5)).toMatchObject([
      { start: 4, end: 7, label: "name" },
      { text: "=" },
    ]);
    expect(offered(program, "print 12|")).toEqual(["<number>", ";"]);
    expect(offered(regex(/\d{4}-\d\d/).label("month"), "2026-|")).toEqual(["<month>"]);
    expect(offered(takeWhile(/\d/, { min: 4 }).label("pin"), "12|")).toEqual(["<pin>"]);
    expect(offered(seq(satisfy(/a/), many(satisfy(/b/))).label("id"), "ab|")).toEqual(["<id>"]);
    expect(offered(lexeme(integer).label("age"), "4|")).toEqual(["<age>"]);
    expect(offered(quoted().label("path"), '"a b|')).toEqual(["<path>", '"', "\\"]);
  });

  test("but not one that is finished, or could not begin so", () => {
    expect(offered(lexeme(integer).label("age"), "4 |")).toEqual([]);
    expect(offered(regex(/\d{4}-\d\d/).label("month"), "2026-12|")).toEqual([]);
    expect(offered(regex(/\d{4}-\d\d/).label("month"), "20x|")).toEqual([]);
    expect(offered(alt("on", /[a-z]+/).label("mode"), "on|")).toEqual([]);
    expect(offered(seq("[", integer.label("size")).label("list"), "[1|")).toEqual(["<size>"]);
    expect(offered(many(lexeme(/\d+/)).label("list"), "1 2|")).toEqual([]);
  });

  test("it offers nothing that a cut keeps a parse from", () => {
    expect(offered(alt(seq("a", cut("b")), "ac"), "a|")).toEqual(["b"]);
  });

  test("a word under the cursor may have the punctuation of its replacement", () => {
    expect(complete(on(literal("--dry-run")), "--dr-rn; x", 1)).toMatchObject([
      { start: 0, end: 7 },
    ]);
  });

  test("a primitive makes its own offers", () => {
    const user = primitive({
      name: "user",
      parse: () => undefined,
      complete: (typed) => ["ann", "anna"].filter((known) => known.startsWith(typed.toLowerCase())),
    });
    expect(offered(preceded("@", user), "@AN|")).toEqual(["ann", "anna"]);
    expect(offered(preceded("@", user), "@ann|")).toEqual(["anna"]);
    expect(offered(seq(keyword("to"), spaces, user), "to|")).toEqual([]);
  });

  test("it offers nothing in skipped space, or under not", () => {
    const skip = many(alt(" ", seq("#", /.*/)));
    expect(offered(seq(lexeme("a", skip), "b"), "a |")).toEqual(["b"]);
    expect(offered(seq(lexeme("a", skip), "b"), "a # note |")).toEqual([]);
    expect(offered(preceded(not("end"), "else"), "e|")).toEqual(["else"]);
  });

  test("it follows letter case, continuations and operators", () => {
    expect(offered(alt(literal("next", { ignoreCase: true }), "new"), "NE|")).toEqual(["next"]);
    expect(
      offered(
        chain(/\w+/, (tag) => `:${tag}`),
        "ab:|",
      ),
    ).toEqual([":ab"]);
    const sum = operators(value, [infixLeft(word("plus"), (a) => a), infixLeft("+", (a) => a)]);
    expect(offered(sum, "1 +true |")).toEqual(["+", "plus"]);
  });

  test("deep nesting at the cursor does not take exponential time", () => {
    const deep = rule("deep", () => alt(seq("(", deep), seq("(", deep, "?"), optional("x")));
    expect(offered(deep, `${"(".repeat(50)}|`)).toEqual(["(", "x"]);
  });

  test("mistakes in the grammar or the cursor are thrown", () => {
    expect(() => complete(on(many(spaces)), "")).toThrow(GrammarError);
    expect(() => complete(on(program), "a", 2)).toThrow(RangeError);
  });
});
