import { isLeaf, type LabelNode, type MapNode, type Node } from "../graph/node.ts";
import { isRejection } from "../graph/rejection.ts";
import type { Layer, Log, Prepare, Run, Step } from "../graph/run.ts";
import { better, refuse } from "./faults.ts";
import { furthest, missOf, noteMatch, noteMiss } from "./log.ts";

/** Makes the layer that matches as `base` does, and keeps the furthest failure in `run.log`. */
export function explainLayer(base: Layer): Layer {
  return (node: Node, keep: boolean, prepare: Prepare): Step => {
    if (node.explain) return node.explain(node, keep, prepare, base);
    if (node.kind === "compiled") return prepare(node.inner, keep);
    if (node.kind === "label") return labelStep(node, prepare(node.inner, keep));
    if (node.kind === "map" && node.fallible) return judgeStep(node, prepare(node.inner, true));
    const step = base(node, keep, prepare);
    return isLeaf(node) ? leafStep(node, step) : step;
  };
}

/** A leaf fails at its start, unless there is a step that finds where it came to a `stop`. */
export function leafStep(node: Node, step: Step, stop?: Step): Step {
  return (run: Run, pos: number): number => {
    const end = step(run, pos);
    if (end < 0) noteMiss(run.log as Log, stop ? stop(run, pos) : pos, node);
    else noteMatch(run.log as Log, end);
    return end;
  };
}

function labelStep(node: LabelNode, inner: Step): Step {
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const outer = log.miss;
    log.miss = undefined;
    const end = inner(run, pos);
    leaveLabel(log, node, outer, pos, end);
    return end;
  };
}

/** Names what failed in a label that ran from `pos` to `end`, and joins it to the `outer` misses. */
export function leaveLabel(
  log: Log,
  node: LabelNode,
  outer: Log["miss"],
  pos: number,
  end: number,
): void {
  let own = log.miss;
  // Skippable space is never listed, but a comment that is left open is still an error.
  if (node.label === undefined) own = own && own.at > end ? own : undefined;
  else if (own?.at === pos) own = missOf(log, pos, node, own);
  log.miss = furthest(outer, own);
}

/** A rejection outranks whatever the parser that it judged expected. */
function judgeStep({ to }: MapNode, inner: Step): Step {
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const { miss, refusal, reach } = log;
    const end = inner(run, pos);
    if (end < 0) return end;
    run.value = to(run.value);
    if (!isRejection(run.value)) return end;
    log.miss = miss;
    log.reach = reach;
    log.refusal = better(refusal, log.refusal);
    return refuse(run, run.value, pos, end);
  };
}
