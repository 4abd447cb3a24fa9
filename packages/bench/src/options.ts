import { parseArgs } from "node:util";

export const help = `Usage: npm run bench -- [options] [FILE...]

Measures each contestant of a suite on each FILE. Without files it takes the public ones in
PAIRSEC_CORPUS, where the suite has some, or else the suite's seeded inputs.

Options:
  -s, --suite NAME     the suite to run, or "all" (default: json)
  -o, --only NAME      run just this contestant
  -i, --input NAME     use just this seeded input
  -t, --time SECONDS   the time to sample one contestant on one input (default: 1)
  -r, --rounds N       measure each throughput in N processes, and keep the fastest
                       (default: 1, or 5 with --page)
      --page           put the results in docs/benchmarks.md and its chart, and keep the rows of
                       other suites; runs every suite unless told, and gives FILEs to those on JSON
      --json           print the results as JSON
      --source         bundle pairsec from its source, and leave dist/ alone
      --node=FLAG      pass a flag to each contestant's process, such as --node=--cpu-prof
  -h, --help           show this text

--suite, --only and --input take several names, separated by commas.
Exits with 1 if a contestant fails or gives a wrong result, and with 2 for bad usage.
A missed target is shown, and is not an error.`;

export interface Options {
  readonly suites: readonly string[];
  readonly only: readonly string[];
  readonly inputs: readonly string[];
  readonly files: readonly string[];
  readonly seconds: number;
  readonly rounds: number;
  readonly nodeFlags: string[];
  readonly json: boolean;
  readonly page: boolean;
  readonly fromSource: boolean;
  readonly help: boolean;
}

export function readOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      suite: { type: "string", short: "s", multiple: true, default: [] },
      only: { type: "string", short: "o", multiple: true, default: [] },
      input: { type: "string", short: "i", multiple: true, default: [] },
      time: { type: "string", short: "t", default: "1" },
      rounds: { type: "string", short: "r" },
      node: { type: "string", multiple: true, default: [] },
      json: { type: "boolean", default: false },
      page: { type: "boolean", default: false },
      source: { type: "boolean", default: false },
      help: { type: "boolean", short: "h", default: false },
    },
  });
  const seconds = Number(values.time);
  if (!(Number.isFinite(seconds) && seconds > 0)) {
    throw new Error("--time takes a number of seconds above 0");
  }
  const rounds = Number(values.rounds ?? (values.page ? 5 : 1));
  if (!(Number.isInteger(rounds) && rounds > 0)) {
    throw new Error("--rounds takes a whole number above 0");
  }
  if (positionals.length > 0 && values.input.length > 0) {
    throw new Error("give either files or --input, not both");
  }
  if (values.page && (values.source || [values.only, values.input, values.node].flat().length)) {
    throw new Error("--page takes whole suites as built: no --only, --input, --node or --source");
  }
  const names = (lists: string[]): string[] => lists.flatMap((list) => list.split(","));
  return {
    suites: values.suite.length > 0 ? names(values.suite) : [values.page ? "all" : "json"],
    only: names(values.only),
    inputs: names(values.input),
    files: positionals,
    seconds,
    rounds,
    nodeFlags: values.node,
    json: values.json,
    page: values.page,
    fromSource: values.source,
    help: values.help,
  };
}

/** The `wanted` names, or all the `known` ones if none is. An unknown name is an error. */
export function choose(
  what: string,
  known: readonly string[],
  wanted: readonly string[],
): readonly string[] {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(`no ${what} is called ${JSON.stringify(unknown)}; try: ${known.join(", ")}`);
  }
  return wanted.length > 0 ? wanted : known;
}
