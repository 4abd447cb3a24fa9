import { childrenOf } from "../graph/children.ts";
import type { CountError } from "../graph/grammar-error.ts";
import type { DependentNode, Node } from "../graph/node.ts";
import { reject } from "../graph/rejection.ts";
import type { Prepare, Run, Step } from "../graph/run.ts";
import { refuse } from "./faults.ts";
import { memoryOf } from "./memo.ts";

/** Matches at `pos` what a dependent node makes of `run.value`, which was read from `from` on. */
export type Continuation = (run: Run, prepare: Prepare, from: number, pos: number) => number;

// Reuse does not pay on a short input, or for a node that was itself just made by a continuation.
const SHORT_INPUT = 256;
const FIRST_CALLS = 8;
/** Lengths, counts and tags below this are worth remembering. */
const MOST_REUSED = 1024;

/** `next` is pure, so for the rest of a pass it need not be asked again about a length or a tag. */
export function continuation({ next }: DependentNode, keep: boolean): Continuation {
  let calls = 0;
  const matchSecond = (run: Run, prepare: Prepare, from: number, pos: number): number => {
    const { value } = run;
    if (calls < FIRST_CALLS) calls++;
    const isWorthIt = calls === FIRST_CALLS && run.end - run.start > SHORT_INPUT && isIndex(value);
    const known = isWorthIt ? memoryOf<Step | null>(run, matchSecond) : undefined;
    let step = known?.[value as number];
    if (!step) {
      const second = secondOf(next, value);
      if (typeof second === "string") return refuse(run, reject(second), from, pos);
      const isReusable = known && step === undefined && !holdsNewObject(second);
      step = prepare(second, keep);
      if (known) known[value as number] = isReusable ? step : null;
    }
    run.dependents++;
    const end = step(run, pos);
    run.dependents--;
    return end;
  };
  return matchSecond;
}

function isIndex(value: unknown): boolean {
  // As an index, -0 would be 0.
  return typeof value === "number" && Object.is(value & (MOST_REUSED - 1), value);
}

/** What `next` makes of a value; or a message, if the value is a bad count. */
function secondOf(next: DependentNode["next"], value: unknown): Node | string {
  try {
    return next(value);
  } catch (error) {
    // Here a bad count is the input's fault: `n => take(n)`, given -1.
    const badCount = (error as CountError | undefined)?.badCount;
    if (badCount) return badCount;
    throw error;
  }
}

/** A parser with more new nodes than this is not looked into, and so not reused. */
const MOST_INSPECTED = 100;

/** Whether reuse could make two results share an object, as for `n => succeed({ n })`. */
function holdsNewObject(root: Node): boolean {
  const pending = [root];
  for (let count = 0; pending.length; count++) {
    const node = pending.pop() as Node;
    // A node that has been prepared is older than this call, and so is shared in any case.
    if (node.steps) continue;
    if (count > MOST_INSPECTED || node.kind === "rule") return true;
    if (node.kind === "succeed" && Object(node.value) === node.value) return true;
    for (const child of childrenOf(node)) pending.push(child);
  }
  return false;
}

/**
 * An array with no allocation site. V8 moves a site to the old generation once its arrays have
 * lasted, and dead arrays there would keep all their young items alive.
 */
export function tupleOf(...items: unknown[]): unknown[] {
  return items;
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
    if (both && keep && end >= 0) run.value = tupleOf(value, run.value);
    return end;
  };
}
