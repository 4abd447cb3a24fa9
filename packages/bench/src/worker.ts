// The process of one contestant on one input. It shares no heap and no optimised code with another.
import { readFileSync } from "node:fs";
import { type Measurement, measure } from "./measure.ts";
import type { Suite } from "./suite.ts";

export interface Job {
  readonly suiteUrl: string;
  readonly contestant: string;
  /** A path if `isFile`, or else the name of a seeded input. */
  readonly input: string;
  readonly isFile: boolean;
  readonly seconds: number;
}

export type Outcome = Measurement | { readonly error: string };

async function work(job: Job): Promise<Outcome> {
  try {
    const { suite }: { suite: Suite<unknown> } = await import(job.suiteUrl);
    const input = job.isFile
      ? suite.fromFile?.(readFileSync(job.input))
      : suite.inputs[job.input]();
    return await measure(suite, job.contestant, input, job.seconds);
  } catch (error) {
    return { error: String(error) };
  }
}

process.send?.(await work(JSON.parse(process.argv[2])), () => process.exit());
