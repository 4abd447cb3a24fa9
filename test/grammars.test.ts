import { readEbnf } from "@pairsec/testing";
import { foldersWith } from "@pairsec/tooling/project";
import type { Parser } from "pairsec";
import { check, toEbnf, toRailroad } from "pairsec/inspect";
import { expect, test } from "vitest";

test.each(foldersWith("examples", "grammar.ts"))(
  "the grammars of %s are clean, and can be drawn",
  async (name) => {
    const exports: Record<string, Parser<unknown, never>> = await import(
      `../examples/${name}/grammar.ts`
    );
    const parsers = Object.entries(exports).filter(
      ([, value]) => typeof value?.parsePrefix === "function",
    );
    expect(parsers.map(([key]) => key)).toContain(name);
    for (const [, parser] of parsers) {
      expect(check(parser)).toEqual([]);
      expect(readEbnf(toEbnf(parser)).undefinedSymbols).toEqual([]);
      expect(toRailroad(parser)).not.toContain("NaN");
    }
  },
);

test.each(["json", "png", "wasm", "graphql", "lua", "python"])("%s is printable", async (name) => {
  const exports = await import(`../examples/${name}/grammar.ts`);
  expect(check(exports[name], { printable: true })).toEqual([]);
});
