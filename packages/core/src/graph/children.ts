import type { AltNode, Leaf, Node, SeqNode } from "./node.ts";

const LEAVES: Readonly<Record<Leaf["kind"], true>> = {
  literal: true,
  chars: true,
  regex: true,
  eof: true,
  succeed: true,
  primitive: true,
  token: true,
  field: true,
  held: true,
  seed: true,
};

export function isLeaf(node: Node): node is Leaf {
  return node.kind in LEAVES;
}

/** The nodes that `node` matches with, in order. What a continuation may return is not known. */
export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "seq":
      return node.parts;
    case "alt":
      return node.branches;
    case "rule":
      return [node.body()];
    case "repeat":
      return node.separator ? [node.inner, node.separator] : [node.inner];
    case "reparse":
      return [node.source, node.inner];
    case "window":
      return [node.length, node.inner];
    case "counted":
      return [node.count, node.inner];
    case "slot":
      return [node.first, node.inner];
    case "growth":
      return [...node.bases, ...node.extensions].map((shoot) => shoot.node);
    default:
      node.kind satisfies Childless | WithOneChild;
      return "inner" in node ? [node.inner] : [];
  }
}

// Types, and not more cases, as every bundle holds this walk. A new kind must still be decided about.
type Childless = Leaf["kind"];
type WithOneChild =
  | "dependent"
  | "cut"
  | "operators"
  | "look"
  | "capture"
  | "map"
  | "label"
  | "spelling"
  | "recover"
  | "compiled"
  | "tagged"
  | "pointer"
  | "gap"
  | "until"
  | "anyOrder"
  | "brackets"
  | "lexical"
  | "layout"
  | "tap";

/** Whether the value of part `index` is in the value of the sequence. */
export function usesPart({ pick, keys }: SeqNode, index: number): boolean {
  return keys ? keys[index] !== undefined : (pick ?? index) === index;
}

/** Whether `node` yields offsets that leave out the gaps at its ends. */
export function isExtent(node: Node): boolean {
  return node.kind === "capture" && (node.as === "extent" || node.as === "node");
}

/** A function that makes a new rule for each level of nesting describes an endless graph. */
export const MOST_RULES = 10_000;

/**
 * Every node that `root` reaches, once each, nearest first, using no stack. It leaves out the rules
 * after the first `MOST_RULES`, and what only they reach.
 */
export function reachableFrom(root: Node, partsOf: typeof childrenOf = childrenOf): Set<Node> {
  const found = new Set<Node>([root]);
  let rules = 0;
  for (const node of found) {
    for (const child of partsOf(node)) {
      if (!found.has(child) && (child.kind !== "rule" || rules++ < MOST_RULES)) found.add(child);
    }
  }
  return found;
}

/** Whether a choice ends in a branch that matches nothing and cannot fail, as an `optional` does. */
export function hasFallback({ branches }: AltNode): boolean {
  return branches.at(-1)?.kind === "succeed";
}
