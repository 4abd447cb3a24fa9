import type { Tokens } from "../graph/input.ts";
import type { Run } from "./run.ts";

// A position counts tokens in token input, while users see only offsets in the source.

/** The offset in the input's source at which position `pos` begins. */
export function startOffset(run: Run, pos: number): number {
  return run.tokens ? (run.tokens[pos]?.start ?? (run.input as Tokens).source.length) : pos;
}

/** The offset in the input's source at which the positions from `start` to `end` stop. */
export function endOffset(run: Run, start: number, end: number): number {
  return run.tokens && end > start ? run.tokens[end - 1].end : startOffset(run, end);
}

/** The length of the character, byte or token at `pos`. */
export function unitsAt({ text }: Run, pos: number): number {
  return (text.codePointAt(pos) ?? 0) > 0xffff ? 2 : 1;
}

/** The position of the first token that begins at or after `offset`. */
export function tokenAt(run: Run, offset: number): number {
  return firstWhere(run.end, (pos: number): boolean => startOffset(run, pos) >= offset);
}

/** The least index below `length` that passes `test`, or else `length`. All after it must pass too. */
export function firstWhere(length: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
