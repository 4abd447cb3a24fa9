import { isRejection, type Log, type Run, type Step } from "@pairsec/core/internal";
import { refuseBytes } from "./faults.ts";

/**
 * For the pass that explains a failure: reads a tag, and goes on to `choice` only if `judge` knows
 * its code. An unknown code ranks as a failure at its start, so a branch that gets further wins.
 */
export function checkedCodeStep(tag: Step, judge: (code: unknown) => unknown, choice: Step): Step {
  return (run: Run, pos: number): number => {
    // With nothing to read, the choice lists its codes.
    if (pos === run.end) return choice(run, pos);
    const log = run.log as Log;
    const { refusal, reach } = log;
    const end = tag(run, pos);
    if (end < 0) return end;
    Object.assign(log, { refusal, reach });
    const verdict = judge(run.value);
    return isRejection(verdict) ? refuseBytes(run, verdict.message, pos, end) : choice(run, pos);
  };
}
