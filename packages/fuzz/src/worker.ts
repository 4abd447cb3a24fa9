import { parentPort, workerData } from "node:worker_threads";
import type { Tally } from "./checks/tally.ts";
import { targets } from "./targets.ts";

export interface Order {
  readonly names: readonly string[];
  readonly seed: number;
  readonly seconds: number;
  /** Shared with the main thread: the seed, and the index in `names`, that are being run. */
  readonly progress: Int32Array;
}

export type Message = { readonly finding: string } | { readonly tally: Tally };

const MOST_FINDINGS = 5;

const { names, seed: first, seconds, progress } = workerData as Order;
const all = targets();
const deadline = Date.now() + seconds * 1000;
const tally: Tally = {};
let findings = 0;
for (
  let seed = first;
  seed === first || (Date.now() < deadline && findings < MOST_FINDINGS);
  seed++
) {
  for (const [index, name] of names.entries()) {
    progress.set([seed, index]);
    const finding = await all.get(name)?.(seed, tally);
    if (!finding) continue;
    findings++;
    parentPort?.postMessage({ finding } satisfies Message);
  }
}
parentPort?.postMessage({ tally } satisfies Message);
