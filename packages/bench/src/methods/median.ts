import type { MedianSuite } from "../suite.ts";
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
  const timesFor = (duration: number): number[] => {
    const times: number[] = [];
    for (
      const end = performance.now() + duration;
      times.length < FEWEST_RUNS || performance.now() < end;
    ) {
      const start = performance.now();
      trial.run();
      times.push(performance.now() - start);
    }
    return times;
  };
  timesFor((seconds * 1000) / 3);
  const times = timesFor((seconds * 1000) / 2);
  return { time: median(times), samples: times.length };
}
