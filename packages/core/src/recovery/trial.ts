// A parser may fail on valid text: at the end of a loop, or in a branch before the right one. So before
// a `recover` acts, a trial lets it fail, and follows the rest of the parse with no recovery. The trial
// ends at the next `recover` past the fault, so the trials of one pass read the text about once.

import { isLeaf } from "../graph/children.ts";
import type { Node } from "../graph/node.ts";
import { explainLayer, preparer } from "../interpreter/engine.ts";
import { type Companion, detour } from "../interpreter/memo.ts";
import type { Log } from "../run/log.ts";
import { type Engine, FAIL, type Prepare, type Run, type Step } from "../run/run.ts";
import { courseOf, HANDED_OVER, isPastGoal, returnTo, type Sequel, UNKNOWN } from "./course.ts";
import { leaveRecover } from "./sequels.ts";

/** How a trial failed. */
export interface Impasse {
  /** What it expected or rejected, in the context of the rules that are still open. */
  readonly log: Log;
  /** The open parts that failed on the way. */
  readonly failed: readonly Sequel[];
}

/**
 * Follows the parse on from the current part, as if that had returned `end` and left `log`. It gives
 * nothing if the parse then succeeds, or comes to another `recover` beyond position `goal`.
 */
export type Trial = (run: Run, log: Log, end: number, goal: number) => Impasse | undefined;

export function trialOn(engine: Engine): Trial {
  const explain = explainLayer(engine.base);
  const prepare = preparer((node: Node, keep: boolean, prepare: Prepare): Step => {
    if (isLeaf(node)) return explain(node, keep, prepare);
    switch (node.kind) {
      // Nothing recovers inside these.
      case "look":
      case "until":
      case "reparse":
      case "pointer":
        return engine.explain(node, keep);
      case "recover":
        return handingOver(prepare(node.inner, keep));
      case "seq":
      case "dependent":
      case "alt":
      case "cut":
      case "repeat":
      case "operators":
      case "capture":
      case "map":
      case "label":
      case "tap":
      case "spelling":
      case "rule":
      case "compiled":
      case "window":
      case "counted":
      case "gap":
      case "anyOrder":
      case "slot":
      case "growth":
      case "brackets":
      case "lexical":
      case "layout":
      case "tagged":
        return explain(node, keep, prepare);
    }
  });

  return (run: Run, log: Log, end: number, goal: number): Impasse | undefined => {
    const { log: outer, value, emptyRounds, gap } = run;
    const course = courseOf(run);
    course.goal = goal;
    course.isPast = false;
    run.log = log;
    // Where a rule hands over depends on the goal.
    const endDetour = detour(run, pastGoal);
    try {
      return follow(run, course.sequel, end, prepare);
    } catch (error) {
      if (error !== run) throw error;
      // It was handed over, or met a limit that the parse itself will report.
      run.halt = undefined;
      return undefined;
    } finally {
      endDetour();
      run.log = outer;
      run.value = value;
      run.gap = gap;
      run.emptyRounds = emptyRounds;
      returnTo(run, course.sequel as Sequel);
    }
  };
}

/** A rule does the same again only if the trial is, as it was then, past its goal or not. */
const pastGoal: Companion<boolean> = {
  watch(run: Run): () => boolean {
    const course = courseOf(run);
    const [before, isPast] = [course.isPast, isPastGoal(run)];
    course.isPast = isPast;
    return (): boolean => {
      course.isPast = before;
      return isPast;
    };
  },
  fits: (run: Run, wasPast: boolean): boolean => wasPast === isPastGoal(run),
};

function follow(
  run: Run,
  innermost: Sequel | undefined,
  outcome: number,
  prepare: Prepare,
): Impasse | undefined {
  const log = run.log as Log;
  const failed: Sequel[] = [];
  let end = outcome;
  for (let sequel = innermost; sequel && !(end < 0 && sequel.isDeadEnd); sequel = sequel.outer) {
    if (end === FAIL) failed.push(sequel);
    returnTo(run, sequel);
    if (end < 0) run.gap = sequel.gap;
    end = sequel.goOn(run, end, sequel, prepare);
    if (end === UNKNOWN)
      return leaveRecover(run, end) === HANDED_OVER ? undefined : { log, failed };
    if (end === HANDED_OVER) return undefined;
  }
  return end < 0 ? { log, failed } : undefined;
}

/** A `recover` that a trial enters. Throwing the run abandons the trial, as it does a pass. */
function handingOver(inner: Step): Step {
  return (run: Run, pos: number): number => {
    if (pos > courseOf(run).goal) throw run;
    const end = leaveRecover(run, inner(run, pos));
    if (end === HANDED_OVER) throw run;
    return end;
  };
}
