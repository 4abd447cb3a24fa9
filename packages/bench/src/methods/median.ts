import type { MedianSuite, Trial } from "../suite.ts";
import { check, type Measurement, median } from "./measurement.ts";

const FEWEST_RUNS = 21;

/** Warms a contestant up for a third of `seconds`, and then times each run by itself. */
export async function measureMedian<Input>(
  suite: MedianSuite<Input>,
  contestant: string,
  input: Input,
  seconds: number,
): Promise<Measurement> {
  const trial = await suite.contestants[contestant](input);
  await check(suite, trial, input);
  const timesFor = async (duration: number): Promise<number[]> => {
    const times: number[] = [];
    for (
      const end = performance.now() + duration;
      times.length < FEWEST_RUNS || performance.now() < end;
    ) {
      times.push(trial.timed ? await trial.timed() : timeOf(trial));
    }
    return times;
  };
  await timesFor((seconds * 1000) / 3);
  const times = await timesFor((seconds * 1000) / 2);
  await trial.close?.();
  return { time: median(times), samples: times.length };
}

function timeOf(trial: Trial): number {
  const start = performance.now();
  trial.run();
  return performance.now() - start;
}
