import type { Diagnostic } from "@pairsec/core";
import {
  chiefFault,
  type Engine,
  explain,
  explainLayer,
  interpreter,
  type Log,
  partsOf,
  plainLayer,
  preparer,
} from "@pairsec/core/layers";
import { nearTheLimit } from "../recording/limit.ts";
import { record } from "../recording/record.ts";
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

let explainer: Engine | undefined;

/** Runs the pass that explains a failure. It jumps over all that is well before the fault. */
export function explained(
  { grammar, options }: Job,
  { text, shelf, plan: common }: Edition,
  { far, isHalted }: Survey,
): Fault {
  explainer ??= { ...interpreter, explain: preparer(nearTheLimit(explainLayer(plainLayer))) };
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
