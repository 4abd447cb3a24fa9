import { childrenOf, reachableFrom } from "./children.ts";
import type { Medium } from "./input.ts";
import type { Node } from "./node.ts";

/** What `node` itself reads, whatever its children do. */
export function ownMediumOf(node: Node): Medium | undefined {
  switch (node.kind) {
    case "literal":
    case "chars":
    case "layout":
    case "regex":
      return "text";
    case "field":
    case "window":
    case "counted":
    case "tagged":
      return "bytes";
    case "token":
      return "tokens";
    case "primitive":
      return node.reads;
    case "held":
      return node.matches ? "text" : undefined;
    default:
      node.kind satisfies OfAnyMedium;
      return undefined;
  }
}

/** A type, and not more cases, as every bundle holds this walk. A new kind must still be decided about. */
type OfAnyMedium =
  | "eof"
  | "succeed"
  | "seed"
  | "seq"
  | "dependent"
  | "alt"
  | "cut"
  | "repeat"
  | "operators"
  | "look"
  | "capture"
  | "map"
  | "label"
  | "spelling"
  | "rule"
  | "recover"
  | "compiled"
  | "reparse"
  // Its part tells that it reads bytes, and its step checks.
  | "pointer"
  | "gap"
  | "until"
  | "anyOrder"
  | "slot"
  | "growth"
  | "brackets"
  | "lexical"
  | "tap";

/** Left recursion has no first leaf. */
const MOST_DEPTH = 100;

/** What `node` reads, as far as its first leaf tells. Of a window or a counted list, that of its content. */
export function mediumOf(node: Node, depth: number = 0): Medium | undefined {
  const first =
    node.kind === "window" || node.kind === "counted" ? node.inner : childrenOf(node)[0];
  return first && depth < MOST_DEPTH ? mediumOf(first, depth + 1) : ownMediumOf(node);
}

const known: WeakMap<Node, Medium | undefined> = /* @__PURE__ */ new WeakMap();

/** What `root` reads, unless all of it that can be seen works on any input. */
export function mediumIn(root: Node): Medium | undefined {
  if (!known.has(root)) known.set(root, mediumOf(root) ?? firstMediumIn(reachableFrom(root)));
  return known.get(root);
}

function firstMediumIn(nodes: Iterable<Node>): Medium | undefined {
  for (const node of nodes) {
    const medium = ownMediumOf(node) ?? mediumOf(node);
    if (medium) return medium;
  }
  return undefined;
}
