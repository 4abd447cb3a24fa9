import {
  alt,
  anyChar,
  between,
  chain,
  complete,
  GrammarError,
  integer,
  many,
  type Parser,
  peek,
  preceded,
  print,
  recover,
  reparse,
  rule,
  sepBy,
  seq,
  slot,
  succeed,
  takeUntil,
  terminated,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

const level = slot("level", "");
const close = seq("]", level.match, "]");
const long = preceded("[", level.bind(/=*/, between("[", takeUntil(close), close)));

describe.each(engines)("%s", (_, on) => {
  test("a slot holds a value for the extent of one parser", () => {
    const depth = slot("depth", 0);
    const nested = seq(
      depth.value,
      depth.with(1, seq(depth.with(2, depth.value), depth.value)),
      depth.value,
    );
    expect(on(nested).parseOrThrow("")).toEqual([0, [2, 1], 0]);
    expect(on(depth.bind(integer, preceded(":", depth.match))).parseOrThrow("12:12")).toEqual([
      12,
      "12",
    ]);
  });

  test("backtracking restores it", () => {
    expect(
      on(alt(level.with("a", seq("x", "y")), preceded("x", level.value))).parseOrThrow("x"),
    ).toBe("");
  });

  test("it reaches into rules, continuations and texts that are read again", () => {
    const parts = seq(
      rule("r", () => level.match),
      chain("-", () => level.match),
      reparse(/.*/, level.match),
    );
    expect(on(level.bind(anyChar, parts)).parseOrThrow("aa-aa")).toEqual(["a", ["a", "a", "a"]]);
  });

  test("a match that fails expects the text", () => {
    expect(
      errorOf(on(level.bind(/\w+/, preceded("/", level.match))).parse("tea/tee")),
    ).toMatchObject({
      message: 'expected "tea", found "tee"',
      suggestions: ["tea"],
    });
    expect(errorOf(on(long).parse("[==[a]=]")).expected).toEqual(['"]==]"']);
  });

  test("a memoised rule remembers the slots that it reads, and only those", () => {
    let calls = 0;
    const other = slot("other", false);
    const inner = rule("inner", () => level.value, { memo: true });
    const counted = rule("counted", () => seq(inner, "x").map(([held]) => `${held}${++calls}`), {
      memo: true,
    });
    const tries = [
      level.with("a", counted),
      level.with("b", counted),
      other.with(true, level.with("a", counted)),
    ];
    expect(on(terminated(seq(...tries.map(peek)), "x")).parseOrThrow("x")).toEqual([
      "a1",
      "b2",
      "a1",
    ]);
  });

  test("recovery goes on with the slots as they were", () => {
    const item = recover(level.with("x", level.match), { until: level.match, fallback: () => "?" });
    expect(on(level.with(";", sepBy(item, level.match))).parse("x;y;x")).toMatchObject({
      partial: ["x", "?", "x"],
    });
  });

  test("it completes and prints", () => {
    const element = on(
      level.bind(between("<", /\w+/, ">"), terminated(many("."), seq("</", level.match, ">"))),
    );
    expect(complete(element, "<body>..</b").map(({ text }) => text)).toEqual(["body"]);
    expect(print(element, ["p", ["."]])).toEqual({ ok: true, value: "<p>.</p>" });
    expect(print(on(long), ["=", "]]"])).toEqual({ ok: true, value: "[=[]]]=]" });
    expect(print(on(long), ["", "]]"]).ok).toBe(false);
  });

  test("it holds only a string, a number or a boolean", () => {
    expect(() => on(level.bind(succeed([]) as Parser<never>, "a")).parse("a")).toThrow(
      GrammarError,
    );
    expect(() => slot("s", undefined)).toThrow(/holds only a string/);
    expect(() => level.with({}, "a")).toThrow(/holds only a string/);
  });
});
