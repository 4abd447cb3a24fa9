// What the code for a grammar must attend to, beyond positions and values. Most grammars need neither.
import { childrenOf, isExtent, type Node } from "@pairsec/core/graph";

export interface Needs {
  /** Whether it measures extents or reads a language, and so keeps `run.gap` as the interpreter does. */
  readonly keepsGaps: boolean;
  /** Whether it passes gaps and does not keep them, so that it cannot run inside another's extent. */
  readonly losesGaps: boolean;
  /** Whether `node` may fail inside brackets, and so hold their opener. */
  mayHold(node: Node): boolean;
}

export function needsOf(nodes: ReadonlySet<Node>): Needs {
  const parents = new Map<Node, Node[]>([...nodes].map((node) => [node, []]));
  const holders = new Set<Node>();
  let [keepsGaps, hasGaps] = [false, false];
  for (const node of nodes) {
    const children = childrenOf(node);
    // What a continuation returns is not known, nor what lies beyond the rules that are compiled.
    const isOpen = node.kind === "dependent" || children.some((child) => !nodes.has(child));
    if (isOpen || node.kind === "brackets") holders.add(node);
    for (const child of children) parents.get(child)?.push(node);
    keepsGaps ||= needsGaps(node);
    hasGaps ||= isOpen || node.kind === "gap";
  }
  for (const node of holders) for (const parent of parents.get(node) ?? []) holders.add(parent);
  return {
    keepsGaps,
    losesGaps: hasGaps && !keepsGaps,
    mayHold: (node: Node): boolean => holders.has(node) || !nodes.has(node),
  };
}

function needsGaps(node: Node): boolean {
  return isExtent(node) || node.kind === "layout" || (node.kind === "gap" && node.isSkipper);
}
