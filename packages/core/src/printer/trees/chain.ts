// A left-recursive rule reads a chain of any length with no stack, and its value nests as deep as the chain is
// long. So a link that lies too deep is put off: it is printed first, on its own, and the rest is begun again.

import type { Cycle } from "../../analysis/left-recursion.ts";
import { refuseValue } from "../decline.ts";
import type { Chain, Job, Link, Put } from "../job.ts";
import { copyOf, type Refusal } from "../refusal.ts";
import type { Piece } from "../sink.ts";

/** How deep the rules of one chain nest before a link is put off. */
const STAGE = 48;
/** A chain of more stages than this is taken to be endless. */
const MOST_STAGES = 100_000;

/** Prints `value` with `put`, the body of a rule of `cycle`. `isLink` tells whether another such rule called it. */
export function printChained(
  job: Job,
  cycle: Cycle,
  put: Put,
  value: unknown,
  isLink: boolean,
): boolean {
  const outer = job.chain;
  if (!isLink || outer?.cycle !== cycle) {
    const chain: Chain = { cycle, depth: job.depth, postponed: undefined };
    job.chain = chain;
    const isPrinted = inStages(job, chain, { put, value, exact: job.exact, slots: job.slots });
    job.chain = outer;
    return isPrinted;
  }
  if (job.depth - outer.depth < STAGE || Object.is(job.values[job.depth - 1], value)) {
    // A parse does not count the links towards its depth.
    job.maxDepth++;
    const isPrinted = put(job, value);
    job.maxDepth--;
    return isPrinted;
  }
  const known = job.memoryOf<Piece | Refusal>(put).get(value);
  if (ArrayBuffer.isView(known)) return job.paste(known);
  if (known) job.refusal = copyOf(known);
  else {
    outer.postponed = { put, value, exact: job.exact, slots: job.slots };
    job.halted = job.unchecked = true;
    refuseValue(job, "", value);
  }
  return false;
}

function inStages(job: Job, chain: Chain, first: Link): boolean {
  const { length } = job;
  let later: Link[] | undefined;
  for (let link = first; ; ) {
    job.exact = link.exact;
    job.slots = link.slots;
    const isPrinted = link.put(job, link.value);
    job.slots = first.slots;
    const { postponed } = chain;
    chain.postponed = undefined;
    if (postponed) {
      later ??= [];
      if (later.push(link) > MOST_STAGES)
        return refuseValue(job, "the value is cyclic, or too long a chain", first.value);
      job.halted = false;
      link = postponed;
    } else if (job.halted || !later?.length) return isPrinted;
    else {
      job.memoryOf(link.put).set(link.value, isPrinted ? job.cut(length) : copyOf(job.refusal));
      link = later.pop() as Link;
    }
    job.length = length;
  }
}
