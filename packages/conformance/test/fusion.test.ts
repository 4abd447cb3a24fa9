import { many, rest, rule, seq, terminated } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

// Each fused step must give just what the plain function does. The rule turns fusion on.

describe.each(engines)("%s", (_, on) => {
  const number = on(rule("number", () => rest.map(Number)));
  const agrees = (text) => expect(number.parseOrThrow(text)).toBe(Number(text));

  test("map(Number) reads any text as Number does", () => {
    for (const text of [
      "",
      "-",
      ".",
      "-.5",
      "5.",
      "-0",
      "-0.0",
      "1.2.3",
      "0x1f",
      " 1",
      "1e3",
      "--1",
    ])
      agrees(text);
    const digits = (max) => fc.stringMatching(new RegExp(`^\\d{0,${max}}$`), { size: "max" });
    const decimal = fc.tuple(
      fc.constantFrom("", "-"),
      digits(12),
      fc.constantFrom("", "."),
      digits(12),
    );
    fc.assert(
      fc.property(decimal, (parts) => void agrees(parts.join(""))),
      { seed: 1, numRuns: 5000 },
    );
  });

  test("map(Number) rounds correctly at and beside the midpoints of doubles", () => {
    const midpoints = fc.tuple(
      fc.bigInt(2n ** 52n, 2n ** 53n - 1n),
      fc.integer({ min: -3, max: 8 }),
      fc.bigInt(-1n, 1n),
    );
    fc.assert(
      fc.property(midpoints, ([significand, exponent, nudge]) => {
        // (2s + 1) × 2^exponent, written exactly in decimal.
        const odd = significand * 2n + 1n;
        const digits = String(
          (exponent < 0 ? odd * 5n ** BigInt(-exponent) : odd << BigInt(exponent)) + nudge,
        );
        agrees(exponent < 0 ? `${digits.slice(0, exponent)}.${digits.slice(exponent)}` : digits);
      }),
      { seed: 1, numRuns: 5000 },
    );
  });

  test("map(Object.fromEntries) keeps the order, the last value and every key", () => {
    const entries = many(seq(terminated(/\w+/, "="), /\d/));
    const input = "b=1toString=22=3b=4__proto__=5";
    const object = on(rule("object", () => entries.map(Object.fromEntries))).parseOrThrow(input);
    expect(Object.entries(object)).toEqual(
      Object.entries(Object.fromEntries(entries.parseOrThrow(input))),
    );
  });

  test("map(Object.fromEntries) tells apart the keys of a long input, however alike", () => {
    const entries = many(seq(terminated(/[^=]*/, "="), terminated(/\d+/, ";")));
    const keys = fc.sample(fc.stringMatching(/^[ab1é]{0,6}$/), { seed: 1, numRuns: 2000 });
    const input = keys.map((key, index) => `${key}=${index};`).join("");
    const object = on(rule("object", () => entries.map(Object.fromEntries))).parseOrThrow(input);
    expect(Object.entries(object)).toEqual(
      Object.entries(Object.fromEntries(entries.parseOrThrow(input))),
    );
  });
});
