import type { CountError } from "../graph/grammar-error.ts";
import type { DependentNode, Node } from "../graph/node.ts";
import { reject } from "../graph/rejection.ts";
import type { Prepare, Run, Step } from "../graph/run.ts";
import { refuse } from "./faults.ts";

/** Matches at `pos` what a dependent node makes of `run.value`, which was read from `from` on. */
export type Continuation = (run: Run, prepare: Prepare, from: number, pos: number) => number;

export function continuation({ next }: DependentNode, keep: boolean): Continuation {
  return (run: Run, prepare: Prepare, from: number, pos: number): number => {
    let second: Node;
    try {
      second = next(run.value);
    } catch (error) {
      // Here a bad count is the input's fault: `n => take(n)`, given -1.
      const badCount = (error as CountError | undefined)?.badCount;
      if (badCount) return refuse(run, reject(badCount), from, pos);
      throw error;
    }
    run.dependents++;
    const end = prepare(second, keep)(run, pos);
    run.dependents--;
    return end;
  };
}

export function dependentStep(node: Node, keep: boolean, prepare: Prepare): Step {
  const { inner, both } = node as DependentNode;
  const first = prepare(inner, true);
  const second = continuation(node as DependentNode, keep);
  return (run: Run, pos: number): number => {
    const middle = first(run, pos);
    if (middle < 0) return middle;
    const { value } = run;
    const end = second(run, prepare, pos, middle);
    if (both && keep && end >= 0) run.value = [value, run.value];
    return end;
  };
}
