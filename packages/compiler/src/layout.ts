import { type AltNode, childrenOf, type Node } from "@pairsec/core/graph";

// Sizes are counts of inlined nodes. Copying only small nodes keeps the code in proportion to the
// graph, and the engines do not optimise very large functions.
const MOST_TO_COPY = 24;
const MOST_TO_INLINE = 160;

/** Beyond this, testing each branch in turn is slower than a trie and a call. */
const MOST_INLINE_BRANCHES = 12;

export function isWide({ branches }: AltNode): boolean {
  return branches.length > MOST_INLINE_BRANCHES;
}

/** Beyond this, the branches of a choice share their code where they can: see templates.ts. */
const MOST_SEPARATE_BRANCHES = 48;

export function isCrowded({ branches }: AltNode): boolean {
  return branches.length > MOST_SEPARATE_BRANCHES;
}

/** Where the code for each node goes. */
export interface Layout {
  /** Whether the node is in the part of the graph that is compiled at all. */
  includes(node: Node): boolean;
  /** Whether the node gets a function of its own, rather than being written out where it is used. */
  isOutlined(node: Node): boolean;
}

export function layOut(nodes: ReadonlySet<Node>): Layout {
  const uses = new Map<Node, number>();
  for (const node of nodes)
    for (const child of childrenOf(node)) uses.set(child, (uses.get(child) ?? 0) + 1);

  const sizes = new Map<Node, number>();
  const sizeOf = (node: Node): number => {
    let size = sizes.get(node);
    if (size === undefined) {
      const inside = node.kind === "alt" && isWide(node) ? [] : childrenOf(node);
      size = inside.reduce((sum, child) => sum + (isOutlined(child) ? 1 : sizeOf(child)), 1);
      sizes.set(node, size);
    }
    return size;
  };
  const isOutlined = (node: Node): boolean => {
    if (
      node.kind === "rule" ||
      (node.kind === "gap" && node.isSkipper) ||
      (node.kind === "alt" && isWide(node))
    )
      return true;
    return sizeOf(node) > ((uses.get(node) ?? 0) > 1 ? MOST_TO_COPY : MOST_TO_INLINE);
  };
  return { includes: (node: Node): boolean => nodes.has(node), isOutlined };
}
