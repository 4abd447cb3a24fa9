import type { Parser } from "@pairsec/core";
import { type Node, nodeOf } from "@pairsec/core/graph";
import { FORMAT, inventoryOf, uncompiled } from "@pairsec/core/runtime";
import { stringLiteral } from "@pairsec/core/text";
import { programFor } from "./program.ts";

/** An expression for what `precompiled` takes: the code that `compile` would evaluate for `parser`. */
export function generatedFor(parser: Parser<unknown, never>): string {
  const root: Node = uncompiled(nodeOf(parser));
  const { source, constants } = programFor(root);
  const { parts, fingerprint } = inventoryOf(root);
  const taken = constants.map((value): string => {
    if (typeof value === "string") return stringLiteral(value);
    if (!parts.has(value))
      throw new Error("generated code refers to what is no part of its grammar");
    return `G[${parts.get(value)}]`;
  });
  return `{ format: ${FORMAT}, grammar: "${fingerprint}", link(G, R) {
const K = [${taken.join()}];
${source}
} }`;
}
