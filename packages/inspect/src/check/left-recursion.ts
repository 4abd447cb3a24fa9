import {
  cycleOf,
  cyclesOf,
  HIDDEN,
  isLeaf,
  leftRecursionMessage,
  type Node,
  type RuleNode,
} from "@pairsec/core/graph";
import { escapeControls } from "@pairsec/core/text";
import type { Survey } from "../graph/survey.ts";
import type { Emptiness } from "./emptiness.ts";
import type { Fault } from "./fault.ts";

/** The groups of nodes that can reach each other without consuming input. */
export function leftCycles(graph: Survey, emptiness: Emptiness): Map<Node, readonly Node[]>[] {
  const leading = (node: Node, countEmpty: (parts: readonly Node[]) => number): readonly Node[] => {
    if (isLeaf(node)) return [];
    const children = graph.children(node);
    const inTurn = (): readonly Node[] => children.slice(0, countEmpty(children.slice(0, -1)) + 1);
    switch (node.kind) {
      // What it leads to begins somewhere else.
      case "pointer":
        return [];
      case "growth":
      case "alt":
        return children;
      case "repeat":
        return node.max === 0 || (node.max === 1 && !node.trailing)
          ? children.slice(0, node.max)
          : inTurn();
      case "seq":
      case "dependent":
      case "cut":
      case "operators":
      case "look":
      case "capture":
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
      case "until":
      case "anyOrder":
      case "slot":
      case "brackets":
      case "lexical":
      case "layout":
      case "tagged":
        return inTurn();
    }
  };
  const mightBeEmpty = (parts: readonly Node[]): number => {
    const solid = parts.findIndex((part) => !emptiness.mightBeEmpty(part));
    return solid < 0 ? parts.length : solid;
  };

  // Structure alone clears most grammars. Only what is left is worth running.
  const suspects = new Set(cyclesOf(graph.nodes, (node) => leading(node, mightBeEmpty)).flat());
  const edges = new Map<Node, readonly Node[]>();
  for (const node of graph.nodes) {
    if (!suspects.has(node)) continue;
    const children = leading(node, (parts) => emptiness.emptyPrefix(parts));
    edges.set(
      node,
      children.filter((child) => suspects.has(child)),
    );
  }
  const edgesOf = (node: Node): readonly Node[] => edges.get(node) ?? [];
  return cyclesOf(edges.keys(), edgesOf).map(
    (cycle) => new Map(cycle.map((node) => [node, edgesOf(node)])),
  );
}

export function leftRecursion(cycle: ReadonlyMap<Node, readonly Node[]>): Fault {
  const rule = [...cycle.keys()].find((node) => node.kind === "rule") as RuleNode;
  const cameFrom = new Map<Node, Node>();
  const found = new Set<Node>([rule]);
  for (const node of found) {
    for (const child of cycle.get(node) ?? []) {
      if (!cameFrom.has(child)) cameFrom.set(child, node);
      found.add(child);
    }
  }
  const trip = [rule];
  for (let node = cameFrom.get(rule) as Node; node !== rule; node = cameFrom.get(node) as Node)
    if (node.kind === "rule") trip.push(node);
  const message = leftRecursionMessage([rule, ...trip.reverse()], cycleOf(rule)?.fault ?? HIDDEN);
  return { code: "left-recursion", node: rule, message: escapeControls(message) };
}
