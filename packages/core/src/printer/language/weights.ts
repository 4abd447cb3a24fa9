import { childrenOf } from "../../graph/children.ts";
import type { Node } from "../../graph/node.ts";
import { Search } from "../spelling/search.ts";
import { isToken } from "./shapes.ts";

/** A line break is lighter than any token, so of `alt(";", lineEnd)` it is the one that prints. */
export const LINE_END = 0.5;
/** What holds only in some places, as a `peek` or `eof` does, is heavier than what can be spelt anywhere. */
const CONDITIONAL = 1000;
const UNSPELLABLE = 1_000_000;
/** A function that makes rules describes an endless graph. */
const MOST_OPEN = 50;

const known: WeakMap<Node, number> = /* @__PURE__ */ new WeakMap();

/** How much a dropped part of a language prints, at the least. Of a choice, the lightest branch is taken. */
export function weightOf(node: Node): number {
  let weight = known.get(node);
  if (weight === undefined) {
    weight = weigh(node, new Set(), new Map());
    known.set(node, weight);
  }
  return weight;
}

function weigh(node: Node, open: Set<Node>, weighed: Map<Node, number>): number {
  const of = (part: Node): number => weigh(part, open, weighed);
  if (isToken(node)) {
    const spelling = new Search(false, true, undefined).shortest(node.parts[0]);
    return spelling === undefined ? UNSPELLABLE : spelling.length;
  }
  switch (node.kind) {
    case "gap":
      return node.endsLine ? LINE_END : 0;
    case "eof":
      return CONDITIONAL;
    case "look":
      return node.negated ? 0 : CONDITIONAL;
    case "alt":
      return Math.min(...node.branches.map(of));
    case "repeat":
      return node.min && node.min * of(node.inner);
    case "rule": {
      if (open.has(node) || open.size >= MOST_OPEN) return Infinity;
      open.add(node);
      const weight = weighed.get(node) ?? of(node.written());
      open.delete(node);
      weighed.set(node, weight);
      return weight;
    }
    default:
      return childrenOf(node).reduce((sum, child) => sum + of(child), 0);
  }
}
