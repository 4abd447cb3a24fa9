import type { Position } from "@pairsec/core";
import { type Outside, outsideOf, type Run, type Step, swapMemory } from "@pairsec/core/layers";
import { meetsEnd, type Probe, probeOf } from "@pairsec/core/regex";
import { LONGEST, WORDS } from "@pairsec/core/text";
import { HISTORY } from "../reading/backlog.ts";
import type { Content } from "../reading/content.ts";

/** Thrown by a step whose outcome more input could change. */
export const UNDECIDED: symbol = /* @__PURE__ */ Symbol("undecided");

/** Thrown by a step that could tell where the input begins, unless that is fixed. */
export const UNANCHORED: symbol = /* @__PURE__ */ Symbol("unanchored");

/** What a diagnostic would show more of, if more followed. It shows at most 64 characters. */
const UNFINISHED_WORD = /^[\p{L}\p{M}\p{N}_]{0,63}$/u;

/** Where the input of one run lies in its stream. */
export interface Placement {
  readonly offset: number;
  /** Whether more input may follow. */
  readonly isOpen: boolean;
  /** Whether the input begins a fixed distance before the item, and so does not depend on chunks. */
  readonly isAnchored: boolean;
  /** Gives the text with the probes' sentinel after it. */
  readonly pad: () => string;
  readonly locate: (offset: number) => Position;
}

/** The part of a stream that one run sees. */
export class View implements Outside {
  readonly offset: number;
  /** Whether something that no step can watch may have met the end of the input. */
  touchedEnd = false;
  /** Whether more input may follow the end that the current step sees. */
  isOpen: boolean;
  private readonly run: Run;
  private readonly placement: Placement;
  private padded: string | undefined = undefined;
  private lastLineFeed: number | undefined = undefined;

  constructor(run: Run, placement: Placement) {
    this.run = run;
    this.placement = placement;
    this.offset = placement.offset;
    this.isOpen = placement.isOpen;
  }

  saveWindow(): boolean {
    return this.isOpen;
  }

  restoreWindow(isOpen: boolean): void {
    this.isOpen = isOpen;
  }

  noteEnd(): void {
    this.touchedEnd = true;
  }

  noteBehind(): void {
    this.needAnchor();
  }

  noteRegex(pattern: RegExp, pos: number): void {
    if (this.outruns(probeOf(pattern), pos)) this.touchedEnd = true;
  }

  /** A diagnostic shows the word at its start, or says that the input ends there. */
  locate(start: number): Position {
    const { bytes, input } = this.run;
    const text = input as string;
    // A rejection may name any offset, and is moved up to the start of the input.
    if (start < this.run.start - HISTORY) this.needAnchor();
    if (bytes ? start >= bytes.length : UNFINISHED_WORD.test(text.slice(start, start + 128)))
      this.touchedEnd = true;
    return this.placement.locate(start);
  }

  /** Suggestions compare each literal with as many words of the line as it has itself. */
  noteSuggestion(literals: readonly string[], pos: number): void {
    if (this.run.bytes) return;
    const rest = (this.run.input as string).slice(pos, pos + LONGEST);
    if (rest.length === LONGEST || /[\r\n]/.test(rest)) return;
    const typed = rest.match(WORDS) ?? [];
    const finished = typed.length - (typed.join("") === rest ? 1 : 0);
    if (literals.some((literal) => (literal.match(WORDS)?.length ?? 0) > finished))
      this.touchedEnd = true;
  }

  /** Whether more input could change what a regex does at `pos`. */
  outruns(probe: Probe, pos: number): boolean {
    if (probe.looksBehind) this.needAnchor();
    if (!this.isOpen) return false;
    // An anchored view serves one item, which is too little to repay the search.
    this.lastLineFeed ??= this.placement.isAnchored ? -1 : this.run.text.lastIndexOf("\n");
    if (probe.staysInLine && pos <= this.lastLineFeed) return false;
    this.padded ??= this.placement.pad();
    return meetsEnd(probe, this.padded, pos);
  }

  needAnchor(): void {
    if (!this.placement.isAnchored) throw UNANCHORED;
  }
}

export function viewOf(run: Run): View {
  return outsideOf(run) as View;
}

/** Whether `pos` is beyond what has arrived, while more may come. */
export function isAwaited(run: Run, pos: number): boolean {
  return pos >= run.end && viewOf(run).isOpen;
}

/** Makes the step for the inside of a window that has arrived whole, and so has an end that is final. */
export function withFinalEnd(step: Step): Step {
  return (run: Run, pos: number): number => {
    const view = viewOf(run);
    const { isOpen } = view;
    // A memoised rule knows its window by the end alone, which may also be the open end outside.
    const isAmbiguous = isOpen && run.end === (run.input as Content).length;
    const memory = isAmbiguous ? swapMemory(run, undefined) : undefined;
    view.isOpen = false;
    try {
      return step(run, pos);
    } finally {
      view.isOpen = isOpen;
      if (isAmbiguous) swapMemory(run, memory);
    }
  };
}
