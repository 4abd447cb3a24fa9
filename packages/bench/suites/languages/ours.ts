import { isDeepStrictEqual } from "node:util";
import type { Parser } from "pairsec";
import type { Documents, Language } from "./inputs.ts";

/** The example's grammar, as it is. */
export async function grammarOf(language: Language): Promise<Parser<unknown>> {
  if (language === "lua") return (await import("@pairsec/examples/lua/grammar.ts")).lua;
  if (language === "python") return (await import("@pairsec/examples/python/grammar.ts")).python;
  return (await import("@pairsec/examples/graphql/grammar.ts")).graphql;
}

export function parseAll(parser: Parser<unknown>, { texts }: Documents): unknown[] {
  return texts.map((text) => parser.parseOrThrow(text));
}

/** The examples' own tests hold the interpreter's trees to those of a judge. */
export function checkTrees(grammar: Parser<unknown>, documents: Documents, trees: unknown): void {
  if (!isDeepStrictEqual(trees, parseAll(grammar, documents))) throw new Error("wrong result");
}
