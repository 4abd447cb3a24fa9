// Follows the printer's way through a grammar, and asks it about each node on that way.

import { childrenOf, type Node, oneWay, usesPart } from "@pairsec/core/graph";
import { alwaysRejects } from "../graph/probe.ts";
import type { Survey } from "../graph/survey.ts";
import type { Fault } from "./fault.ts";

export function unprintableParts(root: Node, graph: Survey): Fault[] {
  const faults: Fault[] = [];
  const report = (node: Node, message: string): void => {
    faults.push({ code: "unprintable", node, message });
  };

  const kept = new Set([root]);
  const dropped = new Set<Node>();
  for (const node of kept) {
    const obstacle = oneWay(node);
    if (obstacle) report(node, obstacle);
    if (node.kind === "look" || (node.kind === "capture" && node.as === "slice")) continue;
    for (const [index, child] of childrenOf(node).entries()) {
      if (!graph.nodes.has(child)) continue;
      const isDropped =
        node.kind === "seq" ? !usesPart(node, index) : node.kind === "repeat" && index > 0;
      (isDropped ? dropped : kept).add(child);
    }
  }

  // A dropped part needs only one spelling, so a primitive in it matters only if none avoids it.
  const spellable = spellableIn(graph);
  for (const node of dropped) {
    if (spellable.has(node)) continue;
    const obstacle = oneWay(node, true);
    if (obstacle) report(node, obstacle);
    for (const child of graph.children(node)) dropped.add(child);
  }
  return faults;
}

function spellableIn(graph: Survey): Set<Node> {
  const spellable = new Set<Node>();
  const isSpellable = (node: Node): boolean => {
    if (node.kind === "spelling" || node.kind === "look") return true;
    if (oneWay(node, true) || alwaysRejects(node)) return false;
    if (node.kind === "alt") return node.branches.some((branch) => spellable.has(branch));
    if (node.kind === "repeat" && node.min < 2) return node.min === 0 || spellable.has(node.inner);
    if (node.kind === "counted") return spellable.has(node.count);
    return graph.children(node).every((child) => spellable.has(child));
  };
  graph.settle((node: Node): boolean => {
    const isNew = !spellable.has(node) && isSpellable(node);
    if (isNew) spellable.add(node);
    return isNew;
  });
  return spellable;
}
