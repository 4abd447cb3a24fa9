// Writes the trees of the documents that the languages suite reads.
import assert from "node:assert/strict";
import { type Contestant, megabytes, type Suite } from "../../src/suite.ts";
import { type Documents, inputs } from "../languages/inputs.ts";
import { grammarOf, parseAll } from "../languages/ours.ts";

const verified: Contestant<Documents> = async (documents) => {
  const { print } = await import("pairsec");
  const { compile } = await import("pairsec/compile");
  // Only the read-back runs generated code.
  const parser = compile(await grammarOf(documents.language));
  const trees = parseAll(parser, documents);
  return {
    run: () => trees.map((tree) => print(parser, tree)),
    check: (results: { ok: boolean }[]) => assert(results.every(({ ok }) => ok)),
  };
};

const graphqlJs: Contestant<Documents> = async ({ texts }) => {
  const { parse, print } = await import("graphql");
  const trees = texts.map((text) => parse(text));
  return {
    run: () => trees.map((tree) => print(tree)),
    check: (results: string[]) => assert(results.every((text) => parse(text).definitions.length)),
  };
};

export const suite: Suite<Documents> = {
  inputs,
  size: ({ texts }) => megabytes(texts.join("")),
  unit: "MB",
  expected: () => undefined,
  contestants: { verified, "graphql-js": graphqlJs },
  reads: { "graphql-js": ["schema", "queries"] },
  targets: [{ of: "verified", to: "graphql-js" }],
};
