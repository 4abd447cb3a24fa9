// The taps that record tokens, branches and fields.
import type { Tap } from "@pairsec/core/graph";
import { BRANCH, CLASS, COUNT, DATA, END, lastBy, noteMatch, push, TYPE, tape } from "./tape.ts";
import { backTo } from "./traces.ts";

/** For each leaf inside a token or a look-ahead, which leave no events. */
export const READ: Tap = {
  leave(_: number, start: number, end: number): void {
    noteMatch(start, end);
  },
};

/** Space is what no event covers. */
export const SPACE: Tap = {
  leave(_: number, start: number, end: number): void {
    if (end === start) return;
    backTo(start);
    noteMatch(start, end);
  },
};

export function tokenTap(type: number): Tap {
  return {
    leave(_: number, start: number, end: number): void {
      if (end === start) return;
      const event = push(type, start, end, lastBy(start));
      noteMatch(start, end);
      if (end <= tape.far) return;
      tape.far = end;
      tape.farthest = event;
    },
  };
}

export function commentTap(type: number): Tap {
  return {
    leave(_: number, start: number, end: number): void {
      if (end === start) return;
      push(type, start, end, lastBy(start));
      noteMatch(start, end);
    },
  };
}

/** For a token of several parts, where its line may have the wrong indentation. Only the interpreter then reads it. */
export const ALIGNED: Tap = {
  enter(): number {
    return tape.farthest;
  },
  undo(farthest: number): void {
    tape.farthest = farthest;
    tape.far = Math.max(tape.cells[farthest + END], 0);
  },
};

/** How many events stand before something that begins at `pos`. */
export function countAt(pos: number): number {
  return tape.cells[backTo(pos) + COUNT];
}

export type Close = (count: number, start: number, end: number) => void;

/** Records a branch or a group, which holds the events after the first `count`. */
export function closer(type: number): Close {
  return (count: number, start: number, end: number): void => {
    const last = lastBy(end);
    const size = tape.cells[last + COUNT] - count;
    if (size > 0) push(type, size, end, last);
    else push(type, start - end, end, last);
  };
}

/** A rule that read just one branch makes none. The view sees to the cases that this does not. */
export function ruleCloser(type: number): Close {
  const close = closer(type);
  return (count: number, start: number, end: number): void => {
    const last = backTo(end);
    const { cells } = tape;
    const size = cells[last + COUNT] - count;
    const isOneBranch =
      (cells[last + TYPE] & CLASS) === BRANCH && Math.max(cells[last + DATA], 0) === size - 1;
    if (!isOneBranch) close(count, start, end);
  };
}

export function fieldCloser(type: number): Close {
  return (count: number, _: number, end: number): void => {
    const last = lastBy(end);
    const size = tape.cells[last + COUNT] - count;
    if (size > 0) push(type, size, end, last);
  };
}

export function signCloser(type: number): Close {
  const close = closer(type);
  return (count: number, start: number, end: number): void => {
    close(count, start, end);
    if (end >= tape.signed) tape.signed = end + 1;
  };
}

/** Most operands stand alone, and need no shape. */
export function expressionCloser(type: number): Close {
  const close = closer(type);
  return (count: number, start: number, end: number): void => {
    if (tape.signed > start) close(count, start, end);
  };
}

// An empty branch ends where the next attempt begins, so nothing shows that it was given up. These taps are for
// the attempts that may begin with one.

function undo(head: number): void {
  tape.head = head;
}

export const ATTEMPT: Tap = { enter: backTo, undo };

/** A separator is given up with the item that fails after it. */
export const SEPARATOR: Tap = {
  isBound: true,
  enter: backTo,
  leave(head: number): void {
    tape.separated = head;
  },
  undo,
};

export const AFTER_SEPARATOR: Tap = {
  isBound: true,
  enter(pos: number): number {
    const { separated } = tape;
    tape.separated = -1;
    return separated < 0 ? backTo(pos) : separated;
  },
  undo,
};

/** A part of `anyOrder` is given up if it matches nothing. */
export const UNLESS_EMPTY: Tap = {
  enter: backTo,
  leave(head: number, start: number, end: number): void {
    if (end === start) tape.head = head;
  },
  undo,
};
