import { parseArgs } from "node:util";
import type { Tally } from "./checks/tally.ts";
import { targets } from "./targets.ts";

const MOST_FINDINGS = 5;

/** Runs `npm run fuzz`, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  const all = targets();
  const usage = `Usage: npm run fuzz -- [--seconds N] [--seed N] [TARGET...]

Runs seeds from --seed on (a random one by default) for --seconds (60 by default).
Targets: ${[...all.keys()].join(", ")}. The default is all of them.`;
  const options = optionsOf(args);
  if (!options || options.names.some((name) => !all.has(name))) {
    (args.includes("--help") ? console.log : console.error)(usage);
    return args.includes("--help") ? 0 : 2;
  }

  const chosen = [...all].filter(([name]) => !options.names.length || options.names.includes(name));
  const deadline = Date.now() + options.seconds * 1000;
  const tally: Tally = {};
  let findings = 0;
  let { seed } = options;
  do {
    for (const [, target] of chosen) {
      const finding = await target(seed, tally);
      if (finding) console.log(`${finding}\n`);
      if (finding) findings++;
    }
    seed++;
  } while (Date.now() < deadline && findings < MOST_FINDINGS);

  const rows = Object.entries(tally).sort();
  for (const [sort, count] of rows) console.log(`${String(count).padStart(10)}  ${sort}`);
  // Printing and streaming are further checks of cases that are already counted.
  const cases = rows.reduce(
    (sum, [sort, count]) => sum + (/printed|streamed/.test(sort) ? 0 : count),
    0,
  );
  console.log(`${cases} cases from seeds ${options.seed} to ${seed - 1}, ${findings} findings`);
  return findings ? 1 : 0;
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
