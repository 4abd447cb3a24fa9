import type { AltNode, Node } from "@pairsec/core/graph";
import { holdsSeed } from "./edges.ts";
import type { Shapes } from "./shapes.ts";

// Sizes are about the number of tests that a node makes. Copying only small nodes keeps the code in
// proportion to the graph. And an engine optimises a small function sooner, and has less to redo when it
// takes a branch for the first time.
const MOST_TO_COPY = 8;
const MOST_TO_INLINE = 40;
/** In a choice that is larger than that, so is a branch of more than this. */
const MOST_IN_BRANCH = 8;
/** All the copies of a node that is larger than that may come to this much. */
const MOST_IN_COPIES = 30;

/** Beyond this, the branches of a choice have no bit each in one word, and a trie picks among them. */
export const MOST_INLINE_BRANCHES = 30;

export function isWide({ branches }: AltNode): boolean {
  return branches.length > MOST_INLINE_BRANCHES;
}

/** Beyond this, the branches of a choice share their code where they can: see templates.ts. */
const MOST_SEPARATE_BRANCHES = 48;

export function isCrowded({ branches }: AltNode): boolean {
  return branches.length > MOST_SEPARATE_BRANCHES;
}

/**
 * Makes the test of whether a node of `graph` gets a function of its own, rather than being written out
 * where it is used. Those in `kept` always do.
 */
export function layOut(
  graph: ReadonlySet<Node>,
  { partsOf }: Shapes,
  kept: ReadonlySet<Node>,
): (node: Node) => boolean {
  const uses = new Map<Node, number>();
  for (const node of graph)
    for (const part of partsOf(node)) uses.set(part, (uses.get(part) ?? 0) + 1);

  /** The bodies of rules, which head a function already; and the branches that a large choice calls. */
  const [bodies, splitOff] = [new Set<Node>(), new Set<Node>()];
  const sizes = new Map<Node, number>();
  const sum = (node: Node, parts: readonly Node[]): number =>
    parts.reduce((size, part) => size + (isOutlined(part) ? 1 : sizeOf(part)), ownSize(node));
  const sizeOf = (node: Node): number => {
    if (!sizes.has(node)) {
      const parts = node.kind === "alt" && isWide(node) ? [] : partsOf(node);
      if (node.kind === "alt" && sum(node, parts) > MOST_TO_INLINE)
        for (const part of parts)
          if (!isOutlined(part) && sizeOf(part) > MOST_IN_BRANCH) splitOff.add(part);
      sizes.set(node, sum(node, parts));
    }
    return sizes.get(node) as number;
  };
  const isOutlined = (node: Node): boolean => {
    if (node.kind === "rule" || kept.has(node) || splitOff.has(node)) return true;
    if ((node.kind === "gap" && node.isSkipper) || (node.kind === "alt" && isWide(node)))
      return true;
    const [size, count] = [sizeOf(node), uses.get(node) ?? 0];
    const isLarge =
      count > 1
        ? size > MOST_TO_COPY || size * count > MOST_IN_COPIES
        : size > MOST_TO_INLINE && !bodies.has(node);
    return isLarge && size > 3 && !holdsSeed(node);
  };
  for (const node of graph) if (node.kind === "rule") bodies.add(partsOf(node)[0]);
  for (const node of graph) if (node.kind === "alt") sizeOf(node);
  return isOutlined;
}

function ownSize(node: Node): number {
  switch (node.kind) {
    case "succeed":
    case "seq":
      return 0.25;
    case "literal":
      return 1 + Math.floor(node.text.length / 3) + (node.notBefore ? 1 : 0);
    case "regex":
      return 2 + Math.min(node.pattern.source.length / 4, 16);
    case "chars":
    case "repeat":
      return 3;
    case "alt":
      return node.branches.length;
    default:
      return 1;
  }
}
