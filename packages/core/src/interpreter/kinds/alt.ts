import { cautiousFirstOf, firstOf } from "../../analysis/first.ts";
import type { AltNode, Node } from "../../graph/node.ts";
import { better } from "../../run/faults.ts";
import type { Log } from "../../run/log.ts";
import { FAIL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { dispatcher } from "../dispatch.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { tuned } from "../tuned/layer.ts";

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
  );
  return (run: Run, pos: number): number => {
    const steps = candidates(run, pos);
    let end = FAIL;
    for (let index = 0; index < steps.length && end === FAIL; index++) end = steps[index](run, pos);
    return end;
  };
}

function explainChoice(node: AltNode, keep: boolean, prepare: Prepare): Step {
  const { branches } = node;
  const steps = branches.map((branch) => prepare(branch, keep));
  const candidates = dispatcher([...steps.keys()], branches.map(cautiousFirstOf));
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const tried = candidates(run, pos);
    const outer = log.refusal;
    let end = FAIL;
    let count = 0;
    while (count < tried.length && end === FAIL) {
      const before = log.refusal;
      end = steps[tried[count++]](run, pos);
      // A branch that fails does not make good the rejection of an earlier one.
      if (end < 0 && before !== outer) log.refusal = better(before, log.refusal);
    }
    // Skipped branches can only add expectations at `pos`, which matter if nothing got further.
    if (end <= pos && (log.miss?.at ?? pos) <= pos) {
      const { value } = run;
      const { refusal, reach } = log;
      const last = end === FAIL ? steps.length : tried[count - 1];
      for (let index = 0, next = 0; index < last; index++) {
        if (index === tried[next]) next++;
        else steps[index](run, pos);
      }
      run.value = value;
      log.refusal = refusal;
      log.reach = reach;
    }
    return end;
  };
}
