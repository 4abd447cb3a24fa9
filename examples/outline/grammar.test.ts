import { engines, errorOf } from "@pairsec/testing";
import fc from "fast-check";
import { complete, integer } from "pairsec";
import { describe, expect, test } from "vitest";
import { block } from "./block.ts";
import { type Item, outline } from "./grammar.ts";

const shape = (items: Item[]): string =>
  items
    .map(({ title, children }) => (children.length ? `${title}(${shape(children)})` : title))
    .join();

describe.each(engines)("outline, %s", (_, on) => {
  const parser = on(outline);

  test.each([
    ["", ""],
    [" \n\t\n", ""],
    ["a\n  b\n    c\n  d\ne", "a(b(c),d),e"],
    ["a\n b\n     c\nd\n   e\n", "a(b(c)),d(e)"],
    ["\n  a b \r\n\r\n \r\n  \tc\r  d\n      ", "a b(c),d"],
    ["TODO\n  TODO.md\n  DONE  ", "TODO(TODO.md,DONE)"],
  ])("%j is %s", (text, expected) => {
    expect(shape(parser.parseOrThrow(text))).toBe(expected);
  });

  test("a title may follow a status", () => {
    expect(parser.parseOrThrow("TODO  pack\n\tDONE socks")).toEqual([
      {
        status: "TODO",
        title: "pack",
        children: [{ status: "DONE", title: "socks", children: [] }],
      },
    ]);
  });

  test.each([
    ["a\n    b\n  c\nd", 3, 3],
    ["a\n b\n   c\n  d", 4, 3],
    ["  a\nb", 2, 1],
    ["a\n\tb\n        c", 3, 9],
  ])("%j is misaligned at %i:%i", (text, line, column) => {
    expect(errorOf(parser.parse(text))).toMatchObject({
      line,
      column,
      message: expect.stringContaining("indented like none"),
    });
  });

  test("agrees with a stack of margins", () => {
    const agrees = (widths: number[]) => {
      const open = [0];
      const depths = [0];
      for (const width of widths) {
        if (width > open[open.length - 1]) open.push(width);
        else open.length = open.indexOf(width) + 1;
        if (!open.length) break;
        depths.push(open.length - 1);
      }
      const result = parser.parse(
        [0, ...widths].map((width) => `${" ".repeat(width)}x`).join("\n"),
      );
      const depthsOf = (items: Item[], depth: number): number[] =>
        items.flatMap(({ children }) => [depth, ...depthsOf(children, depth + 1)]);
      expect(result.ok ? depthsOf(result.value, 0) : errorOf(result).line).toEqual(
        open.length ? depths : depths.length + 1,
      );
    };
    fc.assert(fc.property(fc.array(fc.nat(4)), agrees), { seed: 1, numRuns: 300 });
  });

  test("a long outline uses no stack, and too deep a one is a limit", () => {
    expect(parser.parseOrThrow("a\n b\n".repeat(10_000))).toHaveLength(10_000);
    const stairs = (steps: number) =>
      Array.from({ length: steps }, (_, n) => `${" ".repeat(n)}x`).join("\n");
    expect(parser.parse(stairs(500)).ok).toBe(true);
    expect(errorOf(parser.parse(stairs(1100))).kind).toBe("limit");
  });

  test.each([
    ["a\n  b\n    D", ["DONE"], 3],
    ["a\n  b\nTO", ["TODO"], 1],
    ["a\n  ", ["DONE", "TODO"], 2],
  ])("completes %j", (text, texts, depth) => {
    const offers = complete(parser, text).filter((offer) => offer.text);
    expect(offers.map((offer) => offer.text)).toEqual(texts);
    expect(offers[0].context).toHaveLength(depth);
  });

  test("offers nothing on a misaligned line", () => {
    expect(complete(parser, "a\n    b\n  T")).toEqual([]);
  });

  test("block takes any line, and a bad line is not blamed on its margin", () => {
    const total = (own: number, below: number[]) => below.reduce((sum, n) => sum + n, own);
    const totals = on(block(integer, total));
    expect(totals.parseOrThrow("1\n 2\n 3\n4")).toEqual([6, 4]);
    expect(errorOf(totals.parse("1\n 2\n x"))).toMatchObject({
      message: 'expected indentation, integer or end of input, found "x"',
      context: ["block", "block"],
    });
    expect(errorOf(totals.parse("1x")).expected).toContain("line break");
  });
});
