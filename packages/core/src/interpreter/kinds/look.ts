import { knownName } from "../../graph/names.ts";
import type { LookNode, Node } from "../../graph/node.ts";
import { better } from "../../run/faults.ts";
import type { Log } from "../../run/log.ts";
import { noteMiss } from "../../run/misses.ts";
import { FAIL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";

const make: Maker<LookNode> = /* @__PURE__ */ defineKind("look", {
  match: lookStep,
  explain: explainLook,
});

export function lookNode(inner: Node, negated: boolean): LookNode {
  const name = negated && knownName(inner);
  const label = name ? `anything but ${name}` : "something else";
  return make({ kind: "look", inner, negated, label });
}

function lookStep(node: LookNode, keep: boolean, prepare: Prepare): Step {
  const { inner, negated } = node;
  const step = prepare(inner, keep && !negated);
  return (run: Run, pos: number): number => {
    const { gap } = run;
    const end = step(run, pos);
    run.gap = gap;
    if (end < 0 !== negated) return FAIL;
    if (negated) run.value = undefined;
    return pos;
  };
}

/** Only a `peek` that fails leaves a trace of what its parser expected. */
function explainLook(node: LookNode, keep: boolean, prepare: Prepare): Step {
  const { negated } = node;
  const step = lookStep(node, keep, prepare);
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const { miss, refusal, reach } = log;
    const end = step(run, pos);
    log.reach = reach;
    if (end >= 0 || negated) {
      log.miss = miss;
      log.refusal = refusal;
      if (end < 0 && !node.isQuiet) noteMiss(log, pos, node);
    } else log.refusal = better(refusal, log.refusal);
    return end;
  };
}
