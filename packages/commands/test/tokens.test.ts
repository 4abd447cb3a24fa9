import { navigation, sigil, tokenize } from "@pairsec/commands";
import { GrammarError, many, sepBy } from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { faultIn } from "./support.ts";

const str = (value: string) => ({ kind: "str", value });
const operator = (name: string) => ({ kind: "operator", name });

describe.each(engines)("%s", (_, on) => {
  const moves = on(navigation);
  const word = on(sigil());

  test.each([
    ["next", { kind: "next" }],
    [" PREV ", { kind: "prev" }],
    ["goto  10", { kind: "goto", n: 10 }],
    ["goto 0", { kind: "goto", n: 0 }],
    ["\u3000Goto\u00a0\u0085\n007\t", { kind: "goto", n: 7 }],
  ])("navigation reads %j", (line, value) => {
    expect(moves.parseOrThrow(line)).toStrictEqual(value);
  });

  test.each([
    ["goto«»", "missing argument n: expected an integer from 0 up", []],
    ["goto «x»", 'expected an integer from 0 up for n, found "x"', []],
    ["goto «0x10»", 'expected an integer from 0 up for n, found "0x10"', []],
    ["goto «1.5»", 'expected an integer from 0 up for n, found "1.5"', []],
    ["goto «-1»", "n is out of range: it must be at least 0", []],
    ["goto 5 «6»", 'unexpected argument "6"', []],
    ["«nxet»", 'unknown command "nxet"', ["next"]],
    ["«nextt»", 'unknown command "nextt"', ["next"]],
    ["«nextdoor»", 'unknown command "nextdoor"', []],
    ["«goto5»", 'unknown command "goto5"', ["goto"]],
    ['«"next"»', 'unknown command "\\"next\\""', ["next"]],
    [" «»", 'missing command: expected "next", "prev" or "goto"', []],
  ])("navigation refuses %j", (marked, message, suggestions) => {
    expect(faultIn(moves, marked)).toEqual({ marked, message, suggestions });
  });

  test.each([
    ["hello", str("hello")],
    ["π", str("π")],
    ["$add", operator("add")],
    ["$π", operator("π")],
    ["$$add", str("$add")],
    ["$$$", str("$$")],
    ["$", str("$")],
    ["$$", str("$")],
    ["a$b", str("a$b")],
    ['"$add"', str("$add")],
    ['"$$add"', str("$$add")],
    ["--flag", str("--flag")],
    [" $add\n", operator("add")],
  ])("sigil reads %j", (line, value) => {
    expect(word.parseOrThrow(line)).toStrictEqual(value);
  });

  test.each([
    ["“a b”", ["a b"]],
    ["”a b“ „c d“", ["a b", "c d"]],
    ["‘a b’ ‘what’s up’", ["a b", "what’s up"]],
    ["what’s up", ["what’s", "up"]],
    [`it's 5" x`, ["it's", '5"', "x"]],
    ['""', [""]],
    ["007 C:\\tmp a#b > * x=y", ["007", "C:\\tmp", "a#b", ">", "*", "x=y"]],
    [`"it's “x”" 'a "b"'`, ["it's “x”", 'a "b"']],
    [String.raw`"a\"b" 'a\'b' “a\”b” "a\\" "C:\tmp\'"`, ['a"b', "a'b", "a”b", "a\\", "C:\\tmp\\'"]],
    [String.raw`a\ b\\`, ["a\\", "b\\\\"]],
    ['"a\nb"', ["a\nb"]],
    ["你好\u3000мир\u2003😀", ["你好", "мир", "😀"]],
  ])("the words of %j", (line, values) => {
    expect(on(many(sigil())).parseOrThrow(line)).toEqual(values.map(str));
  });

  test.each([
    ['«"»open', "unclosed quote"],
    ['«"»a b\\"', "unclosed quote"],
    ['«“»a b"', "unclosed quote"],
    ["«‘»what’s", "unclosed quote"],
    ['"a b"«c»', "expected a space after the closing quote"],
    ["«»", "expected an operator or a word, found end of input"],
  ])("sigil refuses %j", (marked, message) => {
    expect(faultIn(word, marked)).toEqual({ marked, message, suggestions: [] });
  });

  test("sigil knows its operators", () => {
    const known = on(sigil({ operators: ["add", "mul", "+", "m", "M"] }));
    expect(known.parseOrThrow("$ADD")).toEqual(operator("add"));
    expect(known.parseOrThrow("$+")).toEqual(operator("+"));
    expect(known.parseOrThrow("$M")).toEqual(operator("M"));
    expect(faultIn(known, "$ad")).toEqual({
      marked: "«$ad»",
      message: 'unknown operator "$ad"',
      suggestions: ["$add"],
    });
    for (const name of ["$constructor", "$__proto__", "$addition"])
      expect(faultIn(known, name).message).toBe(
        `unknown operator "${name}"; if it is text, double the $`,
      );
  });

  test.each(["@", "^", "]", "\\", "😀"])("sigil takes %s for its char", (char) => {
    const words = on(sepBy(sigil({ char }), " "));
    expect(words.parseOrThrow(`${char}a ${char}${char}a ${char} $a`)).toEqual([
      operator("a"),
      str(`${char}a`),
      str(char),
      str("$a"),
    ]);
  });
});

test.each([
  { char: "" },
  { char: "ab" },
  { char: " " },
  { char: '"' },
  { operators: ["$a"] },
  { operators: ["a b"] },
])("sigil(%j) is a mistake", (options) => {
  expect(() => sigil(options)).toThrow(GrammarError);
});

describe("tokenize", () => {
  test("gives all five kinds, with their places", () => {
    expect(tokenize('next goto 5 $add $$add "next" hi PREV ')).toStrictEqual({
      ok: true,
      end: 38,
      value: [
        { kind: "next", start: 0, end: 4 },
        { kind: "goto", n: 5, start: 5, end: 11 },
        { ...operator("add"), start: 12, end: 16 },
        { ...str("$add"), start: 17, end: 22 },
        { ...str("next"), start: 23, end: 29 },
        { ...str("hi"), start: 30, end: 32 },
        { kind: "prev", start: 33, end: 37 },
      ],
    });
  });

  test("takes any other word for a string", () => {
    expect(tokenize(" nextdoor next -- --x")).toMatchObject({
      value: [str("nextdoor"), { kind: "next" }, str("--"), str("--x")],
    });
    expect(tokenize(" \t")).toMatchObject({ ok: true, value: [] });
  });

  test.each([
    ["goto hi", 5, "expected an integer"],
    ["a goto", 6, "missing argument n"],
    ["goto -1 a", 5, "out of range"],
    ['a "b', 2, "unclosed quote"],
  ])("refuses %j", (line, start, message) => {
    expect(errorOf(tokenize(line))).toMatchObject({
      start,
      message: expect.stringContaining(message),
    });
  });

  test("follows its options from call to call", () => {
    expect(tokenize("@a", { char: "@" })).toMatchObject({ value: [operator("a")] });
    expect(tokenize("@a")).toMatchObject({ value: [str("@a")] });
    expect(errorOf(tokenize("x $ad", { operators: ["add"] })).suggestions).toEqual(["$add"]);
  });
});
