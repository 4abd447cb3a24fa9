import { anything, type FirstOf, firstOf, firstSets } from "../analysis/first.ts";
import type { AltNode, Node } from "../graph/node.ts";
import { FAIL, type Log, type Prepare, type Run, type Step } from "../graph/run.ts";
import { dispatcher } from "./dispatch.ts";
import { better } from "./faults.ts";
import { tuned } from "./tuned/layer.ts";

export function altNode(branches: readonly Node[]): AltNode {
  return { kind: "alt", branches, interpret: choiceStep, explain: explainChoice };
}

function choiceStep(node: Node, keep: boolean, prepare: Prepare): Step {
  const { branches } = node as AltNode;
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

/** After a failure, a `recover` acts where its parser cannot begin, so no choice may skip one. */
export const cautiousFirstOf: FirstOf = /* @__PURE__ */ firstSets((node: Node) =>
  node.kind === "recover" ? anything() : undefined,
);

function explainChoice(node: Node, keep: boolean, prepare: Prepare): Step {
  const { branches } = node as AltNode;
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
