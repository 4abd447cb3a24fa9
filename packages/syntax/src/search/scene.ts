// Where fixes are tried. A trial reads a small text: what comes before the failure, less the rounds of loops that were
// complete; the fix; and a fixed length of what follows. So it is quick, and depends on no distant text.
import type { Run } from "@pairsec/core/layers";
import type { Edit, Range } from "../edits.ts";
import { type Job, matcherOf } from "../mending/job.ts";
import { record } from "../recording/record.ts";
import { END, isTokenType, PREVIOUS, TYPE, tape } from "../recording/tape.ts";
import { spaceBetween } from "./spacing.ts";
import { unlessThrown } from "./unless-thrown.ts";

/** How a trial went. */
export interface Outcome {
  /** Whether it read all the text; or that, or as far on as a trial looks. */
  readonly isWhole: boolean;
  readonly isClear: boolean;
  /** Where its furthest token ends. */
  readonly far: number;
  /** How many tokens it read beyond the failure and the fix, up to `MANY_TOKENS`. */
  readonly tokens: number;
}

export const MANY_TOKENS = 8;
/** How far past a fix a trial looks, and how much more text it is given, for the token that stands there. */
const HORIZON = 2048;
const MARGIN = 256;
/** If a token runs to the end of that, the trial is made again with this many times the margin, up to the most. */
const WIDER = 16;
const MOST_MARGIN = 65_536;
/** How many units the trials of one stage may read, once they are more than a few. */
const MOST_WORK = 1_000_000;
/** Each error that closely follows another halves that, up to this many times: such text may well be in another language. */
export const MOST_HALVINGS = 5;
const FEW_TRIALS = 12;
/** What a trial costs before it reads anything, in those units. */
const OVERHEAD = 500;

export class Scene {
  readonly job: Job;
  /** The length of the whole text, and the end of the furthest token that was read in it. */
  readonly length: number;
  readonly far: number;
  /** How far on the text has been looked at. */
  reach: number;
  private readonly text: string;
  private readonly cuts: readonly Range[];
  /** All before the end of the last cut. */
  private readonly head: Range & { readonly text: string } = { start: 0, end: 0, text: "" };
  private readonly mostWork: number;
  private work = 0;
  private trials = 0;

  constructor(job: Job, text: string, far: number, cuts: readonly Range[], streak: number) {
    this.mostWork = MOST_WORK >> streak;
    this.job = job;
    this.text = text;
    this.length = text.length;
    this.far = this.reach = far;
    this.cuts = cuts;
    const end = cuts.at(-1)?.end ?? 0;
    this.head = { start: 0, end, text: this.slice(0, end) };
  }

  get isThrifty(): boolean {
    return this.mostWork < MOST_WORK / 4;
  }

  get isSpent(): boolean {
    return this.work > this.mostWork && this.trials > FEW_TRIALS;
  }

  beginStage(): void {
    this.work = this.trials = 0;
  }

  spend(units: number): void {
    this.work += units + OVERHEAD;
    this.trials++;
  }

  /** Whether no cut overlaps a stretch, or lies just after it. */
  holds({ start, end }: Range): boolean {
    return start >= this.head.end || this.cuts.every((cut) => cut.start > end || cut.end <= start);
  }

  /** The text from `start` to `end`, less the cuts. */
  slice(start: number, end: number): string {
    const { text, head } = this;
    this.reach = Math.max(this.reach, end);
    if (head.end && start >= head.end) return text.slice(start, end);
    if (head.end && !start && end >= head.end) return head.text + text.slice(head.end, end);
    let [result, from] = ["", start];
    for (const cut of this.cuts) {
      if (cut.start < from || cut.end > end) continue;
      result +=
        text.slice(from, cut.start) +
        spaceBetween(this.job.grammar, text.charAt(cut.start - 1), text.charAt(cut.end));
      from = cut.end;
    }
    return result + text.slice(from, end);
  }

  try(edit: Edit): Outcome {
    const before = this.slice(0, edit.start) + edit.text;
    const passed = Math.max(this.far, edit.end);
    for (let margin = MARGIN; ; margin *= WIDER) {
      const end = Math.min(passed + HORIZON + margin, this.length);
      const text = before + this.slice(edit.end, passed + HORIZON + margin);
      const shift = end - text.length;
      const { isRead, far, tokens, high } = this.read(text, passed - shift);
      // To read a text that is cut short proves nothing, if all after the fix is space.
      const isClear =
        (isRead && (tokens > 0 || end === this.length)) || far + shift >= passed + HORIZON;
      const isCutShort = end < this.length && high + this.job.grammar.slack >= text.length;
      if (!isClear && isCutShort && margin < MOST_MARGIN) continue;
      this.spend(far);
      return { isWhole: isRead && end === this.length, isClear, far: far + shift, tokens };
    }
  }

  private read(
    text: string,
    passed: number,
  ): { isRead: boolean; far: number; tokens: number; high: number } {
    const matches = matcherOf(this.job);
    const match = (run: Run): boolean | undefined => unlessThrown(() => matches(run));
    return record(text, this.job.options, {}, match, (isRead, run) => {
      if (isRead === undefined || run.halt) return { isRead: false, far: 0, tokens: 0, high: 0 };
      return { isRead, far: tape.far, tokens: tokensAfter(passed), high: tape.high };
    });
  }
}

function tokensAfter(passed: number): number {
  const { cells } = tape;
  let count = 0;
  for (
    let event = tape.farthest;
    cells[event + END] > passed && count < MANY_TOKENS;
    event = cells[event + PREVIOUS]
  )
    if (isTokenType(cells[event + TYPE])) count++;
  return count;
}
