import Benchmark from "benchmark";
import type { Suite, Trial } from "../suite.ts";
import { check, type Measurement } from "./measurement.ts";

/** Checks a contestant's result, warms it up, and then times it for about `seconds`. */
export async function measureSteady<Input>(
  suite: Suite<Input>,
  contestant: string,
  input: Input,
  seconds: number,
): Promise<Measurement> {
  const trial = await suite.contestants[contestant](input);
  const { isAsync } = await check(suite, trial, input);

  const warm = performance.now() + (seconds * 1000) / 3;
  while (performance.now() < warm) await trial.run();

  const { mean, rme, sample } = await time(trial, isAsync, seconds);
  return { throughput: suite.size(input) / mean, margin: rme, samples: sample.length };
}

/** No collection is forced between samples, so the mean includes the cost of the garbage. */
function time(trial: Trial, isAsync: boolean, seconds: number): Promise<Benchmark.Stats> {
  return new Promise((resolve, reject) => {
    const benchmark: Benchmark = new Benchmark({
      defer: isAsync,
      fn: isAsync
        ? (deferred: Benchmark.Deferred) =>
            Promise.resolve(trial.run()).then(() => deferred.resolve(), reject)
        : // benchmark.js pastes the source of a function into its loop, where `trial` is unknown.
          // A bound function has no source, so it is called.
          trial.run.bind(trial),
      minSamples: 3,
      maxTime: seconds,
      onError: () => reject(benchmark.error),
      onComplete: () => resolve(benchmark.stats),
    });
    benchmark.run();
  });
}
