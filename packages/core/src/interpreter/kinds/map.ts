import type { MapNode, Node } from "../../graph/node.ts";
import { isRejection } from "../../graph/rejection.ts";
import { better, refuse } from "../../run/faults.ts";
import type { Log } from "../../run/log.ts";
import type { Layer, Prepare, Run, Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";

const make: Maker<MapNode> = /* @__PURE__ */ defineKind("map", {
  match: mapStep,
  explain: explainMap,
});

export function mapNode(
  inner: Node,
  { to, from, fallible, origin }: Pick<MapNode, "to" | "from" | "fallible" | "origin">,
): MapNode {
  return make({ kind: "map", inner, to, from, fallible, origin });
}

function mapStep(node: MapNode, keep: boolean, prepare: Prepare): Step {
  const { to, fallible } = node;
  if (!keep && !fallible) return prepare(node.inner, false);
  const inner = prepare(node.inner, true);
  return (run: Run, pos: number): number => {
    const end = inner(run, pos);
    if (end < 0) return end;
    const value = to(run.value);
    if (fallible && isRejection(value)) return refuse(run, value, pos, end);
    run.value = value;
    return end;
  };
}

function explainMap(node: MapNode, keep: boolean, prepare: Prepare, base: Layer): Step {
  return node.fallible ? judgeStep(node, prepare(node.inner, true)) : base(node, keep, prepare);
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
    // Its parser may have stopped short at an error further on. That stands, unless this names a place.
    if (run.value.start !== undefined || !(log.miss && log.miss.at > end)) log.miss = miss;
    log.reach = reach;
    log.refusal = better(refusal, log.refusal);
    return refuse(run, run.value, pos, end);
  };
}
