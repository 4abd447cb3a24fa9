import { cautiousFirstOf, firstOf } from "../../analysis/first.ts";
import type { AltNode, Node } from "../../graph/node.ts";
import { better } from "../../run/faults.ts";
import type { Log } from "../../run/log.ts";
import { noteOptional } from "../../run/misses.ts";
import { decides, FAIL, FATAL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { dispatcher } from "../dispatch.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { isPlain, tuned } from "../tuned/layer.ts";

const make: Maker<AltNode> = /* @__PURE__ */ defineKind("alt", {
  match: choiceStep,
  explain: explainChoice,
});

export function altNode(branches: readonly Node[]): AltNode {
  return make({ kind: "alt", branches });
}

function choiceStep(node: AltNode, keep: boolean, prepare: Prepare): Step {
  const { branches } = node;
  const candidates = dispatcher(
    branches.map((branch) => tuned(prepare)(branch, keep)),
    branches.map(firstOf),
    !isPlain(prepare),
  );
  return (run: Run, pos: number): number => {
    const steps = candidates(run, pos);
    const { gap } = run;
    let failure = FAIL;
    for (let index = 0; index < steps.length; index++) {
      const end = steps[index](run, pos);
      if (decides(end, failure)) return end;
      if (end < failure) failure = end;
      run.gap = gap;
    }
    return failure;
  };
}

function explainChoice(node: AltNode, keep: boolean, prepare: Prepare): Step {
  const { branches } = node;
  const steps = branches.map((branch) => prepare(branch, keep));
  const candidates = dispatcher([...steps.keys()], branches.map(cautiousFirstOf));
  /** Runs the branches before `last` that were ruled out at `pos`, for what they expect and nothing else. */
  const trySkipped = (run: Run, pos: number, before: Run["gap"], last: number): void => {
    const log = run.log as Log;
    const tried = candidates(run, pos);
    const { value, gap } = run;
    const { refusal, reach } = log;
    for (let index = 0, next = 0; index < last; index++) {
      run.gap = before;
      if (index === tried[next]) next++;
      else steps[index](run, pos);
    }
    run.value = value;
    run.gap = gap;
    log.refusal = refusal;
    log.reach = reach;
  };
  // This frame is on the stack several times for each level of nesting, so it has few variables.
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const tried = candidates(run, pos);
    const gap = run.gap;
    const outer = log.refusal;
    let end = FAIL;
    let count = 0;
    while (count < tried.length && end < 0 && end !== FATAL) {
      const before = log.refusal;
      run.gap = gap;
      end = afterBranch(steps[tried[count++]](run, pos), end);
      // A branch that fails does not make good the rejection of an earlier one.
      if (end < 0 && before !== outer) log.refusal = better(before, log.refusal);
    }
    // Skipped branches can only add expectations at `pos`, which matter if nothing got further.
    if (end <= pos && (log.miss?.at ?? pos) <= pos)
      trySkipped(run, pos, gap, end >= 0 || end === FATAL ? tried[count - 1] : steps.length);
    noteOptional(log, end);
    return end;
  };
}

/** How a choice stands after a branch that returned `end`, when it stood at `failure` before. */
export function afterBranch(end: number, failure: number): number {
  return decides(end, failure) ? end : Math.min(end, failure);
}
