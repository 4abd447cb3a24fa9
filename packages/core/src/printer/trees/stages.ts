// A left-recursive rule reads a chain of any length with no stack, and its value nests as deep as the chain is
// long. So a part that lies too deep is put off: it is printed first, on its own, and the rest is begun again.
// A tree that has filled the stack in some other way is printed so too.

import type { Cycle } from "../../analysis/left-recursion.ts";
import { refuseValue } from "../decline.ts";
import type { Job, Put, Stage, Stages } from "../job.ts";
import { copyOf, type Refusal } from "../refusal.ts";
import type { Piece } from "../sink.ts";

/** How deep the rules of one stage nest. */
const STAGE = 48;
/** A value of more stages than this is taken to be endless. */
const MOST_STAGES = 100_000;

/** Prints `value` with `put`, a rule of `cycle`. `isLink` tells whether another such rule called it. */
export function printChained(
  job: Job,
  cycle: Cycle,
  put: Put,
  value: unknown,
  isLink: boolean,
): boolean {
  const outer = job.chain;
  if (!isLink || outer?.cycle !== cycle) {
    job.chain = { cycle, depth: job.depth, postponed: undefined };
    const isPrinted = inStages(job, job.chain, stageOf(job, put, value));
    job.chain = outer;
    return isPrinted;
  }
  if (isTooDeep(job, outer, value)) return printLater(job, outer, put, value);
  // A parse does not count the links towards its depth.
  job.maxDepth++;
  const isPrinted = put(job, value);
  job.maxDepth--;
  return isPrinted;
}

/** Prints a whole tree in stages. It is then for the read-back to hold it to `maxDepth`. */
export function printStaged(job: Job, put: Put, value: unknown): boolean {
  job.stages = { cycle: undefined, depth: 0, postponed: undefined };
  return inStages(job, job.stages, stageOf(job, put, value));
}

/** A stage begins only with a new value, as the rules that are open with a value bear on how it prints. */
export function isTooDeep({ depth, values }: Job, stages: Stages, value: unknown): boolean {
  return depth - stages.depth >= STAGE && !Object.is(values[depth - 1], value);
}

/** Writes what a stage of its own has made of `value`; or halts, to have that stage printed. */
export function printLater(job: Job, stages: Stages, put: Put, value: unknown): boolean {
  const known = job.memoryOf<Piece | Refusal>(put).get(value);
  if (ArrayBuffer.isView(known)) return job.paste(known);
  if (known) job.refusal = copyOf(known);
  else {
    stages.postponed = stageOf(job, put, value);
    job.halted = job.unchecked = true;
    refuseValue(job, "", value);
  }
  return false;
}

function stageOf(
  { exact, slots, isDraft, isInToken, margin }: Job,
  put: Put,
  value: unknown,
): Stage {
  return { put, value, state: { exact, slots, isDraft, isInToken, margin } };
}

function inStages(job: Job, stages: Stages, first: Stage): boolean {
  const { length } = job;
  const isPrinted = first.put(job, first.value);
  if (!stages.postponed) return isPrinted;
  const waiting = [first];
  for (;;) {
    if (stages.postponed) {
      if (waiting.push(stages.postponed) > MOST_STAGES)
        return refuseValue(job, "the value is cyclic, or too long a chain", first.value);
      stages.postponed = undefined;
      job.halted = false;
    }
    const { put, value, state } = waiting[waiting.length - 1];
    job.length = length;
    Object.assign(job, state);
    const isDone = put(job, value);
    if (stages.postponed) continue;
    if (job.halted || waiting.length === 1) return isDone;
    job.memoryOf(put).set(value, isDone ? job.cut(length) : copyOf(job.refusal));
    waiting.pop();
  }
}
