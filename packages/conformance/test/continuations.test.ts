import { u8 } from "@pairsec/binary";
import { chain, integer, many, pair, succeed, take, terminated } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

describe.each(engines)("what a continuation returns, %s", (_, engine) => {
  const number = terminated(integer, ":");

  test("is asked for at every match, however long the input", () => {
    let calls = 0;
    const parser = engine(many(chain(number, (length) => take(length + 0 * calls++))));
    expect(parser.parseOrThrow("1:a2:bc".repeat(500)).join("")).toBe("abc".repeat(500));
    expect(calls).toBe(1000);
  });

  test.each([1, 128, 129, 5000])("shares nothing among %i records with one tag", (count) => {
    const body = (tag) => {
      const head = { tag };
      return u8.map((v) => ({ head, v }));
    };
    const input = new Uint8Array(count * 2).fill(7);
    const records = [
      ...engine(many(chain(u8, body))).parseOrThrow(input),
      ...engine(many(pair(u8, body).map(([, record]) => record))).parseOrThrow(input),
    ];
    expect(records.at(-1)).toEqual({ head: { tag: 7 }, v: 7 });
    expect(new Set(records.map(({ head }) => head)).size).toBe(count * 2);
  });

  test("keeps the sign of zero", () => {
    const values = engine(many(chain(number, succeed))).parseOrThrow("0:-0:".repeat(200));
    expect(values.slice(-2)).toEqual([0, -0]);
  });

  test("gives each item its own object", () => {
    const parser = engine(many(chain(number, (n) => terminated(succeed({ n }), ";"))));
    expect(new Set(parser.parseOrThrow("1:;".repeat(200))).size).toBe(200);
  });
});
