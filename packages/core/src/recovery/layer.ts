import { chiefFault, diagnose } from "../diagnostics/diagnose.ts";
import type { AltNode, Node, RecoverNode, RepeatNode } from "../graph/node.ts";
import {
  type Engine,
  FAIL,
  type Layer,
  type Log,
  type Prepare,
  type Run,
  type Step,
} from "../graph/run.ts";
import { explainLayer } from "../interpreter/explain.ts";
import { better } from "../interpreter/faults.ts";
import { furthest, openRules } from "../interpreter/log.ts";
import { silently, skipper } from "./skip.ts";

/** Makes the layer that explains as usual, but in which each `recover` acts. */
export function recoveringLayer(engine: Engine): Layer {
  const explain = explainLayer(engine.base);
  return (node: Node, keep: boolean, prepare: Prepare): Step => {
    switch (node.kind) {
      case "recover":
        return recoverStep(node, prepare(node.inner, keep), engine);
      case "look":
        // Looking ahead asks whether the input is valid, so nothing in it recovers.
        return engine.explain(node, keep);
      case "alt":
        return explain(node, keep, optionalOf(node, prepare));
      case "repeat":
        return dropping(explain(node, keep, itemsOf(node, prepare, engine)));
      case "seq":
      case "dependent":
      case "map":
      case "window":
      case "counted":
        return dropping(explain(node, keep, prepare));
      default:
        return explain(node, keep, prepare);
    }
  };
}

function recoverStep(node: RecoverNode, inner: Step, engine: Engine): Step {
  const until = engine.explain(node.until, false);
  const skip = skipper(node, engine);
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const outer = { ...log };
    log.miss = log.refusal = undefined;
    let end = inner(run, pos);
    if (end < 0 || !isFollowed(run, until, end)) {
      const fault = chiefFault(log.miss, log.refusal);
      end = FAIL;
      log.recovered = outer.recovered;
      // With no fault of its own, the parser failed just where the last recovery stopped.
      if (fault) {
        const previous = fault.recovered;
        const count = (previous?.count ?? 0) + 1;
        const diagnostic = diagnose(run, log.miss, log.refusal, count <= run.maxErrors);
        // The fault has not yet passed out through the rules that enclose this parser.
        diagnostic.context = [...openRules(log.frame), ...diagnostic.context];
        end = skip(run, pos, fault.at);
        log.recovered = { diagnostic, resume: end, count, previous };
        run.value = node.fallback(diagnostic as never);
      }
    }
    // The fault stays in the log: if this branch is abandoned, it may be the error to report.
    log.miss = furthest(outer.miss, log.miss);
    log.refusal = better(
      outer.refusal && outer.refusal.at > end ? outer.refusal : undefined,
      log.refusal,
    );
    return end;
  };
}

/** Whether `until` or the end is next. If not, the log says that `until` was expected. */
function isFollowed(run: Run, until: Step, pos: number): boolean {
  const log = run.log as Log;
  const { value } = run;
  const { miss, refusal } = log;
  if (pos >= run.end && run.stream) run.stream.touchedEnd = true;
  if (pos < run.end && until(run, pos) < 0) return false;
  run.value = value;
  log.miss = miss;
  log.refusal = refusal;
  return true;
}

/** Drops the errors recorded in what a step abandons: all of it, or a separator that it hands back. */
function dropping(step: Step): Step {
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const before = log.recovered;
    const end = step(run, pos);
    while (log.recovered && log.recovered !== before && log.recovered.resume > end)
      log.recovered = log.recovered.previous;
    if (end < 0) log.recovered = before;
    return end;
  };
}

/** Makes `step` fail where it would only recover from nothing, unless something is required there. */
function unlessAbsent(
  step: Step,
  isRequired: (run: Run, pos: number, round: number) => boolean,
): Step {
  return (run: Run, pos: number, round: number = 0): number => {
    const log = run.log as Log;
    const before = log.recovered;
    const end = step(run, pos);
    if (end !== pos || log.recovered === before || isRequired(run, pos, round)) return end;
    log.recovered = before;
    return FAIL;
  };
}

/** A choice that ends in `succeed`, as `optional` does, requires none of its other branches. */
function optionalOf({ branches }: AltNode, prepare: Prepare): Prepare {
  if (branches[branches.length - 1].kind !== "succeed") return prepare;
  return (branch: Node, keep: boolean): Step => unlessAbsent(prepare(branch, keep), () => false);
}

/** An item is required below `min`, before a separator, and after one that may not trail. */
function itemsOf(
  { inner, min, separator, trailing }: RepeatNode,
  prepare: Prepare,
  engine: Engine,
): Prepare {
  const separates = separator && silently(separator, engine);
  const isRequired = (run: Run, pos: number, round: number): boolean =>
    round < min ||
    (separates !== undefined && ((round > 0 && !trailing) || separates(run, pos) > pos));
  return (child: Node, keep: boolean): Step =>
    child === inner ? unlessAbsent(prepare(child, keep), isRequired) : prepare(child, keep);
}
