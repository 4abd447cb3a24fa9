import { alt, between, integer, many, optional, rule, sepBy, seq, succeed } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

describe.each(engines)("%s", (_, on) => {
  const list = sepBy(integer, ",", { min: 1 });

  test("an empty array as a fallback is new each time", () => {
    const fallback = [];
    const parser = on(optional(list, fallback));
    parser.parseOrThrow("").push(7);
    expect(parser.parseOrThrow("")).toEqual([]);
    expect(fallback).toEqual([]);
    const twice = optional(list, []);
    expect(new Set(on(seq(twice, twice)).parseOrThrow("")).size).toBe(2);
  });

  test("every other fallback keeps its identity", () => {
    class Stack extends Array {}
    const others = [Object.freeze([]), [1], {}, new Stack(), Object.assign([], { note: 1 })];
    for (const fallback of others)
      expect(on(optional(list, fallback)).parseOrThrow("")).toBe(fallback);
    const constant = [];
    expect(on(succeed(constant)).parseOrThrow("")).toBe(constant);
  });

  test("the empty matches of a memoised rule have objects of their own", () => {
    const inner = rule("inner", () => optional(list, []), { memo: true });
    const outer = rule("outer", () => seq(inner, inner), { memo: true });
    const pairs = on(seq(outer, outer)).parseOrThrow("");
    expect(new Set([...pairs, ...pairs.flat()]).size).toBe(6);
  });

  test("making them anew does not undo the memo", () => {
    const group = rule("group", () => many(between("(", ladder, ")")), { memo: true });
    const ladder = [..."abcdefghijklmnopqrst"].reduce(
      (below, op) => rule(op, () => alt(seq(below, op), seq(below, "!"), below), { memo: true }),
      group,
    );
    expect(on(ladder).parsePrefix(`${"(".repeat(20)}?`)).toEqual({ ok: true, value: [], end: 0 });
  });
});
