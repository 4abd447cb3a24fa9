// The value of a fixed text, with the offsets of the original.
import type { Result, Spanned } from "@pairsec/core";
import type { Node } from "@pairsec/core/graph";
import {
  createRun,
  type Engine,
  execute,
  type Prepare,
  plainLayer,
  type Run,
  type Step,
  stagedEngine,
  stateOf,
} from "@pairsec/core/layers";
import { Fixes } from "../fixes.ts";
import type { Job } from "./job.ts";
import { allFixesOf, type Mended } from "./mend.ts";

interface Tracing {
  fixesMade?: Fixes;
}

function hasOffsets(node: Node): boolean {
  return node.kind === "capture" && node.as !== "slice";
}

function tracingLayer(node: Node, keep: boolean, prepare: Prepare): Step {
  const step = plainLayer(node, keep, prepare);
  if (!keep || !hasOffsets(node)) return step;
  return (run: Run, pos: number): number => {
    const end = step(run, pos);
    if (end >= 0) stateOf<Tracing>(run).fixesMade?.traced(run.value as Spanned<unknown>);
    return end;
  };
}

let tracing: Engine | undefined;

export function repairedValue({ grammar, options }: Job, mended: Mended): Result<unknown> {
  const { original, nodes } = grammar;
  if (!nodes.some((node) => hasOffsets(node) || node.kind === "dependent"))
    return execute(original, createRun(mended.fixed.joined(), options), true);
  tracing ??= stagedEngine(tracingLayer);
  const run = createRun(mended.fixed.joined(), options, tracing);
  stateOf<Tracing>(run).fixesMade = new Fixes(allFixesOf(mended));
  return execute(original, run, true);
}
