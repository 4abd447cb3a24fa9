// Each yields a tree of its own shape. One that returns has accepted the text, and ends where it does.
import assert from "node:assert/strict";
import type { Trial } from "../../src/suite.ts";
import type { Documents } from "./inputs.ts";

function trialOf<Tree>(
  { texts }: Documents,
  parse: (text: string) => Tree,
  isWhole: (tree: Tree, text: string) => boolean,
): Trial {
  return {
    run: () => texts.map((text) => parse(text)),
    check: (trees: Tree[]) => assert(texts.every((text, index) => isWhole(trees[index], text))),
  };
}

export async function graphqlJs(documents: Documents): Promise<Trial> {
  const { parse } = await import("graphql");
  return trialOf(documents, parse, (tree, text) => tree.loc?.end === text.length);
}

export async function graphqlWeb(documents: Documents): Promise<Trial> {
  const { parse } = await import("@0no-co/graphql.web");
  return trialOf(documents, parse, (tree) => tree.definitions.length > 0);
}

export async function luaparse(documents: Documents): Promise<Trial> {
  const { parse } = (await import("luaparse")).default;
  const read = (text: string): { type: string } =>
    parse(text, { luaVersion: "5.3", ranges: true, comments: false });
  return trialOf(documents, read, (tree) => tree.type === "Chunk");
}

export async function lezer(documents: Documents): Promise<Trial> {
  const { parser } = await import("@lezer/python");
  const read = (text: string): { length: number } => parser.parse(text);
  return trialOf(documents, read, (tree, text) => tree.length === text.length);
}
