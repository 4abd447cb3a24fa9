import { integer, sepBy } from "@pairsec/core";
import { expectTypeOf, test } from "vitest";
import { type Edit, parseTree, type Repaired, repair, type SyntaxNode } from "../src/index.ts";

test("repair gives the parser's value, if any", () => {
  expectTypeOf(repair(sepBy(integer, ","), "")).toEqualTypeOf<{
    value?: number[];
    errors: Repaired[];
  }>();
  expectTypeOf(repair("a", "").value).toEqualTypeOf<"a" | undefined>();
});

test("a fix is a list of edits, which a tree takes", () => {
  const tree = parseTree(/a/, "");
  expectTypeOf(tree.errors[0].fix).toEqualTypeOf<readonly Edit[]>();
  expectTypeOf(tree.edit(tree.errors[0].fix).at(0)).toEqualTypeOf<SyntaxNode>();
});
