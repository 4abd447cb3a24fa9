import {
  alt,
  anyChar,
  float,
  GrammarError,
  integer,
  keyword,
  lexeme,
  literal,
  many,
  newline,
  oneOf,
  pchar,
  preceded,
  quoted,
  regex,
  rest,
  satisfy,
  sepBy,
  seq,
  spaces,
  take,
  takeWhile,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const ok = (value, end) => ({ ok: true, value, end });

describe.each(engines)("%s", (_, on) => {
  test("pchar matches one whole code point", () => {
    const a = on(pchar("A"));
    expect(a.parsePrefix("ABC")).toEqual(ok("A", 1));
    expect(errorOf(a.parsePrefix("r"))).toMatchObject({ expected: ['"A"'], found: '"r"' });
    expect(errorOf(a.parsePrefix("")).message).toBe('expected "A", found end of input');
    expect(on(pchar("π")).parsePrefix("πx")).toEqual(ok("π", 1));
    expect(on(pchar("😀")).parsePrefix("😀x")).toEqual(ok("😀", 2));
  });

  test("no built-in splits a surrogate pair", () => {
    for (const whole of [
      anyChar,
      take(1),
      satisfy(/[^a]/),
      satisfy(/\p{Emoji}/u),
      satisfy((c) => c === "😀"),
    ])
      expect(on(whole).parsePrefix("😀😀")).toEqual(ok("😀", 2));
    expect(on(takeWhile(/./, { max: 2 })).parsePrefix("😀😀😀").value).toBe("😀😀");
    expect(on(satisfy(/[😀]/u)).parsePrefix("😁").ok).toBe(false);
    for (const half of [pchar("\ud83d"), literal("\ud83d"), oneOf(["\ud83d"]), keyword("\ud83d")]) {
      expect(on(half).parsePrefix("😀").ok).toBe(false);
      expect(on(half).parsePrefix("\ud83d!").end).toBe(1);
    }
  });

  test("a Unicode regex inside a pair sees its second half, with something before it", () => {
    const inPair = (pattern) => on(preceded(/a./s, pattern)).parsePrefix("a😀😀b").value;
    const half = "\ude00";
    expect([/./u, /.+/u, /[a^]|.😀/u, /(?!^)./u].map(inPair)).toEqual([
      half,
      `${half}😀b`,
      `${half}😀`,
      half,
    ]);
    expect([/(?<=a.)./u, /(?<!a).(?!b)/u, /(?<=(.))(?!\1)./u].map(inPair)).toEqual([
      half,
      half,
      half,
    ]);
    for (const pattern of [/\p{L}/u, /^./u, /^./mu, /(?<!a.)./u, /(?<=.)\p{L}/u, /(?<!a).(?=b)/u])
      expect(inPair(pattern)).toBeUndefined();
  });

  test("a negated class under v keeps its meaning in a repeated group", () => {
    const [pairs, other] = ["(?:a[^b]){2}", "[^b]"].map((source) => new RegExp(source, "v"));
    expect(["acac", "abab", "acab"].map((text) => on(regex(pairs)).parse(text).ok)).toEqual([
      true,
      false,
      false,
    ]);
    expect(on(takeWhile(other)).parsePrefix("aé😀b").value).toBe("aé😀");
  });

  test("takeWhile and take count code points", () => {
    const digits = on(takeWhile(/\d/, { min: 2, max: 3 }));
    expect(digits.parsePrefix("12345")).toEqual(ok("123", 3));
    expect(errorOf(digits.parsePrefix("1x"))).toMatchObject({ start: 1, expected: ["/\\d/"] });
    expect(on(take(0)).parse("")).toEqual(ok("", 0));
    expect(errorOf(on(take(3)).parse("a😀")).message).toBe(
      "expected 3 characters, found end of input",
    );
    expect(on(rest).parse("a\n😀")).toEqual(ok("a\n😀", 4));
  });

  test("a character test may throw for what is not in the input", () => {
    const strict = (char) => {
      if (char === "!") throw new TypeError("no");
      return char === "a";
    };
    const parser = on(alt(takeWhile(strict, { min: 1 }), "b"));
    expect(parser.parse("aa").value).toBe("aa");
    expect(() => parser.parse("a!")).toThrow(TypeError);
  });

  test("a stateful RegExp is a pure test", () => {
    expect(on(takeWhile(/a/gy)).parse("aaaa").ok).toBe(true);
    expect(on(takeWhile(/é/g)).parse("éééé").ok).toBe(true);
  });

  test("literals can ignore case, and yield their own spelling", () => {
    const parser = on(
      alt(...["ask", "Ωmega", "a.b", "1["].map((s) => literal(s, { ignoreCase: true }))),
    );
    for (const [input, value] of [
      ["ASK", "ask"],
      ["aſK", "ask"],
      ["ωMEGA", "Ωmega"],
      ["A.B", "a.b"],
      ["1[", "1["],
    ])
      expect(parser.parse(input).value).toBe(value);
    for (const input of ["aXb", "1{", "as", "\x11["]) expect(parser.parse(input).ok).toBe(false);
  });

  test("a keyword ends at the end of a word, in any script", () => {
    const word = on(alt(keyword("in").as(1), keyword("int").as(2), regex(/.+/u)));
    const inputs = ["in", "int", "into", "in_", "in1", "inπ", "in𝒳", "in\u0301"];
    expect(inputs.map((input) => word.parseOrThrow(input))).toEqual([1, 2, ...inputs.slice(2)]);
    expect(on(keyword("in")).parsePrefix("in😀").end).toBe(2);
    expect(errorOf(on(keyword("in")).parse("into"))).toMatchObject({ start: 0, end: 4 });
  });

  test("oneOf takes the longest, whatever the order", () => {
    expect(on(oneOf(["<", "<="])).parse("<=").value).toBe("<=");
    expect(on(oneOf(["<=", "", "<"])).parsePrefix("<>").value).toBe("<");
    const words = Array.from({ length: 300 }, (_, n) => `w${n}`);
    const many300 = on(oneOf(words));
    for (const word of words) expect(many300.parse(word).value).toBe(word);
    expect(many300.parse("W12").ok).toBe(false);
  });

  test("a regex matches exactly here, with its flags, and keeps no state", () => {
    expect(on(regex(/b/)).parsePrefix("ab").ok).toBe(false);
    expect(on(regex(/a|b/)).parsePrefix("cb").ok).toBe(false);
    expect(on(regex(/a.b/is)).parse("A\nB").ok).toBe(true);
    expect(on(seq("a\n", /^b$/m)).parse("a\nb").ok).toBe(true);
    expect(on(seq("a", /^b/)).parse("ab").ok).toBe(false);
    expect(on(seq("a", /(?<=a)b/)).parse("ab").ok).toBe(true);
    expect(on(regex(/[a-z]+/iu)).parse("aK").ok).toBe(true);
    const global = /a/g;
    global.lastIndex = 1;
    const parser = on(many(global));
    expect([parser.parse("aa").value, parser.parse("aa").value]).toEqual([
      ["a", "a"],
      ["a", "a"],
    ]);
    expect(global.lastIndex).toBe(1);
  });

  test("a Unicode regex does not back up into a character that another has split", () => {
    for (const whole of [regex(/😀/u), literal("😀", { ignoreCase: true })])
      expect(on(seq(/./, whole)).parsePrefix("😀").ok).toBe(false);
    expect(on(seq(/./, /a*/u)).parsePrefix("😀")).toEqual(ok(["\ud83d", ""], 1));
  });

  test("a regex backtracks within itself", () => {
    expect(on(regex(/a*ab/)).parse("aaab").ok).toBe(true);
    expect(on(regex(/(?:a|ab)c/)).parse("abc").ok).toBe(true);
    expect(on(regex(/\d+(?:\.\d+)?/)).parsePrefix("12.x").value).toBe("12");
  });

  test("newline takes LF, CRLF or CR as one", () => {
    expect(on(many(newline)).parse("\n\r\n\r").value).toEqual(["\n", "\r\n", "\r"]);
  });

  test("lexeme skips after, and its skip is never listed", () => {
    const comment = seq("/*", /(?:[^*]|\*(?!\/))*/, "*/");
    const list = on(preceded(spaces, sepBy(lexeme(integer, many(alt(" ", comment))), lexeme(","))));
    expect(list.parse("\u00a0 1 /* x */,\t2 ").value).toEqual([1, 2]);
    expect(errorOf(list.parse("1 x")).expected).toEqual(['","', "end of input"]);
    expect(errorOf(list.parse("1 /* x"))).toMatchObject({ start: 6, expected: ['"*/"'] });
  });

  test("integer is exact or an error", () => {
    const parser = on(integer);
    expect(
      ["7", "+7", "-007", "9007199254740991"].map((text) => parser.parseOrThrow(text)),
    ).toEqual([7, 7, -7, 2 ** 53 - 1]);
    expect(errorOf(parser.parse("9007199254740992"))).toMatchObject({
      message: "integer out of range",
      start: 0,
      end: 16,
    });
    expect(errorOf(parser.parse("-")).expected).toEqual(["integer"]);
    expect(errorOf(parser.parse("1x")).expected).toEqual(["end of input"]);
  });

  test("float gives what Number does, unless that is infinite", () => {
    const parser = on(float);
    for (const text of ["1", "-0", "+1.50", "1e3", "2.5E-3", "0.1", "-65.613616999999977"])
      expect(parser.parseOrThrow(text)).toBe(Number(text));
    expect(parser.parsePrefix("1e").end).toBe(1);
    expect(parser.parse(".5").ok).toBe(false);
    expect(errorOf(parser.parse("1e999")).message).toBe("number out of range");
  });

  test("quoted is a JSON string by default", () => {
    const parser = on(quoted());
    for (const value of ["", "plain é😀", 'a"b\\c/\b\f\n\r\t\0', "\ud800"])
      expect(parser.parseOrThrow(JSON.stringify(value))).toBe(value);
    expect(errorOf(parser.parse('"a\\q"')).start).toBe(3);
    expect(errorOf(parser.parse('"a\nb"')).start).toBe(2);
    expect(errorOf(parser.parse('"\\u12"'))).toMatchObject({
      start: 3,
      expected: ["four hex digits"],
    });
    expect(errorOf(parser.parse('"open')).expected).toContain('"\\""');
  });

  test("quoted takes a quote and escapes of its own", () => {
    const parser = on(quoted({ quote: "'", escapes: { e: "\x1b", "\\": "\\" } }));
    expect(parser.parseOrThrow("'\\e\\'\"\n\\\\'")).toBe("\x1b'\"\n\\");
    expect(parser.parse("'\\n'").ok).toBe(false);
    expect(parser.parse("'\\u0041'").ok).toBe(false);
  });
});

test.each([
  ["two characters", () => pchar("ab")],
  ["no character", () => pchar("")],
  ["a negative count", () => take(-1)],
  ["a fractional count", () => takeWhile(/a/, { max: 1.5 })],
  ["min above max", () => many("a", { min: 2, max: 1 })],
  ["no strings", () => oneOf([])],
  ["no branches", () => alt()],
  ["a string for a regex", () => regex("a")],
  ["a long quote", () => quoted({ quote: "''" })],
  ["an unknown trailing", () => sepBy("a", ",", { trailing: true })],
  ["a parser not yet defined", () => seq("a", undefined)],
])("%s is a GrammarError", (_, build) => {
  expect(build).toThrow(GrammarError);
});
