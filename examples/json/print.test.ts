import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, engines } from "@pairsec/testing";
import fc from "fast-check";
import { print } from "pairsec";
import { describe, expect, test } from "vitest";
import { type Json, json } from "./grammar.ts";

const folder = corpus("json");

describe.each(engines)("printing json, %s", (_, engine) => {
  const parser = engine(json);

  test("agrees with JSON.stringify", () => {
    const agrees = (text: string) => {
      expect(print(parser, JSON.parse(text))).toEqual({
        ok: true,
        value: JSON.stringify(JSON.parse(text)),
      });
    };
    fc.assert(fc.property(fc.json({ stringUnit: "binary" }), agrees), { seed: 1, numRuns: 300 });
  });

  test.each([
    "[-0]",
    '{"__proto__":{"constructor":"\\ud800"}}',
    `${"[".repeat(999)}${"]".repeat(999)}`,
    `${'{"":'.repeat(500)}0${"}".repeat(500)}`,
  ])("prints case %# as it was", (text) =>
    expect(print(parser, JSON.parse(text))).toEqual({ ok: true, value: text }),
  );

  test.each([undefined, Number.NaN, Infinity, 1n, new Date(0), new Map(), () => 1])(
    "refuses %s, and says where it is",
    (bad) => {
      const value = { a: 1, b: [null, { c: bad }] } as Json;
      expect(print(parser, value, { verify: false })).toMatchObject({
        error: { path: ["b", 1, "c"] },
      });
    },
  );

  test("refuses a cycle", () => {
    const value: Record<string, Json> = {};
    value.list = [value];
    expect(print(parser, value)).toEqual({
      ok: false,
      error: { message: "the value is cyclic", path: ["list", 0] },
    });
  });

  test.skipIf(!folder)("prints what JSONTestSuite accepts (needs PAIRSEC_CORPUS)", () => {
    const names = readdirSync(String(folder)).filter((name) => name.startsWith("y_"));
    expect(names).not.toEqual([]);
    for (const name of names) {
      const value = JSON.parse(readFileSync(join(String(folder), name), "utf8"));
      const printed = print(parser, value);
      expect(printed.ok && JSON.parse(printed.value), name).toEqual(value);
    }
  });
});
