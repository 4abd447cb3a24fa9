// An input is written from its end to its start. What a parser matches depends on the text ahead of it,
// so by the time that a part is written, the interpreter can be asked whether it reads as was meant.

/** The input from some place to its end. To go back is to use an older one. */
export interface Tail {
  /** The first piece, and what follows it. `front` joins the pieces that it passes. */
  text: string;
  rest: Tail | undefined;
  /** That of the whole. It also names the place, and stays the same as more is written. */
  readonly length: number;
  /** As much of the start as a check may look at. */
  readonly ahead: string;
  /** Later places at which the part before may end as well, since what is between is optional. */
  readonly ends: readonly number[];
  /** The indentation of the line that begins here, while that is still to be written. */
  readonly indent: string | undefined;
  /** If it begins with a line break that a `lineEnd` before it may take for its own: what follows that. */
  readonly afterBreak: Tail | undefined;
  /** The parts that begin here and look behind, and so must be checked again. */
  readonly owed: readonly Owed[];
  /** The parts that depend on where the input starts, and are put in at the last. */
  readonly placed: Placed | undefined;
  readonly hasGoal: boolean;
  /** If it begins with optional space that was left out: gives the same with that put in. */
  readonly spaced: ((tries: number) => Tail | undefined) | undefined;
  /** How often something has failed to go before it. Its copies share this. */
  readonly misses: { count: number };
}

/** Whether a part still matches with this text before it. */
export type Owed = (before: string) => boolean;

/** Padding that belongs at a place, or content that belongs at an offset. */
export type Placed = { readonly next: Placed | undefined } & (
  | { readonly multiple: number; readonly place: number }
  | { readonly offset: number; readonly content: string }
);

const NONE: readonly never[] = [];

/** The end of an input, or of a window on it. */
export function emptyTail(hasGoal: boolean = false): Tail {
  return cell("", undefined, "", hasGoal);
}

/** `text` and then `rest`, of which checks see `reach` units. */
export function joined(text: string, rest: Tail, reach: number): Tail {
  const ahead = text.length < reach ? text + rest.ahead : text;
  return cell(text, rest, ahead.slice(0, reach), rest.hasGoal);
}

function cell(text: string, rest: Tail | undefined, ahead: string, hasGoal: boolean): Tail {
  return {
    text,
    rest,
    length: text.length + (rest?.length ?? 0),
    ahead,
    ends: NONE,
    indent: undefined,
    afterBreak: undefined,
    owed: NONE,
    placed: rest?.placed,
    hasGoal,
    spaced: undefined,
    misses: { count: 0 },
  };
}

/** The text of `tail`, as far as the place `end`. */
export function front(tail: Tail, end: number = 0): string {
  const count = tail.length - end;
  while (tail.rest && tail.text.length < count) {
    tail.text += tail.rest.text;
    tail.rest = tail.rest.rest;
  }
  return tail.text.slice(0, Math.max(count, 0));
}

const MOST_ENDS = 6;

/** `made`, where all that stands before `rest` is optional: a greedy part before it may take that too. */
export function skippable(made: Tail, rest: Tail): Tail {
  if (made.length === rest.length) return made;
  return { ...made, ends: [...made.ends, rest.length, ...rest.ends].slice(0, MOST_ENDS) };
}

/** `tail`, with nothing yet counted against it. */
export function afresh(tail: Tail): Tail {
  return { ...tail, misses: { count: 0 } };
}
