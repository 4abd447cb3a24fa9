// Which parts of a grammar may record an empty branch before they have read anything. When in doubt, they may.
import { childrenOf, type Node, sharpFirstOf } from "@pairsec/core/graph";
import { isToken } from "./tokens.ts";

/** A memoised question about nodes. `doubt` is the answer where it leads back to itself. */
function question(doubt: boolean, ask: (node: Node) => boolean): (node: Node) => boolean {
  const known = new WeakMap<Node, boolean>();
  return (node: Node): boolean => {
    if (!known.has(node)) known.set(node, doubt).set(node, ask(node));
    return known.get(node) as boolean;
  };
}

/** Whether every match of a node consumes something. */
const isSolid: (node: Node) => boolean = /* @__PURE__ */ question(false, (node: Node): boolean => {
  switch (node.kind) {
    case "literal":
      return node.text !== "";
    case "chars":
    case "regex":
      return !sharpFirstOf(node).empty;
    case "alt":
      return node.branches.every(isSolid);
    case "repeat":
      return node.min > 0 && isSolid(node.inner);
    case "growth":
      return node.bases.every((base) => isSolid(base.node));
    case "reparse":
      return isSolid(node.source);
    case "layout":
      return node.role !== "line" && isSolid(node.inner);
    case "look":
    case "until":
    case "anyOrder":
      return false;
    default:
      return childrenOf(node).some(isSolid);
  }
});

export const leadsEmpty: (node: Node) => boolean = /* @__PURE__ */ question(
  true,
  (node: Node): boolean => {
    if (node.kind === "gap" || node.kind === "look" || isToken(node)) return false;
    const parts = childrenOf(node);
    switch (node.kind) {
      case "rule":
      case "dependent":
        return !isSolid(parts[0]) || leadsEmpty(parts[0]);
      case "capture":
        return (node.as !== "span" && !isSolid(node)) || leadsEmpty(node.inner);
      case "growth":
        return node.bases.some((base) => !isSolid(base.node) || leadsEmpty(base.node));
      case "seq":
      case "slot":
        for (const part of parts) {
          if (leadsEmpty(part)) return true;
          if (isSolid(part)) break;
        }
        return false;
      default:
        return parts.some(leadsEmpty);
    }
  },
);
