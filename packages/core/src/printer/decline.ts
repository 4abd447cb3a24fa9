// The ways in which a `Put` fails.

import { type Rejection, reject } from "../graph/rejection.ts";
import type { Job } from "./job.ts";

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

/** A key of `value` that is not among the `known`, and whose field would be lost. */
export function strayKeyIn(
  value: Record<string, unknown>,
  known: ReadonlySet<string>,
): string | undefined {
  for (const key in value)
    if (!known.has(key) && value[key] !== undefined && Object.hasOwn(value, key)) return key;
  return undefined;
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
