import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import type { Tally } from "./checks/tally.ts";
import { targets } from "./targets.ts";
import type { Message, Order } from "./worker.ts";

/** A seed takes milliseconds, so one that takes this long is taken to hang. */
const PATIENCE_MS = 10_000;

/** Runs `npm run fuzz`, and gives its exit code. */
export async function main(args: string[], workerFile: string): Promise<number> {
  const all = targets();
  const usage = `Usage: npm run fuzz -- [--seconds N] [--seed N] [TARGET...]

Runs seeds from --seed on (a random one by default) for --seconds (60 by default).
Targets: ${[...all.keys()].join(", ")}. The default is all of them.`;
  const options = optionsOf(args);
  if (!options || options.names.some((name) => !all.has(name))) {
    (args.includes("--help") ? console.log : console.error)(usage);
    return args.includes("--help") ? 0 : 2;
  }

  const names = options.names.length ? options.names : [...all.keys()];
  const progress = new Int32Array(new SharedArrayBuffer(8));
  const { tally, findings } = await supervise(workerFile, { ...options, names, progress });
  const rows = Object.entries(tally).sort();
  for (const [sort, count] of rows) console.log(`${String(count).padStart(10)}  ${sort}`);
  // These are further facts about cases that are already counted.
  const cases = rows.reduce(
    (sum, [sort, count]) => sum + (/printed|streamed|long/.test(sort) ? 0 : count),
    0,
  );
  console.log(`${cases} cases from seeds ${options.seed} to ${progress[0]}, ${findings} findings`);
  return findings ? 1 : 0;
}

/** Runs the cases in a thread that can be stopped, and shows each finding as it comes. */
function supervise(file: string, order: Order): Promise<{ tally: Tally; findings: number }> {
  const worker = new Worker(file, { workerData: order });
  let findings = 0;
  const show = (finding: string): void => {
    findings++;
    console.log(`${finding}\n`);
  };
  return new Promise((resolve) => {
    const finish = (tally: Tally): void => {
      clearInterval(watch);
      void worker.terminate();
      resolve({ tally, findings });
    };
    const place = (): string => `seed ${order.progress[0]}, ${order.names[order.progress[1]]}`;
    const abandon = (reason: string): void => {
      show(`${place()}: ${reason}`);
      finish({});
    };
    let last = "";
    const watch = setInterval(() => {
      if (place() === last) abandon("it hangs");
      last = place();
    }, PATIENCE_MS);
    worker.on("error", (error: Error) => abandon(String(error.stack)));
    worker.on("message", (message: Message) =>
      "finding" in message ? show(message.finding) : finish(message.tally),
    );
  });
}

function optionsOf(args: string[]): { seconds: number; seed: number; names: string[] } | undefined {
  try {
    const options = { seconds: { type: "string" }, seed: { type: "string" } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const seconds = Number(values.seconds ?? 60);
    const seed = Number(values.seed ?? Math.floor(Math.random() * 1e9));
    return seconds >= 0 && Number.isInteger(seed)
      ? { seconds, seed, names: positionals }
      : undefined;
  } catch {
    return undefined;
  }
}
