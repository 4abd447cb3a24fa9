import type { Parser } from "pairsec";
import { type Contestant, megabytes, type Suite } from "../../src/suite.ts";
import { writeGenerated } from "./generated.ts";
import { type Documents, inputs, type Language } from "./inputs.ts";
import { checkTrees, grammarOf, parseAll } from "./ours.ts";
import { graphqlJs, graphqlWeb, lezer, luaparse } from "./peers.ts";

type Engine = (grammar: Parser<unknown>, language: Language) => Promise<Parser<unknown>>;

function ours(engine: Engine): Contestant<Documents> {
  return async (documents) => {
    const grammar = await grammarOf(documents.language);
    const parser = await engine(grammar, documents.language);
    return {
      run: () => parseAll(parser, documents),
      check: (trees) => checkTrees(grammar, documents, trees),
    };
  };
}

export const suite: Suite<Documents> = {
  inputs,
  size: ({ texts }) => megabytes(texts.join("")),
  unit: "MB",
  expected: () => undefined,
  contestants: {
    compiled: ours(async (grammar) => (await import("pairsec/compile")).compile(grammar)),
    precompiled: ours(async (grammar, language) => {
      const generated = (await import(writeGenerated(language))).default;
      return (await import("pairsec")).precompiled(grammar, generated, { strict: true });
    }),
    interpreted: ours(async (grammar) => grammar),
    "graphql-js": graphqlJs,
    "graphql.web": graphqlWeb,
    luaparse,
    lezer,
  },
  reads: {
    "graphql-js": ["schema", "queries"],
    "graphql.web": ["queries"],
    luaparse: ["lua"],
    lezer: ["python"],
  },
  targets: [
    { of: "compiled", to: "graphql-js", eachAtLeast: 1.5, aim: 2 },
    { of: "compiled", to: "graphql.web", aim: 1 },
    { of: "compiled", to: "luaparse", atLeast: 1.5, aim: 2 },
    { of: "compiled", to: "lezer", atLeast: 3 },
    { of: "precompiled", to: "compiled", atLeast: 0.95 },
    { of: "interpreted", to: ["graphql-js", "luaparse", "lezer"], eachAtLeast: 0.5 },
  ],
};
