import type { Diagnostic } from "@pairsec/core";
import type { Node } from "@pairsec/core/graph";
import {
  chiefFault,
  type Engine,
  explain,
  explainLayer,
  interpreter,
  type Log,
  type Prepare,
  partsOf,
  plainLayer,
  preparer,
  type Run,
  type Step,
  unlogged,
} from "@pairsec/core/layers";
import { record } from "../recording/record.ts";
import { tape } from "../recording/tape.ts";
import type { Edition } from "./edition.ts";
import type { Job } from "./job.ts";
import type { Survey } from "./survey.ts";

export interface Fault {
  /** What `parse` gives, but for its line and column. */
  readonly error: Diagnostic;
  /** Where something was missed, or where the span that was rejected ends. */
  readonly at: number;
  /** The literals that were missed there, inside a token too. */
  readonly literals: readonly string[];
}

/** An item that looks at nothing as far on as the fault adds nothing to its message, and is ten times as quick to only match. */
function itemStep(item: Node, keep: boolean, prepare: Prepare): Step {
  const [plain, explaining] = [interpreter.plain(item, keep), prepare(item, keep)];
  return (run: Run, pos: number): number => {
    const { limit } = tape.reading;
    if (pos >= limit) return explaining(run, pos);
    const { gap } = run;
    tape.high = pos;
    const end = unlogged(run, pos, plain);
    if (end >= 0 && tape.high < limit) return end;
    run.gap = gap;
    return explaining(run, pos);
  };
}

function createExplainer(): Engine {
  const usual = explainLayer(plainLayer);
  const layer = (node: Node, keep: boolean, prepare: Prepare): Step =>
    node.kind === "tap" && node.tap.onward
      ? plainLayer(node, keep, (item: Node): Step => itemStep(item, keep, prepare))
      : usual(node, keep, prepare);
  return { ...interpreter, explain: preparer(layer) };
}

let explainer: Engine | undefined;

/** Runs the pass that explains a failure. It jumps over all that is well before the fault. */
export function explained(
  { grammar, options }: Job,
  { text, shelf, plan: common }: Edition,
  { far, isHalted }: Survey,
): Fault {
  explainer ??= createExplainer();
  // A halt names the rules that are open, and an item that is only matched keeps no list of those.
  const engine = isHalted ? interpreter : explainer;
  for (let bound = far; ; ) {
    const plan = { ...common, source: shelf, limit: bound - grammar.slack, engine };
    const fault = record(
      text,
      options,
      plan,
      (run) => explain(grammar.tapped, run),
      ({ errors: [error] }, run): Fault => {
        const { miss, refusal } = run.log as Log;
        const at = run.halt ? bound : (chiefFault(miss, refusal)?.at ?? 0);
        const parts = miss?.at === at ? partsOf(miss, true) : [];
        const literals = parts.flatMap(([{ node }]) => (node?.kind === "literal" ? node.text : []));
        return { error, at, literals: [...new Set(literals)].sort() };
      },
    );
    if (fault.at >= bound) return fault;
    bound = fault.at;
  }
}
