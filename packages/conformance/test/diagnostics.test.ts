import {
  alt,
  between,
  integer,
  keyword,
  lexeme,
  locator,
  many,
  not,
  oneOf,
  optional,
  peek,
  quoted,
  regex,
  reject,
  rest,
  rule,
  sepBy,
  seq,
  spaces,
  spanned,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const name = regex(/[a-z]+/).label("name");
const small = integer.filter((n) => n < 100, "too big");

describe.each(engines)("%s", (_, on) => {
  const error = (parser, input) => errorOf(on(parser).parse(input));

  test("a space that only looks plain is spelt out", () => {
    expect(error(seq(" "), "\u00a0").message).toBe('expected " ", found "\\u00a0"');
  });

  test("a quoted string has a name", () => {
    expect(error(alt(quoted(), integer), "x").expected).toEqual(["integer", "string"]);
  });

  test("a mistake in building a rule names the rule", () => {
    expect(() => on(rule("list", () => {})).parse("")).toThrow(
      /^in rule "list": expected a parser/,
    );
  });

  test("a diagnostic is plain data", () => {
    const list = rule("list", () => between("[", sepBy(integer, ","), "]"));
    expect(error(list, "[1x]")).toStrictEqual({
      kind: "syntax",
      message: 'expected "," or "]", found "x"',
      start: 2,
      end: 3,
      line: 1,
      column: 3,
      expected: ['","', '"]"'],
      found: '"x"',
      context: ["list"],
      suggestions: [],
    });
  });

  test("the furthest failure wins, with every branch that reached it", () => {
    const statement = alt(seq("let ", name, "=", integer), seq("let ", name, ";"), "end");
    expect(error(statement, "let x?")).toMatchObject({ start: 5, expected: ['";"', '"="'] });
    expect(error(alt("b", "a", seq("b", "c"), "ab"), "?").expected).toEqual(['"a"', '"ab"', '"b"']);
    expect(error(seq(optional("a"), many("b"), "c"), "?").expected).toEqual(['"a"', '"b"', '"c"']);
  });

  test("a label replaces only what is expected at its own start", () => {
    const list = between("[", sepBy(integer.label("number"), ","), "]").label("list");
    expect(error(list, "[1,x]")).toMatchObject({ start: 3, expected: ["number"] });
    expect(error(list, "x")).toMatchObject({ start: 0, expected: ["list"] });
    expect(error(alt("a", optional("b").label("B")), "x").expected).toEqual([
      '"a"',
      "B",
      "end of input",
    ]);
  });

  test("a look ahead that matches leaves no expectations", () => {
    expect(error(seq(peek(many("a")), "b"), "aac")).toMatchObject({ start: 0, expected: ['"b"'] });
    expect(error(seq(not(seq("a", "b")), "c"), "ax")).toMatchObject({
      start: 0,
      expected: ['"c"'],
    });
  });

  test("LF, CRLF and CR each end one line", () => {
    const inner = seq("(", spaces, integer, spaces, ")");
    expect(error(inner, "(\n7\n")).toMatchObject({
      start: 4,
      line: 3,
      column: 1,
      expected: ['")"'],
    });
    expect(error(inner, "(\r\n\r7 x")).toMatchObject({ line: 3, column: 3 });
  });

  test("the context is the rules that enclose every expectation", () => {
    const digit = rule("digit", () => /\d/);
    const value = rule("value", () => alt(digit, list));
    const list = rule("list", () => between("[", sepBy(value, ",", { min: 1 }), "]"));
    expect(error(value, "[[x").context).toEqual(["value", "list", "value", "list", "value"]);
    expect(
      error(
        rule("outer", () => rule("inner", () => small)),
        "100",
      ).context,
    ).toEqual(["outer", "inner"]);
  });

  test("a rejection covers its span, or the one that it names", () => {
    expect(error(seq("=", small), "=123")).toMatchObject({
      message: "too big",
      start: 1,
      end: 4,
      found: '"123"',
      expected: [],
    });
    const distinct = sepBy(spanned(name), ",").tryMap((names) => {
      const twin = names.find((a, index) => names.findIndex((b) => b.value === a.value) < index);
      return twin
        ? reject("repeated", { start: twin.start, end: twin.end, suggestions: ["z"] })
        : names;
    });
    expect(error(distinct, "a,b,a,c")).toMatchObject({
      message: "repeated",
      start: 4,
      end: 5,
      suggestions: ["z"],
    });
    expect(error(distinct, "a,a,?").message).toBe("repeated");
  });

  test("a rejection outranks expectations up to the end of its span", () => {
    expect(error(alt(seq(small, "px"), seq(integer, "em")), "999px").message).toBe("too big");
    expect(error(alt(seq(integer, "em"), seq(small, "px")), "999px").message).toBe("too big");
    expect(error(alt(small, "9"), "999").message).toBe("too big");
    expect(error(alt(small, seq(integer, "e", "m")), "999ex")).toMatchObject({
      start: 4,
      expected: ['"m"'],
    });
  });

  test("a rejection is forgotten once another branch matches its span", () => {
    expect(error(seq(alt(small, integer), ";"), "999?").expected).toEqual(['";"']);
    const names = many(lexeme(name.filter((word) => word !== "end", "reserved")));
    expect(error(seq(names, "end", alt(";", ".")), "a end?").expected).toEqual(['"."', '";"']);
  });

  test("of two rejections the later end wins, and on a tie the first", () => {
    const no = (parser, message) => parser.filter(() => false, message);
    expect(error(alt(no(regex(/a/), "short"), no(name, "long")), "ab").message).toBe("long");
    expect(error(alt(no(name, "first"), no(name, "second")), "ab").message).toBe("first");
    expect(error(seq(optional(no(name, "first")), no(name, "second")), "ab").message).toBe("first");
  });

  test.each([
    ["nxet", ["next"]],
    ["NEXT", ["next"]],
    ["nex", ["next"]],
    ["nexts", ["next"]],
    ["previuos", ["previous"]],
    ["$ad", ["$add"]],
    ["user ad", ["user add"]],
    ["note", []],
    ["x", []],
    ["nextdoor", []],
    ["", []],
  ])("%j suggests %j", (input, suggestions) => {
    const words = ["next", "previous", "$add", "user add", "in"].map((word) => keyword(word));
    expect(error(alt(...words).label("command"), input).suggestions).toEqual(suggestions);
  });

  test("a message is bounded, and holds no control character", () => {
    expect(error(integer, "x".repeat(1e6)).message.length).toBeLessThan(80);
    expect(
      error(
        rest.filter(() => false),
        "😀".repeat(1e5),
      ).found,
    ).toBe(`"${"😀".repeat(32)}…"`);
    expect(["\x1b", "\x9b", "\u202e", "\n"].map((char) => error(integer, char).found)).toEqual([
      '"\\u001b"',
      '"\\u009b"',
      '"\\u202e"',
      '"\\n"',
    ]);
    const wide = error(oneOf(Array.from({ length: 500 }, (_, n) => `w${n}`)), "?");
    expect(wide.expected).toHaveLength(500);
    expect(wide.message).toMatch(/^.{0,150} or 488 more, found "\?"$/);
    expect(error(integer, "😀")).toMatchObject({ start: 0, end: 2 });
  });
});

test("locator answers in any order", () => {
  const locate = locator("a\r\nbc\rd\n");
  expect([8, 0, 2, 4, 6].map((offset) => Object.values(locate(offset)))).toEqual([
    [4, 1],
    [1, 1],
    [1, 3],
    [2, 2],
    [3, 1],
  ]);
  expect(locator(Uint8Array.of(10, 10))(2)).toEqual({ line: 1, column: 3 });
});

test("a prefix has its line and column, whatever was parsed before", () => {
  const texts = [..."\n\r "].flatMap((gap) => [`a${gap}`.repeat(9), `${gap}\nbc`.repeat(9)]);
  for (const start of [9, 3, 17, 0, 4]) {
    for (const text of texts) {
      const lines = text.slice(0, start + 1).split(/(?<=\n|\r(?!\n))(?=.)/s);
      const place = { line: lines.length, column: lines.at(-1).length };
      expect(errorOf(integer.parsePrefix(text, { start }))).toMatchObject(place);
    }
  }
});
