import assert from "node:assert/strict";
import type { SyntaxTree } from "pairsec/syntax";
import { type Contestant, megabytes, type Suite } from "../../src/suite.ts";
import { type Documents, inputs, lezerFor, oursFor } from "./documents.ts";

function ours(isCompiled: boolean): Contestant<Documents> {
  return async ({ language, texts }) => {
    const [{ parseTree }, parser] = [
      await import("pairsec/syntax"),
      await oursFor(language, isCompiled),
    ];
    return {
      run: () => texts.map((text) => parseTree(parser, text)),
      check(trees: SyntaxTree[]) {
        for (const [index, { root, errors }] of trees.entries())
          assert.deepEqual(
            [errors, root.children.map(({ text }) => text).join("")],
            [[], texts[index]],
          );
      },
    };
  };
}

/** A fresh syntax tree of valid text. Both sides make their nodes only when those are asked for. */
export const suite: Suite<Documents> = {
  inputs,
  size: ({ texts }) => megabytes(texts.join("")),
  unit: "MB",
  expected: () => undefined,
  contestants: {
    compiled: ours(true),
    interpreted: ours(false),
    async lezer({ language, texts }) {
      const parser = await lezerFor(language);
      return {
        run: () => texts.map((text) => parser.parse(text)),
        check: (trees: { length: number }[]) =>
          assert(texts.every((text, index) => trees[index].length === text.length)),
      };
    },
  },
  targets: [
    { of: "compiled", to: "lezer", eachAtLeast: 3, aim: 5 },
    { of: "interpreted", to: "lezer" },
  ],
};
