import { fork } from "node:child_process";
import { once } from "node:events";
import { type Measurement, median } from "./methods/measurement.ts";
import type { AnySuite } from "./suite.ts";

export interface Job {
  readonly suiteUrl: string;
  readonly contestant: string;
  /** A path if `isFile`, or else the name of a seeded input. */
  readonly input: string;
  readonly isFile: boolean;
  readonly seconds: number;
}

export type Outcome = Measurement | { readonly error: string };

/** The outcome for an input that a contestant does not read. */
export const ABSENT: Outcome = { samples: 0 };

export function isAbsent(outcome: Outcome): boolean {
  return "samples" in outcome && outcome.samples === 0;
}

/** Runs a job in a process of its own, or in as many as the suite asks for. */
export async function runJob(
  job: Job,
  suite: AnySuite,
  worker: string,
  nodeFlags: readonly string[],
): Promise<Outcome> {
  const execArgv = [...(suite.nodeFlags ?? []), ...nodeFlags];
  if (suite.method !== "cold") return runProcess(job, worker, execArgv);
  const samples: Measurement[] = [];
  while (samples.length < suite.processes) {
    const outcome = await runProcess(job, worker, execArgv);
    if ("error" in outcome) return outcome;
    samples.push(outcome);
  }
  const medians = suite.measures.map((name) => [
    name,
    median(samples.map((sample) => Number(sample[name]))),
  ]);
  return { ...Object.fromEntries(medians), samples: samples.length };
}

async function runProcess(job: Job, worker: string, execArgv: string[]): Promise<Outcome> {
  const child = fork(worker, [JSON.stringify(job)], {
    execArgv,
    // Whatever the process prints goes to standard error, which keeps `--json` readable.
    stdio: ["ignore", 2, 2, "ipc"],
    // One contestant that hangs must not cost the whole run. Growth takes 16 runs, however slow.
    timeout: Math.ceil(300 + 5 * job.seconds) * 1000,
  });
  let outcome: Outcome | undefined;
  child.on("message", (message: Outcome) => {
    outcome = message;
  });
  const [code, signal] = await once(child, "close");
  if (child.killed) return { error: "it took too long" };
  return outcome ?? { error: `its process ended with ${signal ?? `code ${code}`}` };
}
