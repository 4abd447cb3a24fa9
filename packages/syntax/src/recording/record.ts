import type { ParseOptions } from "@pairsec/core";
import {
  type Accompanied,
  createRun,
  type Engine,
  FULL_STACK,
  interpreter,
  plainLayer,
  type Run,
  setOutside,
  stagedEngine,
  stateOf,
} from "@pairsec/core/layers";
import { OUTSIDE } from "./examined.ts";
import { leaveStretch } from "./loops.ts";
import { MISJUDGED, type Plan, Reading } from "./reading.ts";
import { tape, withTape } from "./tape.ts";
import { companion } from "./traces.ts";

/** A loop that is shorter than this part of a chunk gets no attention. */
const SHORT = 1 / 4;
/** Further than any text is long, and still a small integer when added to an offset. */
const NEVER = 2 ** 29;

let staged: Engine | undefined;

/**
 * Lets `match` run a pass over `text` on a blank tape, and gives what `conclude` makes of the tape. The pass is
 * made again if a jump spoilt it; and in stages, as a parse is, if it filled the stack.
 */
export function record<Outcome, T>(
  text: string,
  options: ParseOptions,
  plan: Plan,
  match: (run: Run) => Outcome,
  conclude: (outcome: Outcome, run: Run) => T,
): T {
  const lead = plan.packs ? Math.floor(plan.packs.grain * SHORT) : plan.source ? 0 : NEVER;
  for (let engine = plan.engine ?? interpreter; ; ) {
    const run = createRun(text, options, engine);
    const reading = new Reading(run, plan);
    setOutside(run, OUTSIDE);
    stateOf<Accompanied>(run).companion = companion;
    try {
      const results = withTape(reading, lead, (): T[] => {
        const outcome = match(run);
        if (run.halt?.message === FULL_STACK && engine !== staged) return [];
        while (tape.stretch) leaveStretch();
        return [conclude(outcome, run)];
      });
      if (results.length) return results[0];
      staged ??= stagedEngine(plainLayer);
      engine = staged;
    } catch (error) {
      if (error !== MISJUDGED) throw error;
    }
  }
}
