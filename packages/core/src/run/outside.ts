import type { Position } from "../graph/result.ts";
import { type Run, stateOf } from "./run.ts";

/**
 * What lies around an input that is only a piece of something larger, such as a stream. It knows where
 * the piece stands, and is told of each look at the input that no layer can watch.
 */
export interface Outside {
  /** The offset in the whole at which the piece begins. */
  readonly offset: number;
  /** The line and column in the whole, of an offset in the piece. Asked for every diagnostic. */
  locate(offset: number): Position;
  /** Generated code or recovery may have met the end of the input. */
  noteEnd(): void;
  /** Generated code is about to run a native regex, whose reach it cannot see. */
  noteRegex(pattern: RegExp, pos: number): void;
  /** A step at `pos` has looked back to `start`, and at any blanks before that. */
  noteBehind(start: number, pos: number): void;
  /** A diagnostic is about to read on from `pos`, to compare words with `literals`. */
  noteSuggestion(literals: readonly string[], pos: number): void;
  /** What it knows of the current window, for a pass that returns to one without leaving those inside. */
  saveWindow(): unknown;
  restoreWindow(saved: unknown): void;
}

interface Placed {
  outside?: Outside;
}

export function outsideOf(run: Run): Outside | undefined {
  return stateOf<Placed>(run).outside;
}

export function setOutside(run: Run, outside: Outside): void {
  stateOf<Placed>(run).outside = outside;
}

/** What to add to an offset in the run's input, to give the offset that users see. */
export function originOf(run: Run): number {
  return outsideOf(run)?.offset ?? 0;
}
