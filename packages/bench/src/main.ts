import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, join } from "node:path";
import { corpus } from "@pairsec/testing/corpus";
import { ABSENT, type Outcome, runJob } from "./jobs.ts";
import { choose, help, type Options, readOptions } from "./options.ts";
import { openPage } from "./page/page.ts";
import { bestOf, judge, type SuiteResult } from "./results.ts";
import type { AnySuite } from "./suite.ts";
import { formatOutcome, formatResult } from "./table.ts";

/** What the harness needs from the build. */
export interface Build {
  readonly suites: readonly string[];
  /** The path of the built worker.ts. */
  readonly worker: string;
  /** The folder that holds benchmarks.md. */
  readonly docs: string;
  /** Lays out the page's table as the linter wants it. */
  formatDocs(): void;
  /** Returns the URL of the built suite. */
  buildSuite(name: string, fromSource: boolean): Promise<string>;
}

/** A suite that is built, with the inputs chosen for it. */
interface Plan {
  readonly name: string;
  readonly suiteUrl: string;
  readonly suite: AnySuite;
  readonly contestants: readonly string[];
  readonly inputs: readonly string[];
  readonly isFile: boolean;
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
    const description = `Node ${machine.node}, ${machine.cores} × ${machine.cpu}`;
    if (!options.json) console.log(`${description}\n`);

    // Whatever can be refused is refused before any time is spent.
    const isAll = options.suites.includes("all");
    const plans: Plan[] = [];
    for (const name of choose("suite", build.suites, isAll ? [] : options.suites))
      plans.push(await planSuite(name, options, build));
    const addToPage = options.page ? openPage(build.docs, description, isAll) : undefined;

    const results: SuiteResult[] = [];
    for (const plan of plans) {
      const result = await runSuite(plan, options, build);
      results.push(result);
      if (!options.json) console.log(formatResult(result));
      if (!addToPage) continue;
      addToPage(result);
      build.formatDocs();
    }
    if (options.json) console.log(JSON.stringify({ machine, results }, null, 2));

    const outcomes = results.flatMap((result) => Object.values(result.contestants).flat());
    return outcomes.some((outcome) => "error" in outcome) ? 1 : 0;
  } catch (error) {
    console.error(`bench: ${error instanceof Error ? error.message : error}`);
    return 2;
  }
}

async function planSuite(name: string, options: Options, build: Build): Promise<Plan> {
  const suiteUrl = await build.buildSuite(name, options.fromSource);
  const { suite }: { suite: AnySuite } = await import(suiteUrl);
  const contestants = choose("contestant", Object.keys(suite.contestants), options.only);
  const files = filesFor(suite, options);
  for (const file of files) vet(suite, file);
  const isFile = files.length > 0;
  const inputs = isFile ? files : choose("input", Object.keys(suite.inputs), options.inputs);
  return { name, suiteUrl, suite, contestants, inputs, isFile };
}

function filesFor(suite: AnySuite, { files, inputs, page }: Options): readonly string[] {
  if (files.length > 0) return page && !suite.corpus ? [] : files;
  const folder = inputs.length === 0 && suite.corpus && corpus(suite.corpus);
  if (!folder) return [];
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
}

function vet(suite: AnySuite, file: string): void {
  try {
    if (!suite.fromFile) throw new Error("this suite has seeded inputs only");
    suite.expected(suite.fromFile(readFileSync(file)));
  } catch (error) {
    throw new Error(`cannot use ${file}: ${error instanceof Error ? error.message : error}`);
  }
}

async function runSuite(plan: Plan, options: Options, build: Build): Promise<SuiteResult> {
  const { name, suiteUrl, suite, inputs, isFile } = plan;
  const contestants = Object.fromEntries(
    plan.contestants.map((contestant): [string, Outcome[]] => [contestant, []]),
  );
  // The figures that form a ratio are taken close together, since a machine's speed drifts.
  for (const input of inputs) {
    const tries = plan.contestants.map((): Outcome[] => []);
    for (let round = 0; round < (suite.method ? 1 : options.rounds); round++) {
      for (const [index, contestant] of plan.contestants.entries()) {
        if (suite.reads?.[contestant]?.includes(input) === false) continue;
        const job = { suiteUrl, contestant, input, isFile, seconds: options.seconds };
        const outcome = await runJob(job, suite, build.worker, options.nodeFlags);
        tries[index].push(outcome);
        console.error(`${name}, ${basename(input)}, ${contestant}: ${formatOutcome(outcome)}`);
      }
    }
    for (const [index, contestant] of plan.contestants.entries())
      contestants[contestant].push(tries[index].length ? bestOf(tries[index]) : ABSENT);
  }
  return {
    suite: name,
    unit: suite.method ? undefined : suite.unit,
    inputs: inputs.map((input) => basename(input)),
    contestants,
    targets: judge(suite.targets, contestants),
  };
}
