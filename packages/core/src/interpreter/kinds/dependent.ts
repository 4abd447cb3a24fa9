import type { DependentNode, Node } from "../../graph/node.ts";
import { reject } from "../../graph/rejection.ts";
import { refuse } from "../../run/faults.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { secondOf, tupleOf } from "../second.ts";
import { isPlain } from "../tuned/layer.ts";
import { secondOnce } from "../tuned/once.ts";
import { explainParts } from "../usual.ts";

const make: Maker<DependentNode> = /* @__PURE__ */ defineKind("dependent", {
  match: dependentStep,
  explain: explainParts,
});

export function dependentNode(
  inner: Node,
  next: DependentNode["next"],
  both: boolean,
): DependentNode {
  return make({ kind: "dependent", inner, next, both });
}

/** Matches at `pos` what a dependent node makes of `run.value`, which was read from `from` on. */
export type Continuation = (run: Run, prepare: Prepare, from: number, pos: number) => number;

/**
 * `next` is asked at every match, even about a value that it has had before: the parser that it
 * returns may hold a new object, which two results must not share.
 */
export function continuation({ next }: DependentNode, keep: boolean): Continuation {
  return (run: Run, prepare: Prepare, from: number, pos: number): number => {
    if (!run.log && isPlain(prepare)) return secondOnce(next, keep, run, pos);
    const second = secondOf(next, run.value);
    if (typeof second === "string") return refuse(run, reject(second), from, pos);
    const step = prepare(second, keep);
    run.dependents++;
    const end = step(run, pos);
    run.dependents--;
    return end;
  };
}

function dependentStep(node: DependentNode, keep: boolean, prepare: Prepare): Step {
  const { inner, both } = node;
  const first = prepare(inner, true);
  const second = continuation(node, keep);
  return (run: Run, pos: number): number => {
    const middle = first(run, pos);
    if (middle < 0) return middle;
    const { value } = run;
    const end = second(run, prepare, pos, middle);
    if (both && keep && end >= 0) run.value = tupleOf(value, run.value);
    return end;
  };
}
