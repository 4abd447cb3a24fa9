import { chiefFault, diagnose } from "../diagnostics/diagnose.ts";
import type { RecoverNode } from "../graph/node.ts";
import type { Diagnostic } from "../graph/result.ts";
import { type Recording, recall, remember } from "../interpreter/memo.ts";
import { unlogged } from "../interpreter/usual.ts";
import { better } from "../run/faults.ts";
import { cleared, copyOf, type Log, openRules } from "../run/log.ts";
import { furthest } from "../run/misses.ts";
import { outsideOf } from "../run/outside.ts";
import { placeOf } from "../run/places.ts";
import type { Engine, Run, Step } from "../run/run.ts";
import { beginningOf, courseOf, knownError, standing } from "./course.ts";
import { skipper } from "./skip.ts";
import { withinStack } from "./stack.ts";
import type { Impasse, Trial } from "./trial.ts";

/** The step of a `recover` that may act. */
export function recoverStep(
  node: RecoverNode,
  keep: boolean,
  inner: Step,
  engine: Engine,
  trial: Trial,
): Step {
  const lean = engine.explain(node.inner, keep);
  const until = engine.explain(node.until, false);
  const through = node.through && engine.plain(node.through, false);
  const skip = skipper(node, engine);

  /** Recovers from the fault in `own`, if the parse has no other way past it, and returns the new end. */
  const act = (run: Run, own: Log, outer: Log, pos: number, end: number): number => {
    const log = run.log as Log;
    const course = courseOf(run);
    const fault = chiefFault(own.miss, own.refusal);
    // With no fault of its own, the parser failed just where the last recovery stopped.
    if (!fault) return end;
    const goal = Math.max(fault.at, end);
    const start = copyOf(log);
    if (end < 0) start.recovered = fault.recovered;
    const tryPast = (at: number): Impasse | undefined =>
      trial(run, trialLog(start, outer), end, at);
    const impasse = tryPast(goal);
    if (!impasse) return end;

    const { pos: resume, isThrough } = skip(run, pos, goal);
    // A whole frame with no other beginning in it is good. The noise after it is for the next `recover`.
    if (node.rescan && end > pos && resume >= end && !tryPast(end - 1)) return end;
    const limit = Math.max(goal, resume);
    // The error is the one that the whole parse has there, with all that could have stood in its place.
    const tried = chiefFault(impasse.log.miss, impasse.log.refusal);
    const isHere = tried && tried.at >= (end < 0 ? goal : end) && tried.at <= limit;
    const blamed = isHere ? impasse.log : own;
    const { recovered: previous } = isHere ? tried : fault;
    const first = previous ? undefined : course.first;
    // If another reading went wrong only beyond all that would be skipped, this text is valid.
    if (beginningOf(tried ?? fault) > limit || (first && first.from > limit)) return end;

    for (const sequel of impasse.failed) sequel.isDeadEnd = true;
    const diagnostic =
      knownError(course, fault) ?? later(first?.diagnostic, diagnosticOf(run, blamed));
    course.latest = { fault, diagnostic };
    log.miss = own.miss;
    log.refusal = own.refusal;
    log.recovered = { diagnostic, resume, count: (previous?.count ?? 0) + 1, previous };
    const next = isThrough ? unlogged(run, resume, through as Step) : resume;
    run.value = node.fallback(diagnostic);
    return next;
  };

  /** Judges what the parser did. Apart, as the step's own frame is on the stack at each level. */
  const settle = (run: Run, outer: Log, recording: Recording, outcome: number): number => {
    // A parser that has read its own end needs nothing after it.
    const own = outcome < 0 ? run.log : through ? undefined : unfollowed(run, until, outcome);
    if (own) return remember(run, recording, act(run, own, outer, recording.pos, outcome));
    // With nothing to decide it would do the same again, so valid text need not fill the table.
    recording.table = undefined;
    return remember(run, recording, outcome);
  };

  return (run: Run, pos: number): number => {
    const course = courseOf(run);
    if (course.isOff) return inner(run, pos);
    const outer = setAside(run.log as Log);
    // A later branch that reads this text again must find the same mistakes in it.
    const known = recall(run, act, keep, pos);
    if (typeof known === "number") return rejoin(run.log as Log, outer, known);
    // Only at every power of two, or a failure at the bottom would be read again at each level.
    const open = ++course.open;
    let end = open & (open - 1) ? inner(run, pos) : withinStack(run, pos, inner, lean);
    course.open--;
    end = settle(run, outer, known, end);
    return rejoin(run.log as Log, outer, end);
  };
}

/** Takes the faults out of `log`, and gives it as it was. */
function setAside(log: Log): Log {
  const outer = copyOf(log);
  cleared(log);
  return outer;
}

/** The fault stays in the log: if this branch is abandoned, it may be the error to report. */
function rejoin(log: Log, outer: Log, end: number): number {
  log.miss = furthest(outer.miss, log.miss);
  log.refusal = better(outlasting(outer, Math.max(log.reach, end)), log.refusal);
  log.reach = Math.max(log.reach, outer.reach);
  return end;
}

/** The rejection in `log`, unless a match up to `reach` has made it good. */
function outlasting({ refusal }: Log, reach: number): Log["refusal"] {
  return refusal && refusal.at > reach ? refusal : undefined;
}

/** The log of a parser, with the faults from before it that still stand, and as yet no match. */
function trialLog(own: Log, outer: Log): Log {
  const log = cleared(copyOf(own));
  log.miss = furthest(standing(outer.miss, own), own.miss);
  log.refusal = better(standing(outlasting(outer, own.reach), own), own.refusal);
  return log;
}

/** Unless `until` or the end is next: a copy of the log, in which `until` is expected. */
function unfollowed(run: Run, until: Step, pos: number): Log | undefined {
  const { log, value, gap } = run;
  if (pos >= run.end) {
    outsideOf(run)?.noteEnd();
    return undefined;
  }
  const copy = copyOf(log as Log);
  run.log = copy;
  const isFollowed = until(run, pos) >= 0;
  run.log = log;
  run.value = value;
  run.gap = gap;
  return isFollowed ? undefined : copy;
}

function diagnosticOf(run: Run, { miss, refusal, frame }: Log): Diagnostic {
  const diagnostic = diagnose(run, miss, refusal);
  // The fault has not yet passed out through the rules that are open.
  diagnostic.context = [...openRules(frame), ...diagnostic.context];
  return diagnostic;
}

/** The plain error stands, unless it blames earlier text, as a filter does that judged a list cut short. */
function later(plain: Diagnostic | undefined, own: Diagnostic): Diagnostic {
  return plain && placeOf(plain) >= placeOf(own) ? plain : own;
}
