import type { Node } from "../graph/node.ts";
import type { Diagnostic } from "../graph/result.ts";
import type { Growing, Seed } from "../interpreter/kinds/growth.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import type { Fault, Frame, Log, Miss, Refusal } from "../run/log.ts";
import { outsideOf } from "../run/outside.ts";
import { type Gap, type Prepare, type Run, type Slots, stateOf } from "../run/run.ts";

/** The state of a pass that recovers. */
export interface Course {
  /** That of the innermost part that is being matched. */
  sequel: Sequel | undefined;
  /** The error that the parse has without recovery, and the position at which that begins. */
  readonly first: { readonly from: number; readonly diagnostic: Diagnostic } | undefined;
  /** The last recovery, and its fault. If it is abandoned, one further out has the same error to report. */
  latest: { readonly fault: Fault; readonly diagnostic: Diagnostic } | undefined;
  /** In a trial, the position that it must get past. */
  goal: number;
  /** Whether it has, before the rule that is being remembered, whose log is its own. */
  isPast: boolean;
  /** How many `recover`s are open. */
  open: number;
  /** Where the part that ended last began. */
  lastStart: number;
  /** Set inside a `reparse`, whose text is valid as a whole or not at all. */
  isOff: boolean;
}

/**
 * One open part of the grammar, with what its parent does when it returns. The chain of these is the
 * rest of the parse, which the steps themselves keep only on the stack.
 */
export interface Sequel {
  readonly goOn: GoOn;
  /** The parent's own. */
  readonly outer: Sequel | undefined;
  readonly start: number;
  /** If the part is the content of an enclosure, where the opener began. */
  readonly before: number;
  /** If the part is an extension in a growth, what it extends. */
  readonly grown: Seed | undefined;
  /** If the part is a loop, where its current round began, and which that is. */
  roundStart: number;
  round: number;
  /** Set once it is known that the parse gets nowhere if this part fails. */
  isDeadEnd: boolean;

  // The state of the run and its log as the part began.
  readonly end: number;
  readonly window: unknown;
  readonly depth: number;
  readonly dependents: number;
  readonly gap: Gap | undefined;
  readonly slots: Slots;
  readonly frame: Frame | undefined;
  readonly miss: Miss | undefined;
}

/**
 * Finishes a parent whose part returned `end`, and returns as the parent would, or else `UNKNOWN` or
 * `HANDED_OVER`. It builds no values, and runs other parts with `prepare`.
 */
export type GoOn = (run: Run, end: number, sequel: Sequel, prepare: Prepare) => number;

/** What follows depends on a value, which a trial does not have. */
export const UNKNOWN = -3;
/** The goal was passed, and the rest is another `recover`'s affair. */
export const HANDED_OVER = -4;

/** Whether a trial has matched anything beyond its goal. */
export function isPastGoal(run: Run): boolean {
  const { isPast, goal } = courseOf(run);
  return isPast || (run.log?.reach ?? -1) > goal;
}

/** The error that a recovery has already made of `fault`, if one has. */
export function knownError({ latest }: Course, { at, recovered }: Fault): Diagnostic | undefined {
  return latest?.fault.at === at && latest.fault.recovered === recovered
    ? latest.diagnostic
    : undefined;
}

interface Recovering {
  course?: Course;
}

/** Begins a pass that recovers. */
export function beginCourse(run: Run, first?: Course["first"]): void {
  const course = {
    sequel: undefined,
    first,
    latest: undefined,
    goal: -1,
    isPast: false,
    open: 0,
    lastStart: 0,
    isOff: false,
  };
  stateOf<Recovering>(run).course = course;
}

export function courseOf(run: Run): Course {
  return stateOf<Recovering>(run).course as Course;
}

export function sequelAt(run: Run, start: number, goOn: GoOn): Sequel {
  const { end, depth, dependents, gap, slots } = run;
  const { frame, miss } = run.log as Log;
  return {
    goOn,
    outer: courseOf(run).sequel,
    start,
    before: courseOf(run).lastStart,
    grown: stateOf<Growing>(run).grown,
    roundStart: start,
    round: 0,
    isDeadEnd: false,
    end,
    window: outsideOf(run)?.saveWindow(),
    depth,
    dependents,
    gap,
    slots,
    frame,
    miss,
  };
}

/** Puts the run where it stood as the part of `sequel` began. */
export function returnTo(run: Run, { end, window, depth, dependents, slots }: Sequel): void {
  run.slots = slots;
  run.end = end;
  run.depth = depth;
  run.dependents = dependents;
  outsideOf(run)?.restoreWindow(window);
}

/** `fault`, unless a later recovery has dealt with it. */
export function standing<F extends Fault>(fault: F | undefined, log: Log): F | undefined {
  return (fault?.recovered?.count ?? 0) < (log.recovered?.count ?? 0) ? undefined : fault;
}

/** The position before which a fault leaves the text valid. */
export function beginningOf(fault: Fault | Refusal): number {
  return "from" in fault ? fault.from : fault.at;
}

/** A root for a pass that recovers, as a sequel is kept only for a part that has a parent. */
export function rootOf(...parts: Node[]): Node {
  return seqNode(parts, 0);
}
