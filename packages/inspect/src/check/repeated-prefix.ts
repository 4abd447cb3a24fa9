// If two branches reach one rule at one place, the rule is parsed twice there. That is exponential
// only if the rule leads back to the same choice, with no memoised rule on the way.

import { type AltNode, type Node, quote, type RuleNode } from "@pairsec/core/internal";
import { cyclesOf } from "../graph/components.ts";
import type { Shapes } from "../graph/shape.ts";
import type { Survey } from "../graph/survey.ts";
import type { Fault } from "./fault.ts";
import type { Shadows } from "./shadowed-branch.ts";

/** How many nodes of each branch are searched for its leading rules. */
const MOST_VISITS = 128;

/** For each node that leads back to itself without passing a memoised rule, all those on the way. */
export function unmemoizedCycles(graph: Survey, leftOut: ReadonlySet<Node>): Map<Node, Set<Node>> {
  const edgesOf = (node: Node): readonly Node[] =>
    node.kind === "rule" && (node.memo || leftOut.has(node)) ? [] : graph.children(node);
  const cycles = new Map<Node, Set<Node>>();
  for (const members of cyclesOf(graph.nodes, edgesOf)) {
    const cycle = new Set(members);
    for (const node of cycle) cycles.set(node, cycle);
  }
  return cycles;
}

/** A rule that a branch reaches after the shapes in `prefix`. */
interface Lead {
  readonly node: Node;
  readonly prefix: string;
  /** Whether it is under a `cut`, so that no later branch is tried after it fails. */
  readonly isFinal: boolean;
}

export function repeatedPrefixes(
  node: AltNode,
  cycle: ReadonlySet<Node>,
  graph: Survey,
  shapes: Shapes,
  shadows: Shadows,
): Fault[] {
  const firstBranch = new Map<string, number>();
  for (const [index, branch] of node.branches.entries()) {
    if (shadows.has(index)) continue;
    for (const { node: rule, prefix, isFinal } of leadsOf(branch, cycle, graph, shapes)) {
      const key = `${prefix}>${shapes.shapeOf(rule)}`;
      const earlier = firstBranch.get(key) ?? index;
      if (!isFinal) firstBranch.set(key, earlier);
      if (earlier === index) continue;
      const name = quote((rule as RuleNode).name);
      const message =
        `branches ${earlier + 1} and ${index + 1} ` +
        (prefix ? "begin alike, up to and including" : "both begin with") +
        ` the recursive rule ${name}, which can take exponential time; ` +
        `parse it once before the choice, use operators, or give ${name} { memo: true }`;
      return [{ code: "repeated-prefix", node, message }];
    }
  }
  return [];
}

/** The rules of `cycle` that `branch` tries before any other of them has matched, outermost first. */
function leadsOf(branch: Node, cycle: ReadonlySet<Node>, graph: Survey, shapes: Shapes): Lead[] {
  const visits: Lead[] = [];
  const seen = new Set<Node>();
  const visit = (lead: Lead): void => {
    if (!cycle.has(lead.node) || seen.has(lead.node) || seen.size >= MOST_VISITS) return;
    seen.add(lead.node);
    visits.push(lead);
  };
  visit({ node: branch, prefix: "", isFinal: false });
  for (const lead of visits) {
    const { node } = lead;
    if (node.kind === "rule" && lead.prefix) continue;
    const children = node.kind === "alt" ? node.branches : graph.children(node);
    let { prefix } = lead;
    for (const child of children.slice(0, MOST_VISITS)) {
      visit({ node: child, prefix, isFinal: lead.isFinal || node.kind === "cut" });
      if (node.kind === "alt") continue;
      // Past a part that must be matched and is recursive, the branches have met already or parted.
      if (cycle.has(child) && child.kind === "rule") break;
      for (const atom of shapes.spineOf(child)) prefix += `${shapes.shapeOf(atom)} `;
    }
  }
  return visits.filter(({ node }) => node.kind === "rule");
}
