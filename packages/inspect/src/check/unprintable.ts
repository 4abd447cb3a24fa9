// Follows the printer's way through a grammar, and asks it about each node on that way.

import {
  childrenOf,
  isLeaf,
  MIXED_TABLE,
  type Node,
  nodeTableOf,
  oneWay,
  usesPart,
} from "@pairsec/core/graph";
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
    const table = nodeTableOf(node);
    if (table?.hasFunctions) report(node, MIXED_TABLE);
    for (const [index, child] of (table
      ? [table.atom, ...table.rows.map(({ sign }) => sign)]
      : childrenOf(node)
    ).entries()) {
      const use = graph.nodes.has(child) ? useOf(node, index) : "unseen";
      if (use !== "unseen") (use === "dropped" ? dropped : kept).add(child);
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

/** What the printer does with child `index`: print a value, find any spelling, or not go there. */
function useOf(node: Node, index: number): "kept" | "dropped" | "unseen" {
  if (isLeaf(node)) return "unseen";
  switch (node.kind) {
    case "seq":
      return usesPart(node, index) ? "kept" : "dropped";
    case "repeat":
      return index > 0 ? "dropped" : "kept";
    case "until":
    case "look":
    case "pointer":
      return "unseen";
    case "capture":
      return node.as === "slice" ? "unseen" : "kept";
    case "dependent":
    case "alt":
    case "cut":
    case "operators":
    case "map":
    case "label":
    case "tap":
    case "spelling":
    case "rule":
    case "recover":
    case "compiled":
    case "reparse":
    case "window":
    case "counted":
    case "gap":
    case "anyOrder":
    case "slot":
    case "growth":
    case "brackets":
    case "lexical":
    case "layout":
    case "tagged":
      return "kept";
  }
}

function spellableIn(graph: Survey): Set<Node> {
  const spellable = new Set<Node>();
  const isSpellable = (node: Node): boolean => {
    if (node.kind === "spelling" || node.kind === "look" || node.kind === "pointer") return true;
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
