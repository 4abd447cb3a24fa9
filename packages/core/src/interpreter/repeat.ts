import type { RepeatNode } from "../graph/node.ts";
import { reject } from "../graph/rejection.ts";
import { FAIL, FATAL, type Prepare, type Run, type Step } from "../graph/run.ts";
import { halt, refuse } from "./faults.ts";

// A count read from the input may ask for any number of rounds that consume nothing. A run allows
// this many, and a few more for each unit that it has read.
const FREE_ROUNDS = 65_536;
const ROUNDS_PER_UNIT = 16;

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

/** Where a recovery stopped, an item that is owed may be a fallback for nothing, and the next not. */
function allowEmptyItem(run: Run, pos: number, { min, max }: RepeatNode, count: number): boolean {
  const isOwed = count < min && run.log?.recovered?.resume === pos;
  return allowEmptyRound(run, pos, (isOwed ? min : max) - count);
}

export function repeatStep(node: RepeatNode, keep: boolean, prepare: Prepare): Step {
  const { min, max, trailing } = node;
  const item = prepare(node.inner, keep);
  const separator = node.separator && prepare(node.separator, false);
  return (run: Run, pos: number): number => {
    const values: unknown[] | undefined = keep ? [] : undefined;
    let end = pos;
    let count = 0;
    while (count < max || (trailing && count)) {
      const start = count && separator ? separator(run, end) : end;
      const next = start < 0 ? start : count < max ? item(run, start, count) : FAIL;
      if (next < 0) {
        if (next === FATAL) return FATAL;
        if (trailing && start >= 0) end = start;
        break;
      }
      values?.push(run.value);
      if (next === end && (count || !separator) && !allowEmptyItem(run, end, node, count))
        return FAIL;
      end = next;
      count++;
    }
    // The first `push` reserves room for 17 items, which a short list should not keep.
    run.value = count < 9 ? values?.slice() : values;
    return count < min ? FAIL : end;
  };
}
