import { nodeTableOf } from "../analysis/expression.ts";
import { GrammarError } from "../graph/grammar-error.ts";
import type { Node } from "../graph/node.ts";
import { layoutMistake } from "../interpreter/kinds/layout.ts";
import { refuseValue } from "./decline.ts";
import type { Job } from "./job.ts";
import { leadingName } from "./names.ts";

/** The fault of a table in which some operators have kinds, and others functions. */
export const MIXED_TABLE = "an operator with a function is one-way; give it a kind";

/**
 * Why `node` itself cannot be printed, with the cure; or `undefined` if it can. A part whose value
 * is dropped needs only a spelling: `isDropped` asks about that.
 *
 * The printer does not enter a `recognize`, a `peek`, a `not`, or a dropped part under `printAs`.
 */
export function oneWay(node: Node, isDropped: boolean = false): string | undefined {
  if (node.kind === "token" || (node.kind === "primitive" && node.reads === "tokens"))
    return `${node.label} is a token; only text and bytes can be printed`;
  if (node.kind === "primitive") {
    if (isDropped) return `the value of primitive "${node.label}" is dropped; give it a printAs`;
    if (!node.print) return `primitive "${node.label}" is one-way; give it a print function`;
  }
  if (node.kind === "layout" && !node.margin) return layoutMistake(node);
  if (isDropped) return undefined;
  if (node.kind === "pointer")
    return `at(${node.offset}, ${leadingName(node)}) is one-way; print the parts, and lay them out yourself`;
  if (node.kind === "map" && !node.from && !nodeTableOf(node)) {
    const [what, cure] =
      node.origin === "operators"
        ? ["operators expression", "give its operators kinds in place of functions"]
        : [node.fallible ? "tryMap" : "map", "give it a from function"];
    return `the ${what} that begins with ${leadingName(node)} is one-way; ${cure}`;
  }
  if (node.kind === "dependent" && !node.both)
    return `the chain that begins with ${leadingName(node)} is one-way, as it drops its first value; use pair`;
  return undefined;
}

/** Ends the attempt at a mistake in the grammar. The path is added once the refusal is out. */
export function mistake(job: Job, message: string): false {
  const rule = job.depth ? `in rule "${job.rules[job.depth - 1].name}": ` : "";
  job.halted = true;
  refuseValue(job, "", undefined);
  job.refusal.thrown = new GrammarError(`${rule}${message}`);
  return false;
}
