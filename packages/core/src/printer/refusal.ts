import { describe } from "../diagnostics/describe.ts";
import { type Rejection, reject } from "../graph/rejection.ts";
import { listOf } from "../text/phrases.ts";
import type { Job } from "./job.ts";
import type { Trail } from "./path.ts";

/**
 * Why a value was not printed. Choices decline values all the time, so this is cheap to make, and
 * is put into words only if the whole print fails.
 */
export interface Refusal {
  /** A name for what the part would have taken, if there is no `reason`. */
  expected: string;
  reason: string;
  found: unknown;
  /** The way to `found`. Each part adds its step as the refusal passes out through it. */
  trail: Trail | undefined;
  /** How much of the value was accepted first. A choice reports the branch that got furthest. */
  progress: number;
  /** The refusals of other branches at the same place. */
  others: Refusal[] | undefined;
  /** What to throw, unless another branch takes the value. */
  thrown: Error | undefined;
}

/** Fails, with a name for what would have been accepted. */
export function decline(job: Job, expected: string, found: unknown): false {
  job.refusal = {
    expected,
    reason: "",
    found,
    trail: undefined,
    progress: 0,
    others: undefined,
    thrown: undefined,
  };
  return false;
}

/** Fails with a message, which may be empty. */
export function refuseValue(job: Job, reason: string, found: unknown): false {
  decline(job, "", found);
  job.refusal.reason = reason;
  return false;
}

/** A rejection, by a built-in `from`, of one key of its value. */
export function rejectAt(key: string, message: string): Rejection {
  return Object.assign(reject(message), { key });
}

/** Fails as a callback asked. */
export function refuseAs(job: Job, rejection: Rejection & { key?: string }, found: unknown): false {
  refuseValue(job, rejection.message, found);
  return rejection.key !== undefined && under(job, rejection.key, 0);
}

/** Fails at a key that printing would lose, after `accepted` others. */
export function refuseKey(
  job: Job,
  value: Record<string, unknown>,
  key: string,
  accepted: number,
): false {
  refuseValue(job, "the grammar has no place for this key", value[key]);
  return under(job, key, accepted);
}

/** A `TypeError` is how a callback meets another branch's value. Any other exception is its own. */
export function declineThrown(job: Job, error: unknown, found: unknown): false {
  if (!(error instanceof TypeError)) throw error;
  decline(job, "", found);
  job.refusal.thrown = error;
  return false;
}

/** Passes on the refusal of the part at `key`, which came after `accepted` others. */
export function under({ refusal }: Job, key: string | number, accepted: number): false {
  refusal.trail = { key, next: refusal.trail };
  refusal.progress += accepted + 1;
  return false;
}

/** Of the refusals of two branches, the one that got further; or both, if they are at one place. */
export function further(first: Refusal | undefined, second: Refusal): Refusal {
  if (!first || second.progress > first.progress) return second;
  if (second.progress < first.progress) return first;
  first.thrown ??= second.thrown;
  const [a, b] = [first.trail, second.trail];
  if (a?.key === b?.key && !a?.next && !b?.next) {
    first.others ??= [];
    first.others.push(second);
  }
  return first;
}

/** Whether any branch gave a message of its own. */
export function hasReason(refusal: Refusal): boolean {
  return !!(refusal.reason || refusal.thrown || refusal.others?.some(hasReason));
}

/** A message gives the reasons of this many branches. */
const MOST_REASONS = 4;

export function messageOf(refusal: Refusal): string {
  const all = new Set([refusal]);
  for (const { others = [] } of all) for (const other of others) all.add(other);
  const names = new Set<string>();
  const reasons = new Set<string>();
  for (const { expected, reason } of all) {
    // Beside other branches, "expected a point" is one more name in the list.
    const name = expected || (all.size > 1 && /^expected ([^,;]+)$/.exec(reason)?.[1]);
    if (name) names.add(name);
    else if (reason) reasons.add(reason);
  }
  const found = describe(refusal.found);
  if (names.size) reasons.add(`expected ${listOf([...names])}, found ${found}`);
  return [...reasons].slice(0, MOST_REASONS).join("; ") || `unexpected ${found}`;
}
