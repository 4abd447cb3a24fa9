import { childrenOf } from "../graph/children.ts";
import type { CountError } from "../graph/grammar-error.ts";
import type { DependentNode, Node } from "../graph/node.ts";
import { reject } from "../graph/rejection.ts";
import type { Prepare, Run, Step } from "../graph/run.ts";
import { refuse } from "./faults.ts";

/** Matches at `pos` what a dependent node makes of `run.value`, which was read from `from` on. */
export type Continuation = (run: Run, prepare: Prepare, from: number, pos: number) => number;

export function continuation(node: DependentNode, keep: boolean): Continuation {
  const next = reusing(node);
  return (run: Run, prepare: Prepare, from: number, pos: number): number => {
    let second: Node;
    try {
      second = next(run, run.value);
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

// Reuse does not pay on a short input, or for a node that was itself just made by a continuation.
const SHORT_INPUT = 256;
const FIRST_CALLS = 8;
const MOST_REUSED = 1024;

/** `next` is pure, so for the rest of a pass it need not be asked again about a length or a tag. */
function reusing({ next }: DependentNode): (run: Run, value: unknown) => Node {
  let calls = 0;
  return (run: Run, value: unknown): Node => {
    if (calls < FIRST_CALLS) calls++;
    // A Map takes 0 and -0 for one key.
    const isKey = typeof value === "string" || (typeof value === "number" && !Object.is(value, -0));
    if (!isKey || calls < FIRST_CALLS || run.end - run.start < SHORT_INPUT) return next(value);
    run.memory ??= new Map();
    let known = run.memory.get(next) as Map<unknown, Node | false> | undefined;
    if (!known) {
      known = new Map();
      run.memory.set(next, known);
    }
    const old = known.get(value);
    if (old) return old;
    const second = next(value);
    if (old === undefined && known.size < MOST_REUSED)
      known.set(value, !holdsNewObject(second) && second);
    return second;
  };
}

/** Whether reuse could make two results share an object, as for `n => succeed({ n })`. */
function holdsNewObject(root: Node): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) {
    // A node that has been prepared is older than this call, and so is shared in any case.
    if (node.steps) continue;
    if (node.kind === "rule" || (node.kind === "succeed" && Object(node.value) === node.value))
      return true;
    for (const child of childrenOf(node)) nodes.add(child);
  }
  return false;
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
