// The process of one contestant on one input. It shares no heap and no optimised code with another.
import { readFileSync } from "node:fs";
import type { Job, Outcome } from "./jobs.ts";
import type { Measurement } from "./methods/measurement.ts";
import type { AnySuite } from "./suite.ts";

async function measure(job: Job): Promise<Measurement> {
  const { contestant, seconds } = job;
  const { suite }: { suite: AnySuite } = await import(job.suiteUrl);
  const input = job.isFile ? suite.fromFile?.(readFileSync(job.input)) : suite.inputs[job.input]();
  switch (suite.method) {
    case "cold":
      return (await import("./methods/cold.ts")).measureCold(suite, contestant, input);
    case "median":
      return (await import("./methods/median.ts")).measureMedian(suite, contestant, input, seconds);
    case "growth":
      return (await import("./methods/growth.ts")).measureGrowth(suite, contestant, input, seconds);
    default:
      return (await import("./methods/steady.ts")).measureSteady(suite, contestant, input, seconds);
  }
}

const outcome: Outcome = await measure(JSON.parse(process.argv[2])).catch((error: unknown) => ({
  error: String(error),
}));
process.send?.(outcome, () => process.exit());
