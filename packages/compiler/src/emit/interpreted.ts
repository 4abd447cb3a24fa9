// Where generated code and the interpreter call each other.
import { isLeaf, type Node } from "@pairsec/core/graph";
import { plainLayer, type Step } from "@pairsec/core/layers";
import { type Site, stepCall, type Writer } from "./site.ts";

/** The statements that give the interpreter the state that generated code keeps in locals. */
export function handOver({ end }: Site): string {
  return `run.end = ${end}; run.depth = depth;`;
}

/** The code that runs `call`, a step of the interpreter's that matches all or a part of `node`. */
export function interpreterCall(call: string, node: Node, site: Site, writer: Writer): string {
  const minds = writer.needs.keepsGaps && (node.kind === "seed" || !isLeaf(node));
  if (!minds) return handOver(site) + stepCall(call, site);
  return `${handOver(site)} giveGap(run); r = ${call}; takeGap(run); ${stepCall("r", site)}`;
}

/** The code that has the interpreter match `node`. */
export function interpreted(node: Node, site: Site, writer: Writer): string {
  const step = `run.engine.plain(${writer.constant(node)}, ${site.out !== undefined})`;
  return interpreterCall(`${step}(run, p)`, node, site, writer);
}

/** An expression for a step that runs the code for `node`, and puts back what that may overwrite. */
export function stepOf(node: Node, keep: boolean, writer: Writer): string {
  const { keepsGaps } = writer.needs;
  return `(run, p) => {
    const { end, depth } = run; ${keepsGaps ? "takeGap(run);" : ""}
    p = ${writer.functionFor(node, keep)}(run, p, end, depth);
    run.end = end; run.depth = depth; ${keepsGaps ? "giveGap(run);" : ""}
    return p;
  }`;
}

/** The code that has the interpreter's step match `node`, with generated code for each of its parts. */
export function withCompiledParts(node: Node, site: Site, writer: Writer): string {
  const keep = site.out !== undefined;
  const parts: string[] = [];
  plainLayer(node, keep, (part: Node, keepPart: boolean): Step => {
    parts.push(stepOf(part, keepPart, writer));
    return (): number => -1;
  });
  const step = writer.define(
    `${writer.helper("assembled")}(${writer.constant(node)}, ${keep}, [${parts.join()}])`,
  );
  return interpreterCall(`${step}(run, p)`, node, site, writer);
}
