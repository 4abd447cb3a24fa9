import { describe } from "../diagnostics/describe.ts";
import { listOf } from "../text/phrases.ts";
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
  /** The node whose kind was refused, if that is the fault. */
  stranger?: unknown;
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

/** A refusal is changed as it passes outwards, so one that is remembered is used as a copy. */
export function copyOf(refusal: Refusal): Refusal {
  return { ...refusal, others: refusal.others?.slice() };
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
