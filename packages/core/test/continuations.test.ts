import { engines } from "@pairsec/testing";
import { chain, integer, many, succeed, take, terminated } from "pairsec";
import { describe, expect, test } from "vitest";

describe.each(engines)("what a continuation returns, %s", (_, engine) => {
  const number = terminated(integer, ":");

  test("is reused in a long input, but not by the next run", () => {
    let calls = 0;
    const parser = engine(many(chain(number, (length) => take(length + 0 * calls++))));
    const input = "1:a2:bc".repeat(500);
    expect(parser.parseOrThrow(input).join("")).toBe("abc".repeat(500));
    expect(calls).toBeLessThan(20);
    calls = 0;
    parser.parseOrThrow(input);
    expect(calls).toBe(2);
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
