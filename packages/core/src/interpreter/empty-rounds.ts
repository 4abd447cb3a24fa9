import { reject } from "../graph/rejection.ts";
import { halt, refuse } from "../run/faults.ts";
import type { Run } from "../run/run.ts";

// A count read from the input may ask for any number of rounds that consume nothing. A run allows
// this many, and a few more for each unit that it has read.
const FREE_ROUNDS = 65_536;
export const ROUNDS_PER_UNIT = 16;

/**
 * Judges a loop whose round at `pos` consumed nothing, with `left` rounds to go, this one included.
 * They would all be the same, so a loop that cannot afford them fails or halts at once.
 */
export function allowEmptyRound(run: Run, pos: number, left: number): boolean {
  const message = "a repeated item matched nothing";
  if (left === Infinity) {
    if (!run.dependents) halt(run, pos, `${message}; make it consume input, or set max`, true);
    refuse(run, reject(message), pos, pos);
    return false;
  }
  if (run.emptyRounds++ + left > FREE_ROUNDS + ROUNDS_PER_UNIT * (pos - run.start))
    halt(run, pos, `${message}, too many times`);
  return true;
}
