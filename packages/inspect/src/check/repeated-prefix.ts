// If two branches reach one rule at one place, the rule is parsed twice there. If the rule leads back to
// the same choice, that doubles with each level until the guard memoises it. Otherwise it is not reported.
import { seqNode } from "@pairsec/core/build";
import {
  type AltNode,
  cyclesOf,
  hasFallback,
  type Node,
  type RuleNode,
  type SeqNode,
} from "@pairsec/core/graph";
import { quote } from "@pairsec/core/text";
import { type Shapes, wrappedBy } from "../graph/shape.ts";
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
    if (shadows.has(index) || !cycle.has(branch)) continue;
    for (const lead of leadsOf(branch, cycle, graph, shapes)) {
      const key = keyOf(lead, shapes);
      const earlier = firstBranch.get(key) ?? index;
      if (!lead.isFinal) firstBranch.set(key, earlier);
      if (earlier !== index) return [fault(node, `branches ${earlier + 1} and ${index + 1}`, lead)];
    }
  }
  return [];
}

/** Finds the same mistake in `seq(optional(seq(term, "=")), term)`, and with a loop or a lookahead. */
export function retriedParts(
  node: SeqNode,
  cycle: ReadonlySet<Node>,
  graph: Survey,
  shapes: Shapes,
): Fault[] {
  for (const [index, part] of node.parts.entries()) {
    const attempt = cycle.has(part) ? attemptIn(part) : undefined;
    if (!attempt) continue;
    const tried = new Set(
      leadsOf(attempt.node, cycle, graph, shapes)
        .filter(({ isFinal }) => !isFinal)
        .map((lead) => keyOf(lead, shapes)),
    );
    const after = seqNode(node.parts.slice(index + 1, index + MOST_VISITS));
    const again = leadsOf(after, cycle, graph, shapes).find((lead) =>
      tried.has(keyOf(lead, shapes)),
    );
    if (again) return [fault(node, `${attempt.name} and what follows it`, again)];
  }
  return [];
}

/** What `part` tries at the very place where the next part may then begin. */
function attemptIn(part: Node): { node: Node; name: string } | undefined {
  let node = part;
  for (let inner = wrappedBy(node); inner; inner = wrappedBy(node)) node = inner;
  if (node.kind === "look") return { node, name: "a lookahead" };
  if (node.kind === "repeat" && !node.separator && node.max > node.min)
    return { node, name: "a loop" };
  const isOptional = node.kind === "alt" && hasFallback(node);
  return isOptional ? { node, name: "an optional part" } : undefined;
}

function keyOf({ node, prefix }: Lead, shapes: Shapes): string {
  return `${prefix}>${shapes.shapeOf(node)}`;
}

function fault(node: Node, parts: string, { node: rule, prefix }: Lead): Fault {
  const name = quote((rule as RuleNode).name);
  const message =
    `${parts} ${prefix ? "begin alike, up to and including" : "both begin with"} ` +
    `the recursive rule ${name}, which is then read again, at a cost in time alone; ` +
    `for speed, parse it once before the choice, use operators, or give ${name} { memo: true }`;
  return { code: "repeated-prefix", node, message };
}

/** The rules of `cycle` that `branch` tries before any other of them has matched, outermost first. */
function leadsOf(branch: Node, cycle: ReadonlySet<Node>, graph: Survey, shapes: Shapes): Lead[] {
  const visits: Lead[] = [{ node: branch, prefix: "", isFinal: false }];
  const seen = new Set<Node>([branch]);
  const visit = (lead: Lead): void => {
    if (!cycle.has(lead.node) || seen.has(lead.node) || seen.size >= MOST_VISITS) return;
    seen.add(lead.node);
    visits.push(lead);
  };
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
