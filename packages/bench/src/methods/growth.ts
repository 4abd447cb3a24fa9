import type { GrowthSuite, SizedTrial, Trial } from "../suite.ts";
import { watchHeap } from "./heap.ts";
import { check, type Measurement, median } from "./measurement.ts";

const FEWEST_ROUNDS = 7;

/**
 * Compares a job with a tenth of it. The two take turns in one process, so that they run the same
 * optimised code, and a drift in the machine's speed affects both.
 */
export async function measureGrowth<Input>(
  suite: GrowthSuite<Input>,
  contestant: string,
  input: Input,
  seconds: number,
): Promise<Measurement> {
  const whole = await suite.contestants[contestant](input);
  await check(suite, whole.tenth, input);
  await check(suite, whole, input);

  // These suites have many inputs, and a ratio within one process settles quickly.
  const end = performance.now() + (seconds * 1000) / 4;
  const rounds: { time: number; growth: number }[] = [];
  while (rounds.length < FEWEST_ROUNDS || performance.now() < end) {
    const tenth = timeOf(whole.tenth, 10) / 10;
    const time = timeOf(whole, 1);
    rounds.push({ time, growth: time / tenth });
  }
  return {
    time: median(rounds.map(({ time }) => time)),
    "time growth": median(rounds.map(({ growth }) => growth)),
    "heap growth": memoryOf(whole) / memoryOf(whole.tenth),
    samples: rounds.length,
  };
}

function timeOf(trial: Trial, runs: number): number {
  const start = performance.now();
  for (let count = 0; count < runs; count++) trial.run();
  return performance.now() - start;
}

function memoryOf(trial: SizedTrial): number {
  const heapGrowth = watchHeap();
  trial.run();
  return trial.bytes + heapGrowth();
}
