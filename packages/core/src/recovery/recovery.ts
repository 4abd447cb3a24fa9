import { chiefFault } from "../diagnostics/diagnose.ts";
import type { Node } from "../graph/node.ts";
import type { Diagnostic } from "../graph/result.ts";
import { preparer } from "../interpreter/engine.ts";
import { FULL_STACK, lastWord, pass, restart } from "../interpreter/execute.ts";
import type { Fault, Log, Recovered } from "../run/log.ts";
import { startOffset } from "../run/offsets.ts";
import { originOf } from "../run/outside.ts";
import { placeOf } from "../run/places.ts";
import type { Engine, Failure, Prepare, Run } from "../run/run.ts";
import { beginCourse, beginningOf, courseOf, knownError, rootOf } from "./course.ts";
import { recoveringLayer } from "./layer.ts";
import { explainWithLessStack } from "./stack.ts";

const preparers = /* @__PURE__ */ new WeakMap<Engine, Prepare>();

/**
 * The third pass, made when a failed parse has met a `recover`. It gives nothing if it recovers
 * from nothing, and the plain error then stands. It leaves where it ended in `run.log.reach`.
 */
export function recovery(root: Node, run: Run): Failure | undefined {
  if (run.halt) {
    if (run.halt.message === FULL_STACK) explainWithLessStack(root, run);
    return undefined;
  }
  const { engine } = run;
  const explained = run.log as Log;
  const prepare = preparers.get(engine) ?? preparer(recoveringLayer(engine));
  preparers.set(engine, prepare);

  const from = beginningOf(chiefFault(explained.miss, explained.refusal) as Fault);
  const first = { from, diagnostic: lastWord(run) };
  restart(run);
  beginCourse(run, first);
  const end = pass(run, prepare, rootOf(root), true);
  const log = run.log as Log;
  if (end >= 0 && log.recovered) {
    log.reach = end;
    return { ok: false, errors: errorsOf(log.recovered, run), partial: run.value };
  }
  const latest = end < 0 ? latestError(run) : undefined;
  if (latest) return { ok: false, errors: errorsOf(latest, run) };
  run.log = explained;
  run.halt = undefined;
  return undefined;
}

/** The errors on the way to where a pass failed still stand, though there is no value. */
function latestError(run: Run): Recovered | undefined {
  const { halt } = run;
  const log = run.log as Log;
  // It is no fault of the input's that recovery goes where no parse has been.
  if (halt?.mistake) return log.recovered;
  const fault = halt ? undefined : chiefFault(log.miss, log.refusal);
  const previous = halt ? log.recovered : fault?.recovered;
  if (!previous) return undefined;
  const diagnostic = (fault && knownError(courseOf(run), fault)) ?? lastWord(run);
  return { diagnostic, resume: -1, count: 0, previous };
}

/** The errors up to `latest`, in order, less those that only follow from the one before. */
function errorsOf(latest: Recovered, run: Run): [Diagnostic, ...Diagnostic[]] {
  const all: Recovered[] = [];
  for (let at: Recovered | undefined = latest; at; at = at.previous) all.push(at);
  const errors: Diagnostic[] = [];
  for (const { diagnostic, previous } of all.reverse()) {
    const { kind, start, end } = diagnostic;
    const resumed = previous && originOf(run) + startOffset(run, previous.resume);
    const last = errors.at(-1);
    const follows =
      (last && placeOf(diagnostic) <= placeOf(last)) || (start === resumed && end === start);
    if (kind === "limit" || !follows) errors.push(diagnostic);
  }
  return errors.slice(0, run.maxErrors) as [Diagnostic, ...Diagnostic[]];
}
