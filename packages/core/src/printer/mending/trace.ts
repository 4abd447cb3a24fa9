// While it mends, the printer marks where each choice, rule and node stands, and takes the detours that it is told to.

import { nodeTableOf } from "../../analysis/expression.ts";
import type { Node } from "../../graph/node.ts";
import type { Job, PreparePut, Put } from "../job.ts";
import { hinted } from "../language/hints.ts";
import { END_OF_TRACE, Hint, type TraceMark } from "../marks.ts";

export function isTraced(node: Node): boolean {
  if (node.kind === "capture") return node.as === "node";
  return node.kind === "alt" || node.kind === "rule" || nodeTableOf(node) !== undefined;
}

export function tracedPut(node: Node, put: Put, prepare: PreparePut): Put {
  return (job: Job, value: unknown): boolean => {
    if (job.isInToken || !job.isDraft) return put(job, value);
    const mark: TraceMark = { type: "trace", role: "part", node, value, slots: job.slots };
    job.mark(mark);
    const { length } = job;
    const branch = isDetouring(job, value) ? undefined : job.fixes?.get(node, value)?.branch;
    if (!(branch && detoured(job, prepare(branch), value))) {
      if (job.halted) return false;
      job.length = length;
      if (!put(job, value)) return false;
      mark.taken = job.taken;
    }
    return job.append(END_OF_TRACE);
  };
}

export function isDetouring({ detour }: Job, value: unknown): boolean {
  return detour !== undefined && Object.is(detour.value, value);
}

/** Prints `value` by a branch that may lead back, through brackets, to the rules that are open with it. */
export function detoured(job: Job, put: Put, value: unknown): boolean {
  const { detour, exact } = job;
  job.detour = { value, depth: job.depth };
  job.exact = true;
  const isPrinted = hinted(put, Hint.apart, 0)(job, value);
  job.detour = detour;
  job.exact = exact;
  return isPrinted;
}

/** Prints an optional part of `node` with `omit`; or with `spell`, where a fix asks for it, as for a `;`. */
export function omissionPut(node: Node, omit: Put, spell: Put): Put {
  return (job: Job, value: unknown): boolean => {
    const { fixes, slots } = job;
    if (fixes?.get(node, value)) return spell(job, value);
    if (fixes && !job.isInToken) {
      job.mark({ type: "trace", role: "omission", node, value, slots });
      job.append(END_OF_TRACE);
    }
    return omit(job, value);
  };
}
