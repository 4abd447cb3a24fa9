import { engines, errorOf } from "@pairsec/testing";
import fc from "fast-check";
import { parse } from "smol-toml";
import { describe, expect, test } from "vitest";
import { toml } from "./grammar.ts";
import { toJson } from "./json.ts";
import { toTagged } from "./tagged.ts";
import { DateTime } from "./value.ts";

describe.each(engines)("toml, %s", (_, on) => {
  const parser = on(toml);

  test.each<[string, unknown]>([
    [String.raw`"\b\t\n\f\r\e\"\\\x00\xE9\u00e9\U0001F600"`, '\b\t\n\f\r\x1b"\\\0éé😀'],
    ['"\t\u0080😀\uffff"', "\t\u0080😀\uffff"],
    [String.raw`'C:\n"'`, 'C:\\n"'],
    ['"""\r\na\r\nb\n"""', "a\nb\n"],
    ['"""a \\ \t\r\n\n \t b\\\n"""', "a b"],
    ['""""a""b"""""', '"a""b""'],
    ['"""\\"""""', '""'],
    ['""""""', ""],
    ["'''\n\n'a\\''''", "\n'a\\'"],
    ["''''''''", "''"],
    ["-0", 0n],
    ["+1_000", 1000n],
    ["9007199254740993", 9007199254740993n],
    ["9223372036854775807", 2n ** 63n - 1n],
    ["-9_223_372_036_854_775_808", -(2n ** 63n)],
    ["0x7fff_FFFF_ffff_ffff", 2n ** 63n - 1n],
    [`0b${"0".repeat(100)}1`, 1n],
    ["0o0_17", 15n],
    ["0xe1", 225n],
    ["-0.0", -0],
    ["0e0", 0],
    ["+1_0.0_1E-0_1", 1.001],
    ["1e06", 1e6],
    ["-inf", -Infinity],
    ["+nan", NaN],
    ["07:32", new DateTime("time-local", "07:32:00")],
    ["23:59:60.1234567891", new DateTime("time-local", "23:59:60.1234567891")],
    ["2000-02-29 # leap", new DateTime("date-local", "2000-02-29")],
    ["0001-01-01t07:32", new DateTime("datetime-local", "0001-01-01T07:32:00")],
    ["1979-05-27 07:32z", new DateTime("datetime", "1979-05-27T07:32:00Z")],
    ["1979-05-27T07:32-07:00", new DateTime("datetime", "1979-05-27T07:32:00-07:00")],
    ["1979-05-27T07:32:00.5+23:59", new DateTime("datetime", "1979-05-27T07:32:00.5+23:59")],
    ["[ # one\r\n 1 # two\n , [], 'a', ]", [1n, [], "a"]],
    ["{ # one\n b.c = true, # two\n b . 'd' = {} ,\n}", { b: { c: true, d: {} } }],
  ])("the value %s", (text, value) => {
    expect(parser.parseOrThrow(`a = ${text}`)).toStrictEqual({ a: value });
  });

  test.each<[string, unknown]>([
    ["", {}],
    ["\ufeff# only a comment", {}],
    ['1.2 = ""\n"" = ""\ntrue = ""', { 1: { 2: "" }, "": "", true: "" }],
    ["[a.b]\n[a]\nc = ''", { a: { b: {}, c: "" } }],
    ["a.b.c = ''\n[a.b.d]", { a: { b: { c: "", d: {} } } }],
    ["[a.b.c]\n[a]\nb.d = ''", { a: { b: { c: {}, d: "" } } }],
    ["[[a]]\n[a.b]\n[[ a ]]\n[a.b]\n[[a.c]]", { a: [{ b: {} }, { b: {}, c: [{}] }] }],
  ])("the document %j", (text, value) => {
    expect(parser.parseOrThrow(text)).toStrictEqual(value);
  });

  // The fault stands between « and ».
  test.each([
    ["a = 1\n«'a'» = 2", 'duplicate key: "a" is already defined as a value'],
    ["a = [{ b.c = 1, «b . c» = 2 }]", 'duplicate key: "b.c"'],
    ["a = false\n«a» = 2\nb = ?", "duplicate key"],
    ["[a]\n[ «a» ]", '"a" is already defined as a table'],
    ["[a.b]\n[a]\n[«a»]", "as a table"],
    ["a.b = 1\n[«a»]", "as a table"],
    ["[a.b.c]\n[a]\nb.d = 1\n[«a.b»]", "as a table"],
    ["[a.b]\n[a]\n«b.c» = 1", "a dotted key cannot add to it"],
    ["[[a.b]]\n[a]\n«b.c» = 1", "as an array of tables"],
    ["a = {}\n«a.b» = 1", "as an inline table"],
    ["a = { b.c = 1 }\n[«a.b.d»]", "a header cannot add to it"],
    ["a = [{}]\n[«a.b»]", "as an array"],
    ["a = []\n[[«a»]]", "as an array"],
    ["[[a]]\n[«a»]", "as an array of tables"],
    ["[a.b]\n[[«a»]]", "as a table"],
    ["a = «1900-02-29»", "no such date"],
    ["a = [«0001-04-31T00:00»]", "no such date as 0001-04-31"],
    ["a = «2021-00-01»", "no such date"],
    ["a = «24:00»", "no such time"],
    ["a = «00:00:61»", "no such time"],
    ["a = «2021-01-01T00:00+24:00»", "no such time offset"],
    ["a = 07:32«.»5", "expected"],
    ["a = 07:32:00«Z»", "expected"],
    ["a = «9223372036854775808»", "64 bits"],
    ["a = «-9223372036854775809»", "64 bits"],
    ["a = «0x8000000000000000»", "64 bits"],
    ["a = «-007»", "leading zeros"],
    ["a = 1.«e5»", "expected digit"],
    ['a = "\\«uD800»"', "Unicode scalar"],
    ['a = "\\«U00110000»"', "Unicode scalar"],
    ['a = "«\ud800»"', "expected"],
    ["a = '''«\r»'''", "expected"],
    ['a = """x"""""«"»', "line break"],
    ["# «\x7f»", "expected line break or end of input"],
    ["a = { b =«\n»1 }", "expected value"],
    ["a = {«,»}", "key"],
    ["«é» = 1", "key"],
    ["\ufeff«\ufeff»", "key"],
  ])("refuses %j", (marked, message) => {
    expect(errorOf(parser.parse(marked.replace(/[«»]/g, "")))).toMatchObject({
      start: marked.indexOf("«"),
      end: marked.indexOf("»") - 1,
      message: expect.stringContaining(message),
    });
  });

  test.each(["__proto__", "constructor", "toString"])("%s is an ordinary key", (key) => {
    for (const text of [`${key}.x = ''`, `[${key}]\nx = ''`, `${key} = { x = '' }`]) {
      const value = parser.parseOrThrow(text);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect(toJson(value, "")).toBe(`{"${key}":{"x":""}}`);
      expect(Object.entries(toTagged(value))).toEqual([
        [key, { x: { type: "string", value: "" } }],
      ]);
      expect(parser.parse(`${text}\n[${key}]`).ok).toBe(false);
    }
    expect({}).not.toHaveProperty("x");
  });

  test("values nest up to a limit, and dotted keys without one", () => {
    expect(parser.parse(`a = ${"[{a=".repeat(400)}1${"}]".repeat(400)}`).ok).toBe(true);
    for (const open of ["[", "{a="])
      expect(errorOf(parser.parse(`a = ${open.repeat(100_000)}`)).kind).toBe("limit");
    const deep = parser.parseOrThrow(`${"a.".repeat(50_000)}a = 1`);
    expect(toJson(toTagged(deep), " ")).toContain('{"type":"integer","value":"1"}');
  });

  test("agrees with smol-toml on which tables may be defined", () => {
    // With three parts they differ: smol-toml lets no dotted key into a table that a header only implied.
    const key = fc
      .array(fc.constantFrom("a", "b"), { minLength: 1, maxLength: 2 })
      .map((parts) => parts.join("."));
    const form = fc.constantFrom(
      "[K]",
      "[[K]]",
      "K = 'x'",
      "K = []",
      "K = [{}]",
      "K = { a.b = 'x' }",
    );
    const line = fc.tuple(form, key).map(([text, name]) => text.replace("K", name));
    const agrees = (lines: string[]) => {
      const text = lines.join("\n");
      const result = parser.parse(text);
      if (result.ok) expect(result.value).toEqual(parse(text));
      else expect(() => parse(text)).toThrow();
    };
    fc.assert(fc.property(fc.array(line, { maxLength: 5 }), agrees), { seed: 1, numRuns: 1000 });
  });
});
