import type { ParserLike } from "@pairsec/core";
import { type Node, nodeOf, type OperatorsNode } from "@pairsec/core/graph";
import { quote } from "@pairsec/core/text";
import { Shapes } from "../graph/shape.ts";
import { START, survey } from "../graph/survey.ts";
import { Emptiness } from "./emptiness.ts";
import { emptyLoops } from "./empty-loop.ts";
import type { Fault } from "./fault.ts";
import type { CheckOptions, Finding } from "./finding.ts";
import { leftCycles, leftRecursion } from "./left-recursion.ts";
import { repeatedPrefixes, retriedParts, unmemoizedCycles } from "./repeated-prefix.ts";
import { shadowedBranches, shadowsIn, twinsIn } from "./shadowed-branch.ts";
import { unprintableParts } from "./unprintable.ts";

/**
 * Lists the mistakes in a grammar, before any input arrives.
 *
 * It reports only what it can show, so an empty list is no proof: it cannot see what the
 * continuation of a `pair` or `chain` returns. It may call the grammar's callbacks on short inputs
 * of its own.
 *
 * @example
 * ```ts
 * const comparison = rule("comparison", () => alt("<", "<="));
 * check(comparison).map(({ code, rule }) => [code, rule]); // => [["shadowed-branch", "comparison"]]
 * check(oneOf(["<", "<="])); // => []
 * ```
 */
export function check(parser: ParserLike, options: CheckOptions = {}): Finding[] {
  const root = nodeOf(parser);
  const graph = survey(root);
  const emptiness = new Emptiness(graph);
  const shapes = new Shapes();

  const leftRecursive = leftCycles(graph, emptiness);
  // A rule that is left recursive has that one fault, and not also those that follow from it.
  const broken = new Set(leftRecursive.flatMap((cycle) => [...cycle.keys()]));
  const cycles = unmemoizedCycles(graph, broken);

  const faults: Fault[][] = [leftRecursive.map(leftRecursion)];
  // Nearest first, so a table is met before the choice that outlines it.
  const tables = new Map<Node, OperatorsNode>();
  /** The choices that only outline an `anyOrder`, in which no part hides another. */
  const outlines = new Set<Node>();
  for (const node of graph.nodes) {
    if (node.kind === "anyOrder") outlines.add(node.inner.inner);
    if (node.kind === "operators") tables.set(node.inner.inner, node);
    if (node.kind === "repeat") faults.push(emptyLoops(node, emptiness));
    if (broken.has(node)) continue;
    const cycle = cycles.get(node);
    if (node.kind === "seq" && cycle) faults.push(retriedParts(node, cycle, graph, shapes));
    if (node.kind !== "alt" || outlines.has(node)) continue;
    const table = tables.get(node);
    const shadows = table
      ? twinsIn(table, shapes)
      : shadowsIn(node, shapes, graph.medium !== "bytes");
    faults.push(shadowedBranches(node, shadows, shapes));
    if (cycle) faults.push(repeatedPrefixes(node, cycle, graph, shapes, shadows));
  }
  if (options.printable) faults.push(unprintableParts(root, graph));

  // A helper that is called in several places makes its mistake in each.
  const findings = new Map<string, Finding>();
  for (const { code, node, message: fault } of faults.flat()) {
    const owner = graph.ownerOf(node);
    const message = owner === undefined ? fault : `in rule ${quote(owner)}: ${fault}`;
    findings.set(message, { code, rule: owner ?? START, message });
  }
  return [...findings.values()];
}
