import {
  alt,
  between,
  chain,
  cut,
  eof,
  fail,
  GrammarError,
  integer,
  many,
  not,
  optional,
  ParseError,
  pair,
  pchar,
  peek,
  preceded,
  primitive,
  recognize,
  regex,
  rest,
  rule,
  satisfy,
  sepBy,
  seq,
  spaces,
  spanned,
  struct,
  succeed,
  take,
  terminated,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const ok = (value, end) => ({ ok: true, value, end });

describe.each(engines)("%s", (_, on) => {
  test("sequences yield a tuple, an object or one side", () => {
    expect(on(seq()).parse("")).toEqual(ok([], 0));
    expect(on(seq("a", /b+/, integer)).parse("abb1").value).toEqual(["a", "bb", 1]);
    expect(on(struct({ a: "a", _skip: ",", n: integer })).parse("a,1").value).toStrictEqual({
      a: "a",
      n: 1,
    });
    expect(
      on(between("(", preceded("#", terminated(integer, "!")), ")")).parse("(#1!)").value,
    ).toBe(1);
  });

  test("recognize and spanned capture what was consumed", () => {
    const run = on(recognize(seq(many("a", { min: 1 }), "b", many("c", { min: 1 }))));
    expect(run.parsePrefix("aaabcccddd")).toEqual(ok("aaabccc", 7));
    expect(on(spanned(integer)).parsePrefix("ab12c", { start: 2 })).toEqual(
      ok({ value: 12, start: 2, end: 4 }, 4),
    );
  });

  test("peek and not consume nothing", () => {
    const url = on(
      terminated(
        "url",
        peek(
          alt(
            eof,
            satisfy((c) => c === " "),
          ),
        ),
      ),
    );
    expect([url.parsePrefix("url").end, url.parsePrefix("url x").end]).toEqual([3, 3]);
    expect(errorOf(url.parsePrefix("urls")).start).toBe(3);
    expect(on(seq(peek(integer), not("2"), rest)).parse("12").value).toEqual([12, undefined, "12"]);
    expect(errorOf(on(seq(not("a"), rest)).parse("a")).message).toBe(
      'expected anything but "a", found "a"',
    );
  });

  test("pair depends on its first value", () => {
    const sized = on(pair(terminated(integer, ":"), (n) => take(n)));
    expect(sized.parse("3:abc").value).toEqual([3, "abc"]);
    expect(errorOf(sized.parse("3:ab")).start).toBe(4);
    expect(errorOf(sized.parse("-1:a"))).toMatchObject({ message: "invalid count -1", start: 0 });
    expect(sized.parse("9007199254740991:a").ok).toBe(false);
    expect(on(chain(/['"]/, (quote) => terminated(/\w*/, quote))).parse("'a'").value).toBe("a");
    expect(() => on(chain("a", () => pchar("ab"))).parse("ab")).toThrow(GrammarError);
  });

  test("choice is ordered, and backtracks", () => {
    expect(on(alt("a", "ab")).parsePrefix("ab").end).toBe(1);
    expect(on(alt(seq("a", "b"), seq("a", "c"))).parse("ac").value).toEqual(["a", "c"]);
    expect(on(seq(optional(seq("a", "b"), 0), optional("x"), "a")).parse("a").value).toEqual([
      0,
      undefined,
      "a",
    ]);
    expect(on(seq(many("a"), "a")).parse("aa").ok).toBe(false);
  });

  test("a cut failure passes choices and loops, and stops at a look ahead", () => {
    const tagged = preceded("#", cut(integer));
    expect(errorOf(on(alt(tagged, rest)).parse("#x"))).toMatchObject({
      start: 1,
      expected: ["integer"],
    });
    expect(on(seq(many(tagged), rest)).parse("#1#x").ok).toBe(false);
    expect(on(seq(optional(rule("r", () => tagged)), rest)).parse("#x").ok).toBe(false);
    expect(on(alt(cut("a"), "b")).parse("b").ok).toBe(false);
    expect(on(alt(seq(cut("a"), "b"), "ac")).parse("ac").ok).toBe(true);
    expect(on(alt(peek(tagged), rest)).parse("#x").value).toBe("#x");
    expect(on(preceded(not(tagged), rest)).parse("#x").value).toBe("#x");
  });

  test("many keeps to its counts", () => {
    const some = on(many("a", { min: 2, max: 4 }));
    expect(["a", "aa", "aaa", "aaaaa"].map((text) => some.parsePrefix(text).value?.length)).toEqual(
      [undefined, 2, 3, 4],
    );
    expect(on(many("a", { max: 0 })).parsePrefix("a")).toEqual(ok([], 0));
    expect(on(many(optional("a"), { max: 3 })).parse("a").value).toEqual([
      "a",
      undefined,
      undefined,
    ]);
  });

  test("sepBy hands back a separator that no item follows", () => {
    expect(on(sepBy(integer, ",")).parsePrefix("1,2,x")).toEqual(ok([1, 2], 3));
    expect(on(sepBy(regex(/[a-z]*/), ",")).parse(",x,,").value).toEqual(["", "x", "", ""]);
    expect(on(sepBy(integer, ",", { max: 2 })).parsePrefix("1,2,3").end).toBe(3);
    expect(on(sepBy(integer, ",", { min: 2 })).parsePrefix("1,").ok).toBe(false);
  });

  test("sepBy can allow or require a trailing separator", () => {
    const list = (options) => on(between("[", sepBy(integer, ",", options), "]"));
    const allow = list({ trailing: "allow" });
    expect(["[]", "[1,2]", "[1,2,]"].map((text) => allow.parseOrThrow(text))).toEqual([
      [],
      [1, 2],
      [1, 2],
    ]);
    expect(["[,]", "[1,,]"].map((text) => errorOf(allow.parse(text)).start)).toEqual([1, 3]);
    expect(list({ trailing: "allow", max: 1 }).parse("[1,]").value).toEqual([1]);
    expect(list({ trailing: "require" }).parse("[1,2,]").value).toEqual([1, 2]);
    expect(errorOf(list({ trailing: "require" }).parse("[1,2]"))).toMatchObject({
      start: 4,
      expected: ['","'],
    });
  });

  test("an unbounded loop over nothing is the grammar's mistake", () => {
    expect(() => on(many(spaces)).parse("a")).toThrow(GrammarError);
    expect(() => on(rule("blank", () => sepBy(spaces, spaces))).parse("a")).toThrow(
      /"blank".*consume/,
    );
    expect(() => on(alt(seq(many(spaces), "x"), "a")).parse("a")).toThrow(GrammarError);
  });

  test("in a continuation, a loop over nothing is the input's", () => {
    const cells = on(chain(terminated(integer, ":"), (n) => many(take(n))));
    expect(cells.parse("2:abcd").value).toEqual(["ab", "cd"]);
    expect(errorOf(cells.parse("0:ab"))).toMatchObject({ kind: "syntax", start: 2 });
    const counted = on(chain(integer, (n) => many(succeed(0), { min: n, max: n })));
    expect(counted.parse("3").value).toEqual([0, 0, 0]);
    expect(errorOf(counted.parse("4294967295")).kind).toBe("limit");
  });

  test("left recursion names its cycle and the cure", () => {
    const sum = rule("sum", () => alt(seq(sum, "-", sum), integer));
    expect(() => on(sum).parse("9-3")).toThrow(/sum -> sum.*operators/);
    const a = rule("a", () => seq(optional("x"), b));
    const b = rule("b", () => alt("y", a), { memo: true });
    expect(on(a).parse("xxy").ok).toBe(true);
    expect(() => on(a).parse("z", { maxDepth: Infinity })).toThrow(/a -> b -> a/);
  });

  test("a primitive takes part like any other parser", () => {
    const upper = primitive({
      name: "capital",
      parse: (text, start, end) =>
        start < end && text[start] < "a" ? { value: start, end: start + 1 } : undefined,
    });
    expect(on(many(alt("x", upper))).parse("AxB").value).toEqual([0, "x", 2]);
    expect(errorOf(on(upper).parse("a")).expected).toEqual(["capital"]);
    const wild = primitive({ name: "wild", parse: () => ({ value: 0, end: 9 }) });
    expect(() => on(wild).parse("a")).toThrow(/"wild" ended at 9/);
  });

  test("values can be converted, replaced and judged", () => {
    expect(on(integer.map((n) => n * 2)).parse("4").value).toBe(8);
    expect(on(seq(integer.as(-0), succeed(0), succeed(Number.NaN))).parse("4").value).toEqual([
      -0,
      0,
      Number.NaN,
    ]);
    expect(
      errorOf(
        on(
          integer.filter(
            (n) => n > 5,
            (n) => `${n} is small`,
          ),
        ).parse("4"),
      ).message,
    ).toBe("4 is small");
    expect(errorOf(on(integer.filter((n) => n > 5)).parse("4")).message).toBe('unexpected "4"');
    expect(on(recognize(integer.filter((n) => n > 5))).parse("4").ok).toBe(false);
    expect(errorOf(on(alt("a", fail("no"))).parse("b")).message).toBe("no");
    const forged = { "~rejection": true, message: "forged" };
    expect(on(succeed(forged).tryMap((value) => value)).parse("").value).toBe(forged);
  });

  test("parseOrThrow throws every error", () => {
    const parser = on(integer);
    expect(() => parser.parseOrThrow("x")).toThrow(ParseError);
    expect(() => parser.parseOrThrow("x")).toThrow(
      expect.objectContaining({
        message: 'expected integer, found "x" (line 1, column 1)',
        errors: parser.parse("x").errors,
      }),
    );
  });

  test("a text parser is a Standard Schema", () => {
    const { validate, version, vendor } = on(integer)["~standard"];
    expect([version, vendor, validate("12")]).toEqual([1, "pairsec", { value: 12 }]);
    expect(validate("x").issues[0].message).toMatch(/expected integer/);
    expect(validate(12).issues).toEqual([{ message: "expected a string" }]);
  });

  test("the wrong kind of argument is the caller's mistake", () => {
    expect(() => on(rest).parse(Buffer.from("a"))).toThrow(
      "this parser reads text, but was given bytes",
    );
    expect(() => on(rest).parse(undefined)).toThrow(TypeError);
    for (const view of [new DataView(new ArrayBuffer(0)), new Uint16Array(0), new Int8Array(0)])
      expect(() => on(eof).parse(view)).toThrow("expected a string, a Uint8Array or Tokens");
    for (const start of [-1, 0.5, 2])
      expect(() => on(rest).parsePrefix("a", { start })).toThrow(RangeError);
  });
});
