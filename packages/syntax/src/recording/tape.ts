// The tape, on which taps record what a pass reads: each token, and after its parts each branch.
//
// An event points to the one before it on its path, and `head` is the last on the current path. No event is
// ever changed, so to take a path up again is only to set `head`. No engine says when it backtracks: an event
// is known to be given up when something begins before its end.

import type { Reading } from "./reading.ts";
import type { Stretch } from "./stretch.ts";

/** The cells of an event. Its `DATA` depends on its class; its `COUNT` is that of the events on its path. */
export const TYPE = 0;
export const DATA = 1;
export const END = 2;
export const PREVIOUS = 3;
export const COUNT = 4;
const WIDTH = 5;

/** The low bits of a type are its class, and the rest is the number of its mark. */
export const CLASS_BITS = 2;
export const CLASS = 3;
/** A token or a comment. Its data is its start. */
export const LEAF = 0;
/** Its data is how many events it holds; or, if none, its start less its end. */
export const BRANCH = 1;
/** As a branch, but it only gives shape or fields to what it holds. */
export const GROUP = 2;
/** Stands for the events of a chunk. Its data is a place in `Reading.placed`. */
export const CHUNK = 3;
/** The end of a round of a loop, in a survey. Its data tells one loop from another. */
export const ROUND = 7;

export interface Tape {
  cells: Int32Array;
  top: number;
  head: number;
  /** How far back and how far on the pass has read, since the current stretch began. */
  low: number;
  high: number;
  /** The end of the furthest token; and the path that first came to it. */
  far: number;
  farthest: number;
  /** No sign of an operator ends here or later. A survey, whose events must not depend on that, assumes the worst. */
  signed: number;
  /** Where the cells of the innermost left-recursive rule begin. */
  plant: number;
  /** The head before the separator that has just matched, or -1. */
  separated: number;
  /** How many loops are open; where the innermost next needs attention; and how soon a new one does. */
  level: number;
  due: number;
  lead: number;
  stretch: Stretch | undefined;
  /** Where the furthest stretch that was not read begins. */
  lastJump: number;
  /** Where the furthest `spanned` begins. */
  lastSpan: number;
  /** How many cells have been given back. A trace counts them too, and is lost if it is below `oldest`. */
  freed: number;
  oldest: number;
  /** Whether no trace may be lost, as rules are being memoised. */
  keepsAll: boolean;
  hasSeams: boolean;
  reading: Reading;
}

/** There is one, so that a tap reaches it in one step. */
export const tape: Tape = {
  cells: /* @__PURE__ */ new Int32Array(0),
  top: 0,
  head: 0,
  low: 0,
  high: 0,
  far: 0,
  farthest: 0,
  signed: 0,
  plant: 0,
  separated: 0,
  level: 0,
  due: 0,
  lead: 0,
  stretch: undefined,
  lastJump: 0,
  lastSpan: 0,
  freed: 0,
  oldest: 0,
  keepsAll: false,
  hasSeams: false,
  reading: undefined as never,
};

/** How many cells a tape begins with, and how many are kept between passes. */
const FIRST_SIZE = 4096;
const MOST_KEPT = 1 << 20;

/** Runs `work` on a blank tape. A callback may make a tree of its own, so one that is in use is put aside. */
export function withTape<T>(reading: Reading, lead: number, work: () => T): T {
  const outer = tape.reading && { ...tape };
  if (outer || !tape.cells.length) tape.cells = new Int32Array(FIRST_SIZE);
  // The first event stands for the start of the text, and is on every path.
  tape.cells[END] = -1;
  tape.top = WIDTH;
  tape.head = tape.high = tape.far = tape.farthest = tape.plant = 0;
  tape.signed = reading.surveys ? reading.text.length + 1 : 0;
  tape.level = tape.due = tape.freed = tape.oldest = tape.low = 0;
  tape.separated = tape.lastJump = tape.lastSpan = -1;
  tape.lead = lead;
  tape.keepsAll = false;
  tape.hasSeams = reading.hasSeams;
  tape.stretch = undefined;
  tape.reading = reading;
  try {
    return work();
  } finally {
    tape.reading = tape.stretch = undefined as never;
    if (outer) Object.assign(tape, outer);
    else if (tape.cells.length > MOST_KEPT) tape.cells = new Int32Array(0);
  }
}

/** Notes that a leaf has matched from `start` to `end`. */
export function noteMatch(start: number, end: number): void {
  if (end > tape.high) tape.high = end;
  if (tape.hasSeams) tape.reading.checkSeams(start, end);
}

/** The last event on the current path that ends by `pos`. */
export function lastBy(pos: number): number {
  const { cells } = tape;
  let { head } = tape;
  while (cells[head + END] > pos) head = cells[head + PREVIOUS];
  return head;
}

/** Takes `count` cells, and gives the first. */
export function take(count: number): number {
  const { top } = tape;
  tape.top = top + count;
  if (top + count > tape.cells.length) enlarge();
  return top;
}

function enlarge(): void {
  const cells = new Int32Array(tape.top * 2);
  cells.set(tape.cells);
  tape.cells = cells;
}

/** Puts an event after `previous`, makes it the head, and returns it. */
export function push(type: number, data: number, end: number, previous: number): number {
  const event = take(WIDTH);
  const { cells } = tape;
  cells[event + TYPE] = type;
  cells[event + DATA] = data;
  cells[event + END] = end;
  cells[event + PREVIOUS] = previous;
  cells[event + COUNT] = cells[previous + COUNT] + 1;
  tape.head = event;
  return event;
}

/** The events after `base` on the path to `head`, in order. */
export function pathOf(head: number, base: number): number[] {
  const { cells } = tape;
  const events = new Array<number>(Math.max(cells[head + COUNT] - cells[base + COUNT], 0));
  for (let index = events.length - 1, event = head; index >= 0; index--) {
    events[index] = event;
    event = cells[event + PREVIOUS];
  }
  return events;
}

/** Gives back all cells from `top` on. */
export function free(top: number): void {
  if (tape.keepsAll) return;
  tape.freed += tape.top - top;
  tape.oldest = tape.freed + top;
  tape.top = top;
}

/** The marks of tokens come after those that every grammar has. */
const FIRST_TOKEN_MARK = 4;

export function isTokenType(type: number): boolean {
  return (type & CLASS) === LEAF && type >> CLASS_BITS >= FIRST_TOKEN_MARK;
}
