import { nodeTableOf } from "../analysis/expression.ts";
import { reachableFrom } from "../graph/children.ts";
import { mediumIn } from "../graph/medium.ts";
import type { Node } from "../graph/node.ts";
import type { Traits } from "./job.ts";

const known: WeakMap<Node, Traits> = /* @__PURE__ */ new WeakMap();

export function traitsOf(root: Node): Traits {
  let traits = known.get(root);
  if (!traits) {
    traits = { medium: mediumIn(root), isTree: [...reachableFrom(root)].some(isOfTree) };
    known.set(root, traits);
  }
  return traits;
}

function isOfTree(node: Node): boolean {
  if (node.kind === "lexical") return node.role === "language";
  return node.kind === "capture" ? node.as === "node" : nodeTableOf(node) !== undefined;
}
