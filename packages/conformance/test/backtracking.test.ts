// No test here looks at a clock. Each grammar would take 2 to the power of its depth, and counts its work.
import {
  alt,
  between,
  chain,
  complete,
  integer,
  many,
  optional,
  type Parser,
  peek,
  preceded,
  recognize,
  recover,
  regex,
  reparse,
  rule,
  seq,
  slot,
  takeWhile,
  terminated,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const nested = (depth: number, core: string) => "(".repeat(depth) + core + ")".repeat(depth);

/** Each branch has a copy of its own of what they begin with, so no engine can share that. */
function sums({ memo = false, tolerant = false } = {}) {
  const count = { names: 0 };
  const name = regex(/[a-z]\w*/)
    .filter(() => ++count.names > 0)
    .label("name");
  const inside = () => (tolerant ? recover(sum, { until: ")", fallback: () => null }) : sum);
  const term = rule("term", () => alt(name, between("(", inside(), ")")), { memo });
  // The callback has the value, which makes the compiler read it again.
  const way = (sign: string) =>
    seq(
      term.map((value) => [value]),
      sign,
      sum,
    );
  const sum: Parser<unknown> = rule("sum", () => alt(way("+"), way("-"), term), { memo });
  return { sum, count };
}

describe.each(engines)("%s", (_, on) => {
  test.each([
    ["valid", "x+y"],
    ["invalid", "x+?"],
  ])("%s input is read a bounded number of times", (_, core) => {
    const { sum, count } = sums();
    const text = nested(150, core);
    expect(on(sum).parse(text)).toEqual(sums({ memo: true }).sum.parse(text));
    expect(count.names).toBeLessThan(20_000);
  });

  test("the guard changes no value and no error", () => {
    // At the depth of 3 it has no cause to act, and at 40 it must.
    const parser = on(sums().sum);
    expect(parser.parseOrThrow(nested(40, "a-b"))).toEqual(parser.parseOrThrow(nested(3, "a-b")));
    const [deep, shallow] = [40, 3].map((depth) => errorOf(parser.parse(nested(depth, "a b"))));
    expect(deep).toMatchObject({ message: shallow.message, expected: shallow.expected, start: 41 });
    expect(deep.context).toHaveLength(shallow.context.length + 2 * 37);
  });

  test("it acts wherever the nest stands in a long text, and on each of many", () => {
    const { sum, count } = sums();
    const items = [...Array(3000).fill("a"), ...Array(40).fill(nested(60, "b")), "c"];
    expect(on(many(terminated(sum, ";"))).parseOrThrow(`${items.join(";")};`)).toHaveLength(3041);
    expect(count.names).toBeLessThan(100_000);
  });

  test("recovery finds each mistake once, with or without memo, at any depth", () => {
    for (const [depth, memo] of [
      [0, false],
      [1, false],
      [60, false],
      [60, true],
    ] as const) {
      const result = on(sums({ tolerant: true, memo }).sum).parse(nested(depth, "(?)+(x-)"));
      expect(result.errors.map(({ start }) => start - depth)).toEqual([1, 7]);
    }
  });

  test("a remembered match counts the depth that it used", () => {
    for (const memo of [false, true]) {
      const inner: Parser<unknown> = rule("inner", () => alt(between("[", inner, "]"), "x"), {
        memo,
      });
      const deeper = rule("a", () => rule("b", () => inner));
      const parser = on(alt(seq(inner, "!"), deeper));
      expect(parser.parse("[[x]]", { maxDepth: 5 }).ok).toBe(true);
      expect(errorOf(parser.parse("[[x]]", { maxDepth: 4 })).kind).toBe("limit");
    }
  });

  test("under the guard, empty matches still get values of their own", () => {
    const none = rule("none", () => many("?"));
    const parser = on(seq(optional(seq(sums().sum, "!")), none, none, /.*/));
    const [, first, second] = parser.parseOrThrow(nested(40, "x"));
    expect(first).toEqual([]);
    expect(first).not.toBe(second);
  });

  test("under the guard, a rule still sees each value of a slot", () => {
    const mark = slot("mark", "");
    const item: Parser<unknown> = rule("item", () =>
      alt(
        seq("(", mark.with("a", item), ")!"),
        preceded("(", terminated(mark.with("b", item), ")")),
        preceded("x", mark.value),
      ),
    );
    expect(on(item).parseOrThrow(nested(60, "x"))).toBe("b");
  });

  test("a lookahead, and a text that is read apart, are within the promise", () => {
    const looking: Parser<unknown> = rule("looking", () =>
      alt(
        between(
          "(",
          seq(peek(looking), looking).map(([, own]) => own),
          ")",
        ),
        "x",
      ),
    );
    expect(on(looking).parseOrThrow(nested(100, "x"))).toBe("x");

    const within = () => between("(", reparse(recognize(/.*(?=\))/), apart), ")");
    const apart: Parser<unknown> = rule("apart", () => alt(seq(within(), "!"), within(), "x"));
    expect(on(apart).parseOrThrow(nested(50, "x"))).toBe("x");
    expect(on(apart).parse(nested(50, "?")).ok).toBe(false);
  });

  test("so is a rule that a continuation returns", () => {
    const item: Parser<unknown> = rule("item", () =>
      alt(
        seq(
          chain("(", () => item),
          ")!",
        ),
        terminated(
          chain("(", () => item),
          ")",
        ),
        integer,
      ),
    );
    expect(on(item).parseOrThrow(nested(100, "7"))).toBe(7);
  });

  test("a common beginning is read again if a callback may have changed its value", () => {
    const letters = many(takeWhile(/[a-z]/, { min: 1, max: 1 }), { min: 1 });
    const parser = on(
      alt(
        seq(
          letters.map((all) => all.reverse()),
          "!",
        ),
        letters,
      ),
    );
    expect(parser.parseOrThrow("abc")).toEqual(["a", "b", "c"]);

    const spoil = ([head]) => head.reverse();
    const marked = rule("marked", () => alt(seq(marked, "?").map(spoil), letters));
    expect(on(alt(seq(marked, "!"), terminated(letters, "?"))).parseOrThrow("abc?")).toEqual([
      "a",
      "b",
      "c",
    ]);
  });
});

test.each([false, true])("completion offers the same at any depth (recovering: %s)", (tolerant) => {
  const { sum } = sums({ tolerant });
  const offers = (depth: number) =>
    complete(sum, `${"(".repeat(depth)}${tolerant ? "(?)+" : ""}x+`).map(
      ({ text, label, context }) => [text, label, context.length - 2 * depth],
    );
  expect(offers(2)).not.toEqual([]);
  expect(offers(60)).toEqual(offers(2));
});
