// The combinators that look for something: an end, or whichever part is next.
import {
  anyChar,
  anyOrder,
  between,
  complete,
  eof,
  integer,
  keyword,
  lexeme,
  many,
  oneOf,
  optional,
  preceded,
  print,
  quoted,
  recover,
  seq,
  takeUntil,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

describe.each(engines)("%s", (_, on) => {
  test("takeUntil stops at the first place where its end matches, or fails", () => {
    expect(on(takeUntil("*/")).parsePrefix("a**/b*/")).toEqual({ ok: true, value: "a*", end: 2 });
    expect(on(takeUntil(/\d/)).parsePrefix("1")).toEqual({ ok: true, value: "", end: 0 });
    expect(on(takeUntil(eof)).parseOrThrow("ab")).toBe("ab");
    expect(on(takeUntil(/[\ude00b]/)).parsePrefix("😀b")).toMatchObject({ value: "😀" });
    expect(errorOf(on(takeUntil("*/")).parse("a*"))).toMatchObject({
      start: 2,
      expected: ['"*/"'],
    });
  });

  test("many stops as soon as until matches, and otherwise needs its item", () => {
    const words = on(many(lexeme(/\w+/), { until: keyword("end") }));
    expect(words.parsePrefix("a ending end b")).toEqual({
      ok: true,
      value: ["a", "ending"],
      end: 9,
    });
    expect(errorOf(words.parsePrefix("a ?"))).toMatchObject({
      start: 2,
      expected: ['"end"', "/\\w+/"],
    });
    expect(errorOf(words.parse("a end")).expected).toEqual(["end of input"]);
    expect(on(many(anyChar, { until: ".", max: 2 })).parsePrefix("abc.")).toMatchObject({ end: 2 });
    expect(errorOf(on(many(integer, { until: ".", min: 1 })).parse(".")).expected).toEqual([
      "integer",
    ]);
  });

  describe("anyOrder", () => {
    const shape = {
      size: integer,
      unit: oneOf(["px", "em"]),
      bold: optional(keyword("bold").as(true), false),
      _: optional("!"),
    };
    const font = on(anyOrder(shape, { separator: "," }));

    test("takes each part once, and yields them in the order of their keys", () => {
      expect(Object.entries(font.parseOrThrow("bold,px,!,1"))).toEqual([
        ["size", 1],
        ["unit", "px"],
        ["bold", true],
      ]);
      expect(font.parsePrefix("em,2,")).toEqual({
        ok: true,
        value: { size: 2, unit: "em", bold: false },
        end: 4,
      });
      expect(font.parsePrefix("2,embold")).toMatchObject({ value: { bold: false }, end: 4 });
      expect(
        on(anyOrder({ x: integer, y: integer }, { separator: " " })).parseOrThrow("1 2"),
      ).toEqual({ x: 1, y: 2 });
    });

    test("says what is repeated or missing", () => {
      expect(errorOf(font.parsePrefix("px,1,em"))).toMatchObject({
        message: '"unit" is repeated; it may be given only once',
        start: 5,
        end: 7,
        related: [{ start: 0, end: 2 }],
      });
      expect(errorOf(font.parse("1")).message).toBe(
        'expected ",", found end of input; "unit" is missing',
      );
    });

    test("misses a part that matches nothing, but only after a separator", () => {
      expect(
        errorOf(on(anyOrder({ a: "a", b: eof }, { separator: "," })).parsePrefix("a,")).message,
      ).toBe('"b" is missing');
    });

    test("offers only what is still owed, prints and recovers", () => {
      expect(complete(font, "px,1,").map(({ text }) => text)).toEqual(["!", "bold"]);
      expect(print(font, { size: 1, unit: "em", bold: false })).toEqual({
        ok: true,
        value: "1,em",
      });
      const field = (key: string) =>
        preceded(key, recover(integer, { until: ",", fallback: () => null }));
      const point = on(anyOrder({ x: field("x"), y: field("y") }, { separator: "," }));
      expect(point.parse("y?,x?")).toMatchObject({
        errors: [{ start: 1 }, { start: 4 }],
        partial: { x: null, y: null },
      });
    });
  });

  test("oneOf yields the text as the grammar spells it", () => {
    expect(on(oneOf(["In", "Into"], { ignoreCase: true })).parseOrThrow("iNTO")).toBe("Into");
  });

  test("a doubled quote stands for one", () => {
    const sql = on(quoted({ quote: "'", doubled: true }));
    expect(["''", "''''", "'a''b\\'", "'a\nb'"].map((text) => sql.parseOrThrow(text))).toEqual([
      "",
      "'",
      "a'b\\",
      "a\nb",
    ]);
    expect(errorOf(sql.parse("'a''")).related).toMatchObject([{ start: 0, end: 1 }]);
    expect(print(sql, "it's \\")).toEqual({ ok: true, value: "'it''s \\'" });
    const both = on(quoted({ doubled: true, escapes: { n: "\n" } }));
    expect(both.parseOrThrow('"a""\\n\\""')).toBe('a"\n"');
    expect(errorOf(on(seq(sql, between("(", sql, ")"))).parse("'a'?")).expected).toEqual(['"("']);
  });
});
