import type { Node, PrimitiveNode } from "../graph/node.ts";
import { FAIL, type Run, type Step } from "../graph/run.ts";
import { halt } from "./faults.ts";

export function primitiveStep(node: Node): Step {
  const { label, parse } = node as PrimitiveNode;
  return (run: Run, pos: number): number => {
    const match = parse(run.bytes || run.tokens ? run.input : run.text, pos, run.end);
    if (!match) return FAIL;
    const { end } = match;
    if (!(Number.isInteger(end) && end >= pos && end <= run.end)) {
      const cure = `return a whole number from ${pos} to ${run.end}`;
      halt(run, pos, `primitive "${label}" ended at ${end}; ${cure}`, true);
    }
    run.value = match.value;
    return end;
  };
}
