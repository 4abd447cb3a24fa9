import {
  childrenOf,
  componentsOf,
  type Medium,
  type Node,
  ownMediumOf,
  reachableFrom,
} from "@pairsec/core/graph";

/** What findings and productions call the part of a grammar that is outside every rule. */
export const START = "start";

/** A grammar's graph, cut to a finite size. */
export interface Survey {
  /** Nearest to the root first. */
  readonly nodes: ReadonlySet<Node>;
  /** Each node after its children, except on a cycle. */
  readonly postOrder: readonly Node[];
  /** Whether some rules were left out, as they are from an endless graph. */
  readonly isCut: boolean;
  readonly medium: Medium | undefined;
  /** Those that are among `nodes`. */
  children(node: Node): readonly Node[];
  /** The name of the innermost rule on a shortest path from the root to `node`, itself included. */
  ownerOf(node: Node): string | undefined;
  /** Finds a fixed point: calls `update` on each node, and again after it changed a child. */
  settle(update: (node: Node) => boolean): void;
}

export function survey(root: Node, partsOf: typeof childrenOf = childrenOf): Survey {
  const nodes = reachableFrom(root, partsOf);
  const children = (node: Node): Node[] => partsOf(node).filter((child) => nodes.has(child));
  const owners = new Map<Node, string | undefined>([[root, undefined]]);
  let isCut = false;
  let medium: Medium | undefined;
  for (const node of nodes) {
    medium ??= ownMediumOf(node);
    if (node.kind === "rule") owners.set(node, node.name);
    for (const child of partsOf(node)) {
      if (!nodes.has(child)) isCut = true;
      else if (!owners.has(child)) owners.set(child, owners.get(node));
    }
  }
  const postOrder = componentsOf(nodes, children).flat();

  const settle = (update: (node: Node) => boolean): void => {
    const parents = new Map<Node, Node[]>(postOrder.map((node) => [node, []]));
    for (const node of nodes) for (const child of children(node)) parents.get(child)?.push(node);
    const pending = new Set(postOrder);
    for (const node of pending) {
      pending.delete(node);
      if (update(node)) for (const parent of parents.get(node) ?? []) pending.add(parent);
    }
  };

  return {
    nodes,
    postOrder,
    settle,
    isCut,
    medium,
    children,
    ownerOf: (node: Node): string | undefined => owners.get(node),
  };
}
