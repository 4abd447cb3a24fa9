import { chiefFault } from "../diagnostics/diagnose.ts";
import type { Node, RecoverNode } from "../graph/node.ts";
import type { Diagnostic } from "../graph/result.ts";
import type { Engine, Failure, Log, Prepare, Recovered, Run, Step } from "../graph/run.ts";
import { preparer } from "../interpreter/engine.ts";
import { lastWord, pass, restart } from "../interpreter/execute.ts";
import { recoveringLayer } from "./layer.ts";

/** In the explaining pass, a `recover` only asks for a third. */
export function explainRecover(node: Node, keep: boolean, prepare: Prepare): Step {
  const inner = prepare((node as RecoverNode).inner, keep);
  return (run: Run, pos: number): number => {
    (run.log as Log).recoverer = node as RecoverNode;
    return inner(run, pos);
  };
}

const preparers = /* @__PURE__ */ new WeakMap<Engine, Prepare>();

/**
 * The third pass, made when a failed parse has met a `recover`. It gives nothing if it recovers
 * from nothing, and the plain error then stands. It leaves where it ended in `run.log.reach`.
 */
export function recovery(root: Node, run: Run): Failure | undefined {
  const { engine, log: explained } = run;
  const prepare = preparers.get(engine) ?? preparer(recoveringLayer(engine));
  preparers.set(engine, prepare);

  restart(run);
  const end = pass(run, prepare, root, true);
  const log = run.log as Log;
  const fault = chiefFault(log.miss, log.refusal);
  if (end >= 0 && log.recovered) {
    log.reach = end;
    return { ok: false, errors: errorsOf(log.recovered, run), partial: run.value };
  }
  if (end < 0 && (run.halt || fault)) {
    // The errors on the way to the furthest failure still stand, though there is no value.
    const previous = run.halt ? log.recovered : fault?.recovered;
    const last = { diagnostic: lastWord(run), resume: -1, count: 0, previous };
    return { ok: false, errors: errorsOf(last, run) };
  }
  run.log = explained;
  return undefined;
}

function errorsOf(latest: Recovered, { maxErrors }: Run): [Diagnostic, ...Diagnostic[]] {
  const errors: Diagnostic[] = [];
  for (let at: Recovered | undefined = latest; at; at = at.previous) errors.push(at.diagnostic);
  return errors.reverse().slice(0, maxErrors) as [Diagnostic, ...Diagnostic[]];
}
