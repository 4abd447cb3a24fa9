import type { MapNode } from "../graph/node.ts";
import { isRejection } from "../graph/rejection.ts";
import { declineThrown, refuseAs, refuseKey, strayKeyIn } from "./decline.ts";
import { isObject } from "./is-object.ts";
import type { Job, Put } from "./job.ts";

/** Marks a built-in `from` as having a place for only these keys, as a `struct` has. */
export function withKeys<From extends object>(from: From, keys: readonly string[]): From {
  return Object.assign(from, { "~keys": new Set(keys) });
}

export function mapPut(node: MapNode, inner: Put): Put {
  const { to, fallible } = node;
  const from = node.from as MapNode["to"];
  if (fallible && to === from) return filterPut(to, inner);
  const keys = (from as { "~keys"?: ReadonlySet<string> })["~keys"];
  return (job: Job, value: unknown): boolean => {
    let source: unknown;
    try {
      source = job.fixes ? job.fixes.sourceOf(node, value) : from(value);
    } catch (error) {
      return declineThrown(job, error, value);
    }
    if (isRejection(source)) return refuseAs(job, source, value);
    const { exact } = job;
    if (keys && exact && isObject(value)) {
      const stray = strayKeyIn(value, keys);
      if (stray !== undefined) return refuseKey(job, value, stray, keys.size);
    }
    job.exact = false;
    const isPrinted = inner(job, source);
    job.exact = exact;
    if (!isPrinted) return cross(job, node, value, source);
    // Only now is `source` known to be a value that `to` could be given in a parse.
    const verdict = fallible ? to(source) : undefined;
    return !isRejection(verdict) || refuseAs(job, verdict, value);
  };
}

function cross({ refusal, isTree }: Job, node: MapNode, outer: unknown, inner: unknown): false {
  // To get through what a `from` has wrapped a node in is to accept nothing of the node.
  if (isTree && isObject(outer) && (refusal.stranger ?? refusal.found) === outer)
    refusal.progress = Math.min(refusal.progress, refusal.stranger ? 1 : 0);
  if (refusal.trail) refusal.trail = { crossing: { node, outer, inner }, next: refusal.trail };
  return false;
}

/** The test comes first, so that it can keep other branches' values from the callbacks inside. */
function filterPut(judge: MapNode["to"], inner: Put): Put {
  return (job: Job, value: unknown): boolean => {
    let verdict: unknown;
    try {
      verdict = judge(value);
    } catch (error) {
      // A test is not at fault for a value that its parser could never have yielded.
      if (error instanceof TypeError && !inner(job, value)) return false;
      throw error;
    }
    return isRejection(verdict) ? refuseAs(job, verdict, value) : inner(job, verdict);
  };
}
