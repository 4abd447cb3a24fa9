// How a tap reports a match. A layer can watch only the interpreter, but generated code calls these too.
// A choice may skip a tapped branch that cannot begin, so to enter a tap and fail must leave no trace.

export interface Tap {
  /** Whether it shares state with a tap around or beside it, so that neither it nor its parent can be replayed alone. */
  readonly isBound?: boolean;
  /** Before the match. The others are given the mark that it returns. */
  readonly enter?: (pos: number) => number;
  /** After a match. If it returns `true`, `onward` is due. */
  readonly leave?: (mark: number, start: number, end: number) => unknown;
  /** After a failure. */
  readonly undo?: (mark: number) => void;
  /** A step that follows the match. It cannot fail, and may move on over any gaps. */
  readonly onward?: (run: never, pos: number) => number;
}

/** Keeps what taps have reported of a match, for an engine that takes that match up again without reading it. */
export interface Recorder {
  /** Before a match at `pos`. */
  readonly begin: (pos: number) => number;
  /** After it, given what `begin` returned. Returns a trace. */
  readonly finish: (mark: number) => number;
  /** Reports again a match from `pos` that returned `end`; or returns `false`, if its trace is lost. */
  readonly replay: (trace: number, pos: number, end: number) => boolean;
  /** All that has been reported on the way to here, and the way to go back to that. */
  readonly save: () => number;
  readonly restore: (run: unknown, saved: number) => void;
}
