import type { Run, StreamState } from "@pairsec/core/internal";
import { meetsEnd, probeOf } from "./probe.ts";

/** Thrown by a step whose outcome more input could change. */
export const UNDECIDED: symbol = /* @__PURE__ */ Symbol("undecided");

/** Thrown by a step that could tell where the input begins, unless that is fixed. */
export const UNANCHORED: symbol = /* @__PURE__ */ Symbol("unanchored");

/** The part of a stream that one run sees. */
export class View implements StreamState {
  readonly offset: number;
  touchedEnd = false;
  /** Whether more input may follow the end that the current step sees. */
  isOpen: boolean;
  /** Whether the input begins a fixed distance before the item, and so does not depend on chunks. */
  private readonly isAnchored: boolean;
  /** Gives the text with the probes' sentinel after it. */
  private readonly pad: () => string;
  private padded: string | undefined = undefined;

  constructor(offset: number, isOpen: boolean, isAnchored: boolean, pad: () => string) {
    this.offset = offset;
    this.isOpen = isOpen;
    this.isAnchored = isAnchored;
    this.pad = pad;
  }

  beforeRegex(pattern: RegExp, pos: number): void {
    if (this.outruns(pattern, pos)) this.touchedEnd = true;
  }

  /** Whether more input could change what `pattern` does at `pos`. */
  outruns(pattern: RegExp, pos: number): boolean {
    const probe = probeOf(pattern);
    if (probe.looksBehind) this.needAnchor();
    if (!this.isOpen) return false;
    this.padded ??= this.pad();
    return meetsEnd(probe, this.padded, pos);
  }

  needAnchor(): void {
    if (!this.isAnchored) throw UNANCHORED;
  }
}

export function viewOf(run: Run): View {
  return run.stream as View;
}

/** Whether `pos` is beyond what has arrived, while more may come. */
export function isAwaited(run: Run, pos: number): boolean {
  return pos >= run.end && viewOf(run).isOpen;
}
