import { parseArgs } from "node:util";
import { reasonOf, UsageError } from "./failure.ts";

export const HELP: string = `Usage: pairsec COMMAND MODULE[#export] [FILE] [options]

Runs, checks, compiles and draws a grammar. MODULE is a JavaScript or TypeScript file, or a package.
Without #export, it takes the default export, or else the only parser.

Commands:
  parse MODULE [FILE]   parse FILE, or standard input, and print the value as JSON
  tree MODULE [FILE]    print its syntax tree, and report every error with a fix
  trace MODULE [FILE]   show the rules that a parse enters, matches and fails
  check MODULE          list the mistakes in the grammar
  sample MODULE         print a random input that the grammar accepts
  compile MODULE        print a JavaScript module of generated code, for precompiled()
  lsp MODULE            run a language server for it, on standard input and output
  ebnf MODULE           print the grammar as EBNF
  diagram MODULE        print an HTML page of railroad diagrams

Options:
  --json                print the whole outcome, errors included, as one line of JSON
  --encoding NAME       parse, tree, trace: the text's encoding (UTF-8, or as a byte-order mark says)
  --max-depth N         parse, tree, trace, lsp: how deep rules may nest (1000)
  --max-errors N        tree, lsp: how many errors to repair (100)
  --max-steps N         trace: how many steps to record (10000)
  --from OFFSET         trace: leave out what is tried before this offset
  --labels              trace: show labelled parsers as well as rules
  --printable           check: also report what print cannot go through
  --seed N              sample: which input; the same seed gives the same one (0)
  --size N              sample: about how many characters or bytes (up to 200, by the seed)
  --count N             sample: print that many, from that seed on, each as a line of JSON
  --check FILE          compile: print nothing, and fail if FILE is stale; MODULE may be left out
  -h, --help            show this text
  -v, --version         show the version

Exits with 0; with 1 for bad input, a finding, a stale file or no sample; or with 2 for bad usage,
an unreadable file or a grammar that cannot run. Set NO_COLOR to turn colour off.`;

const OPTIONS = {
  json: { type: "boolean" },
  encoding: { type: "string" },
  "max-depth": { type: "string" },
  "max-errors": { type: "string" },
  "max-steps": { type: "string" },
  from: { type: "string" },
  labels: { type: "boolean" },
  printable: { type: "boolean" },
  seed: { type: "string" },
  size: { type: "string" },
  count: { type: "string" },
  check: { type: "string" },
  stdio: { type: "boolean" },
  clientProcessId: { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

type Arguments = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;
export type Options = Arguments["values"];

export function readArguments(args: string[]): Arguments {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node follows the sentence that names the mistake with advice that seldom applies.
    throw new UsageError(reasonOf(error).split(/\.\s/)[0]);
  }
}

export function countOf(
  options: Options,
  name: "max-depth" | "max-errors" | "max-steps" | "from" | "seed" | "size" | "count",
): number | undefined {
  const text = options[name];
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text)) throw new UsageError(`--${name} takes a whole number, not '${text}'`);
  return Number(text);
}
