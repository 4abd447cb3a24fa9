import type { Diagnostic } from "@pairsec/core";
import { chiefFault, explain, type Log, partsOf } from "@pairsec/core/layers";
import type { Chunk } from "../chunks/chunk.ts";
import type { Source } from "../recording/reading.ts";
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

/** Runs the pass that explains a failure. It jumps over each round that looked at nothing as far on as the fault. */
export function explained(
  { grammar, options }: Job,
  { text, plan: common }: Edition,
  survey: Survey,
): Fault {
  const leaps = new Map<number, Chunk[]>();
  for (const { start, chunk } of survey.leaps)
    leaps.set(start, [...(leaps.get(start) ?? []), chunk]);
  const source: Source = { end: survey.far, find: (pos, fits) => leaps.get(pos)?.find(fits) };
  for (let bound = survey.far; ; ) {
    const plan = { ...common, source, limit: bound - grammar.slack };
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
