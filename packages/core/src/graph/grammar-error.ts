import { branded, isInstance } from "./brand.ts";

/**
 * Thrown for a mistake in a grammar, never for one in the input. The message names the cure.
 *
 * @example
 * ```ts
 * let thrown: unknown;
 * try {
 *   many(spaces).parse("a");
 * } catch (error) {
 *   thrown = error;
 * }
 * thrown instanceof GrammarError; // => true
 * ```
 */
export class GrammarError extends Error {
  override name: string = branded(this, "GrammarError");

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this, and is then `this`.
    return isInstance(value, this, GrammarError, "GrammarError");
  }
}

/** A `GrammarError` about a count. In a dependent continuation the count came from the input. */
export interface CountError extends GrammarError {
  badCount?: string;
}

/** Throws unless `min` and `max` are counts in order; only `max` may be `Infinity`. */
export function checkCounts(combinator: string, min: number, max: number): void {
  const isCount = (n: number): boolean => Number.isInteger(n) && n >= 0;
  if (isCount(min) && (isCount(max) || max === Infinity) && min <= max) return;
  const badCount = `invalid count ${Object.is(min, max) ? min : `${min} to ${max}`}`;
  const error: CountError = new GrammarError(
    `${combinator}: ${badCount}; use whole numbers, with min at most max`,
  );
  error.badCount = badCount;
  throw error;
}
