import { type Run, stateOf } from "../run/run.ts";

/** A shorter input has too few keys to pay for a table. */
const SHORT_INPUT = 2048;
const LONGEST_KEY = 32;
const SLOTS = 512;

interface Keeping {
  /** The property names that generated code has used lately. */
  knownKeys?: string[];
}

/**
 * `key`, or an equal string that this run has used before. The law: equal strings name one property.
 * The engine must hash a new string and look it up before it can store under it, but remembers the
 * outcome in a string that it has seen.
 */
export function knownKey(run: Run, key: string): string {
  const { length } = key;
  if (run.end < SHORT_INPUT || length === 0 || length > LONGEST_KEY) return key;
  const first = key.charCodeAt(0);
  // A key that begins with a digit or a mark is mostly an id or a path, and seldom comes again.
  if (first <= 57) return key;
  const state = stateOf<Keeping>(run);
  state.knownKeys ??= new Array<string>(SLOTS).fill("");
  const middle = key.charCodeAt(length >> 1);
  const slot = (length * 37 + first * 131 + middle * 7 + key.charCodeAt(length - 1) * 17) % SLOTS;
  const known = state.knownKeys[slot];
  if (known === key) return known;
  state.knownKeys[slot] = key;
  return key;
}
