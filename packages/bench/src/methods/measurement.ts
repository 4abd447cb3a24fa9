import { isDeepStrictEqual } from "node:util";
import type { AnySuite, Measure, Trial } from "../suite.ts";

/** Throughput is in the suite's units per second, time in milliseconds, and memory in megabytes. */
export interface Measurement extends Readonly<Partial<Record<Measure, number>>> {
  /** Half the width of the 95% confidence interval of a throughput, in percent. */
  readonly margin?: number;
  readonly samples: number;
}

/** Throws if `result` is not what the trial should give. */
export function verify<Input>(
  suite: AnySuite<Input>,
  trial: Trial,
  input: Input,
  result: unknown,
): void {
  if (trial.check) trial.check(result);
  else if (!isDeepStrictEqual(result, suite.expected(input))) throw new Error("wrong result");
}

/** Runs a trial once, and throws if its result is wrong. Tells whether the trial is asynchronous. */
export async function check<Input>(
  suite: AnySuite<Input>,
  trial: Trial,
  input: Input,
): Promise<{ isAsync: boolean }> {
  const outcome = trial.run();
  verify(suite, trial, input, await outcome);
  return { isAsync: outcome instanceof Promise };
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
