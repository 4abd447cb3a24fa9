import type { ColdSuite } from "../suite.ts";
import { heapKept, watchHeap } from "./heap.ts";
import { type Measurement, verify } from "./measurement.ts";

/** Measures a contestant's first run, and checks its result only afterwards. */
export async function measureCold<Input>(
  suite: ColdSuite<Input>,
  contestant: string,
  input: Input,
): Promise<Measurement> {
  const trial = await suite.contestants[contestant](input);
  const units = suite.units?.(input);
  const before = units ? heapKept() : 0;
  const heapGrowth = watchHeap();
  const start = performance.now();
  const result: unknown = await trial.run();
  const figures = {
    time: performance.now() - start,
    heap: heapGrowth() / 1e6,
    resident: (process.resourceUsage().maxRSS * 1024) / 1e6,
    kept: units ? (heapKept() - before) / units : Number.NaN,
  };
  verify(suite, trial, input, result);
  return { ...Object.fromEntries(suite.measures.map((name) => [name, figures[name]])), samples: 1 };
}
