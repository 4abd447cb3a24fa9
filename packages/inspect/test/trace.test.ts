import { lengthPrefixed, u8, utf8 } from "@pairsec/binary";
import {
  alt,
  between,
  chain,
  GrammarError,
  integer,
  many,
  type Parser,
  recover,
  rule,
  sepBy,
  seq,
  take,
  terminated,
} from "@pairsec/core";
import { type TraceStep, trace } from "@pairsec/inspect";
import { engines } from "@pairsec/testing";
import { token } from "@pairsec/tokens";
import { describe, expect, test } from "vitest";

const brief = (steps: TraceStep[]) =>
  steps.map(({ event, rule, start, end, depth }) => `${depth} ${event} ${rule} ${start}-${end}`);

const number = rule("number", () => integer);
const list: Parser<unknown> = rule("list", () => between("[", sepBy(value, ","), "]"));
const value: Parser<unknown> = rule("value", () => alt(list, number));

describe.each(engines)("%s", (_, engine) => {
  test("shows each attempt, even one that the first character rules out", () => {
    expect(brief(trace(engine(list), "[7]").steps)).toEqual([
      "0 enter list 0-0",
      "1 enter value 1-1",
      "2 enter list 1-1",
      "2 fail list 1-1",
      "2 enter number 1-1",
      "2 match number 1-2",
      "1 match value 1-2",
      "0 match list 0-3",
    ]);
  });

  const statements = many(terminated(recover(value, { until: ";", fallback: () => null }), ";"));
  test.each(["[1,[2]];", "[1,];", "1;x;[;2;", "", "[".repeat(5000)])(
    "has the result of parse (%#)",
    (input) => {
      expect(trace(engine(statements), input).result).toEqual(statements.parse(input));
    },
  );
});

test("takes the options of parse", () => {
  expect(trace(value, "[[1]]", { maxDepth: 3 }).result).toEqual(
    value.parse("[[1]]", { maxDepth: 3 }),
  );
});

test("is bounded, and still parses to the end", () => {
  const input = `[${"1,".repeat(50_000)}2]`;
  const { result, steps, truncated } = trace(value, input);
  expect([result.ok, steps.length, truncated]).toEqual([true, 10_000, true]);
  expect(trace(number, "1", { maxSteps: 2 }).truncated).toBe(false);

  const last = trace(value, input, { from: input.length - 2 });
  expect(last.truncated).toBe(false);
  expect(last.steps.at(-1)).toEqual({
    event: "match",
    rule: "value",
    start: 100_001,
    end: 100_002,
    depth: 0,
  });
});

test("shows labels on request", () => {
  expect(brief(trace(number, "x", { labels: true }).steps)).toContain("1 fail integer 0-0");
});

test("shows a memoised rule as entered, with nothing inside", () => {
  const once = rule("once", () => number, { memo: true });
  const { steps } = trace(alt(seq(once, "a"), seq(once, "b")), "1b");
  expect(steps.filter(({ event }) => event === "enter").map(({ rule }) => rule)).toEqual([
    "once",
    "number",
    "once",
  ]);
});

test("follows continuations, bytes and tokens", () => {
  expect(
    brief(
      trace(
        chain(integer, (count) => rule("body", () => take(count))),
        "2ab",
      ).steps,
    ),
  ).toContain("0 match body 1-3");
  expect(
    brief(
      trace(
        lengthPrefixed(
          u8,
          rule("text", () => utf8),
        ),
        Uint8Array.of(1, 97),
      ).steps,
    ),
  ).toContain("0 match text 1-2");
  const tokens = { source: "  ab", tokens: [{ kind: "id", text: "ab", start: 2, end: 4 }] };
  expect(
    brief(
      trace(
        rule("name", () => token("id")),
        tokens,
      ).steps,
    ),
  ).toContain("0 match name 2-4");
});

test("throws for a bad grammar, as parse does", () => {
  const sum: Parser<unknown> = rule("sum", () => seq(sum, "+"));
  expect(() => trace(sum, "1")).toThrow(GrammarError);
});
