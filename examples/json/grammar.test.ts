import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, engines } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { json } from "./grammar.ts";

const folder = corpus("json");

describe.each(engines)("json, %s", (_, engine) => {
  const parser = engine(json);

  /** Also compares the order of keys, which equality ignores. */
  function expectAsBuiltIn(text: string, message = text) {
    const [value, expected] = [parser.parseOrThrow(text), JSON.parse(text)];
    expect(value, message).toEqual(expected);
    expect(JSON.stringify(value), message).toBe(JSON.stringify(expected));
  }

  test.each([
    " \t\r\n[ ] ",
    '{"a": {"b": [true, false, null]}}',
    "[-0, -0.0, 0e0, 1E+2, 1e-2, 1e999, -1e999, 5e-324, 9007199254740993, 0.1]",
    String.raw`"\"\\\/\b\f\n\r\t\u0000\u00E9\ud83d\ude42"`,
    String.raw`["\ud800", "\udc00\ud800"]`,
    '"é🙂\u2028\u007f"',
    '{"b": 1, "2": 2, "a": 3, "b": 4, "": 5}',
    '{"constructor": 1, "toString": 2}',
  ])("gives what JSON.parse gives for %s", (text) => {
    expectAsBuiltIn(text);
  });

  test("keeps the sign of zero", () => {
    expect(parser.parseOrThrow("-0")).toBe(-0);
  });

  test("makes __proto__ an ordinary key", () => {
    for (const key of ["__proto__", "\\u005f_proto__"]) {
      const value = parser.parseOrThrow(`{"${key}": {"admin": true}}`);
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect(Object.entries(value ?? {})).toEqual([["__proto__", { admin: true }]]);
    }
  });

  test.each([
    ["", 0],
    ["[1,]", 3],
    ["[1 2]", 3],
    ['{"a":1,}', 7],
    ['{"a" 1}', 5],
    ["{a:1}", 1],
    ["01", 1],
    ["+1", 0],
    ["NaN", 0],
    ["'a'", 0],
    ["\u00a01", 0],
    ["\ufeff1", 0],
    ["[1]]", 3],
  ])("refuses %j at offset %i", (text, start) => {
    expect(parser.parse(text)).toMatchObject({ ok: false, errors: [{ kind: "syntax", start }] });
  });

  test("meets endless nesting with a limit", () => {
    const result = parser.parse("[".repeat(100_000));
    expect(result).toMatchObject({ ok: false, errors: [{ kind: "limit" }] });
  });

  test("agrees with JSON.parse on random documents, whole or damaged", () => {
    const documents = fc.json({ stringUnit: "binary", maxDepth: 4 });
    const damage = fc.constantFrom("", ...' \n\0"\\,:[]{}0-+.eu');
    const agrees = (whole: string, at: number, cut: number, insert: string) => {
      expectAsBuiltIn(whole);
      const start = at % whole.length;
      const text = whole.slice(0, start) + insert + whole.slice(start + cut);
      if (parser.parse(text).ok) expectAsBuiltIn(text);
      else expect(() => JSON.parse(text), text).toThrow();
    };
    fc.assert(fc.property(documents, fc.nat(), fc.nat(1), damage, agrees), {
      seed: 1,
      numRuns: 1000,
    });
  });

  test.skipIf(!folder)("passes JSONTestSuite (needs PAIRSEC_CORPUS)", () => {
    const names = readdirSync(String(folder)).filter((name) => /^[yn]_/.test(name));
    expect(names).not.toEqual([]);
    for (const name of names) {
      const text = readFileSync(join(String(folder), name), "utf8");
      if (name.startsWith("y_")) expectAsBuiltIn(text, name);
      else expect(parser.parse(text).ok, name).toBe(false);
    }
  });
});
