import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename } from "node:path";
import { choose, help, type Options, readOptions } from "./options.ts";
import { judge, type SuiteResult } from "./results.ts";
import type { Suite } from "./suite.ts";
import { formatOutcome, formatResult } from "./table.ts";
import type { Job, Outcome } from "./worker.ts";

/** What the harness needs from the build. */
export interface Build {
  readonly suites: readonly string[];
  /** The path of the built worker.ts. */
  readonly worker: string;
  /** Returns the URL of the built suite. */
  buildSuite(name: string, fromSource: boolean): Promise<string>;
}

/** Runs the command line, and returns its exit code. */
export async function main(args: string[], build: Build): Promise<number> {
  try {
    const options = readOptions(args);
    if (options.help) {
      console.log(`${help}\n\nSuites: ${build.suites.join(", ")}`);
      return 0;
    }
    const machine = { node: process.version, cpu: cpus()[0]?.model, cores: cpus().length };
    if (!options.json) console.log(`Node ${machine.node}, ${machine.cores} × ${machine.cpu}\n`);

    const results: SuiteResult[] = [];
    const wanted = options.suites.includes("all") ? [] : options.suites;
    for (const name of choose("suite", build.suites, wanted)) {
      const result = await runSuite(name, options, build);
      results.push(result);
      if (!options.json) console.log(formatResult(result));
    }
    if (options.json) console.log(JSON.stringify({ machine, results }, null, 2));

    const outcomes = results.flatMap((result) => Object.values(result.contestants).flat());
    return outcomes.some((outcome) => "error" in outcome) ? 1 : 0;
  } catch (error) {
    console.error(`bench: ${error instanceof Error ? error.message : error}`);
    return 2;
  }
}

async function runSuite(name: string, options: Options, build: Build): Promise<SuiteResult> {
  const suiteUrl = await build.buildSuite(name, options.fromSource);
  const { suite }: { suite: Suite<unknown> } = await import(suiteUrl);
  const names = choose("contestant", Object.keys(suite.contestants), options.only);
  const isFile = options.files.length > 0;
  const inputs = isFile
    ? options.files
    : choose("input", Object.keys(suite.inputs), options.inputs);
  for (const file of options.files) vet(suite, file);

  const contestants = Object.fromEntries(names.map((name): [string, Outcome[]] => [name, []]));
  // The figures that form a ratio are taken close together, since a machine's speed drifts.
  for (const input of inputs) {
    for (const contestant of names) {
      const job = { suiteUrl, contestant, input, isFile, seconds: options.seconds };
      const outcome = await runJob(job, build.worker, options.nodeFlags);
      contestants[contestant].push(outcome);
      const note = "error" in outcome ? outcome.error : formatOutcome(outcome);
      console.error(`${name}, ${basename(input)}, ${contestant}: ${note}`);
    }
  }
  return {
    suite: name,
    unit: suite.unit,
    inputs: inputs.map((input) => basename(input)),
    contestants,
    targets: judge(suite.targets, contestants),
  };
}

/** Refuses a file before any time is spent on the others. */
function vet(suite: Suite<unknown>, file: string): void {
  try {
    if (!suite.fromFile) throw new Error("this suite has seeded inputs only");
    suite.expected(suite.fromFile(readFileSync(file)));
  } catch (error) {
    throw new Error(`cannot use ${file}: ${error instanceof Error ? error.message : error}`);
  }
}

async function runJob(job: Job, worker: string, execArgv: string[]): Promise<Outcome> {
  // Whatever the process prints goes to standard error, which keeps `--json` readable.
  const child = fork(worker, [JSON.stringify(job)], { execArgv, stdio: ["ignore", 2, 2, "ipc"] });
  let outcome: Outcome | undefined;
  child.on("message", (message: Outcome) => {
    outcome = message;
  });
  const [code, signal] = await once(child, "close");
  return outcome ?? { error: `its process ended with ${signal ?? `code ${code}`}` };
}
