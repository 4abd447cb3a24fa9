// An engine may take up a match again without reading it: a memoised rule, or a beginning that branches share.
// A trace is what the taps recorded of that match.
import type { Recorder } from "@pairsec/core/graph";
import type { Companion } from "@pairsec/core/layers";
import { DATA, END, lastBy, pathOf, push, TYPE, take, tape } from "./tape.ts";

/** The cells of a trace: the head before and after the match, and how far the pass had read. */
const BASE = 0;
const HEAD = 1;
const LOW = 2;
const HIGH = 3;
const SIZE = 4;

/** Drops what was given up beyond `pos`, and gives the head. */
export function backTo(pos: number): number {
  tape.head = lastBy(pos);
  return tape.head;
}

function finish(base: number): number {
  const at = take(SIZE);
  const { cells } = tape;
  cells[at + BASE] = base;
  cells[at + HEAD] = tape.head;
  cells[at + LOW] = tape.low;
  cells[at + HIGH] = tape.high;
  return at + tape.freed;
}

function replay(trace: number, pos: number, end: number): boolean {
  if (trace < tape.oldest) return false;
  const { cells } = tape;
  const at = trace - tape.freed;
  if (cells[at + LOW] < tape.low) tape.low = cells[at + LOW];
  if (cells[at + HIGH] > tape.high) tape.high = cells[at + HIGH];
  if (end < 0) return true;
  if (backTo(pos) === cells[at + BASE]) tape.head = cells[at + HEAD];
  else
    for (const event of pathOf(cells[at + HEAD], cells[at + BASE]))
      push(cells[event + TYPE], cells[event + DATA], cells[event + END], tape.head);
  return true;
}

export const recorder: Recorder = {
  begin: backTo,
  finish,
  replay,
  save: (): number => tape.head,
  restore(_: unknown, head: number): void {
    tape.head = head;
  },
};

export const companion: Companion<number> = {
  watch(_: unknown, pos: number): () => number {
    const base = backTo(pos);
    tape.keepsAll = true;
    return (): number => {
      const trace = finish(base);
      tape.head = base;
      return trace;
    };
  },
  fits: (): boolean => true,
  replay(_: unknown, trace: number, pos: number, end: number): void {
    replay(trace, pos, end);
  },
  checkpoint(): () => void {
    const { head, low, high, plant, separated, level, due, stretch } = tape;
    return (): void => {
      Object.assign(tape, { head, low, high, plant, separated, level, due, stretch });
    };
  },
};
