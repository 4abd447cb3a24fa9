import {
  type Diagnostic,
  type ParseOptions,
  type Parser,
  type Result,
  report,
} from "@pairsec/core";
import { mediumIn, nodeOf } from "@pairsec/core/graph";
import { check, toEbnf, toRailroad, trace } from "@pairsec/inspect";
import { claimOutput } from "@pairsec/lsp/output";
import { parseTree } from "@pairsec/syntax";
import { exitCodes, Failure } from "./failure.ts";
import { isCurrent, moduleFor } from "./generated.ts";
import { readSource, type Source } from "./input.ts";
import { jsonOf } from "./json.ts";
import type { Grammar } from "./load.ts";
import { countOf, type Options } from "./options.ts";
import { complain, paint, usesColor, write } from "./output.ts";
import { writeSamples } from "./samples.ts";
import { plainNode, treeLines } from "./syntax-tree.ts";
import { traceTree } from "./trace-tree.ts";

export interface Command {
  readonly readsInput: boolean;
  /** Those that it takes besides `--json`. */
  readonly options: readonly (keyof Options)[];
  /** What it does before the module is loaded. */
  prepare?(): void;
  /** Does the work, and returns the exit code. */
  run(grammar: Grammar, options: Options, file: string | undefined): Promise<number>;
}

export const COMMANDS: Readonly<Record<string, Command>> = {
  parse: {
    readsInput: true,
    options: ["encoding", "max-depth"],
    async run(grammar: Grammar, options: Options, file: string | undefined): Promise<number> {
      const maxDepth = countOf(options, "max-depth");
      const source = await readSource(grammar, file, options.encoding);
      const result = undecoded(source) ?? grammar.parser.parse(source.content, { maxDepth });
      const exitCode = conclude(result.ok ? [] : result.errors, source, options);
      if (options.json) await write(jsonOf(result, ""));
      else if (result.ok) await write(jsonOf(result.value, "  "));
      return exitCode;
    },
  },

  tree: {
    readsInput: true,
    options: ["encoding", "max-depth", "max-errors"],
    async run(grammar: Grammar, options: Options, file: string | undefined): Promise<number> {
      const limits = limitsOf(options);
      const parser = textParserOf(grammar);
      const source = await readSource(grammar, file, options.encoding);
      const tree = source.errors ? undefined : parseTree(parser, source.content as string, limits);
      const errors = source.errors ?? tree?.errors ?? [];
      const exitCode = conclude(errors, source, options);
      if (options.json) await write(jsonOf({ root: tree && plainNode(tree.root), errors }, ""));
      else if (tree) await write(treeLines(tree));
      return exitCode;
    },
  },

  trace: {
    readsInput: true,
    options: ["encoding", "max-depth", "max-steps", "from", "labels"],
    async run(grammar: Grammar, options: Options, file: string | undefined): Promise<number> {
      const settings = {
        maxDepth: countOf(options, "max-depth"),
        maxSteps: countOf(options, "max-steps"),
        from: countOf(options, "from"),
        labels: options.labels,
      };
      const source = await readSource(grammar, file, options.encoding);
      const failure = undecoded(source);
      const traced = failure
        ? { result: failure, steps: [], truncated: false }
        : trace(grammar.parser, source.content, settings);
      const { result, steps, truncated } = traced;
      process.exitCode = result.ok ? exitCodes.success : exitCodes.badInput;
      if (options.json) await write(jsonOf(traced, ""));
      else {
        if (steps.length) await write([traceTree(steps, source.content).join("\n")]);
        if (truncated)
          complain([`The trace stops after ${steps.length} steps; see --max-steps and --from.`]);
        else if (!steps.length && !failure)
          complain(["No rule was entered. Name parts with rule(), or try --labels."]);
      }
      return conclude(result.ok ? [] : result.errors, source, options);
    },
  },

  check: {
    readsInput: false,
    options: ["printable"],
    async run({ parser }: Grammar, { json, printable }: Options): Promise<number> {
      const findings = check(parser, { printable });
      const lines = findings.map(
        ({ code, message }) => `${paint("yellow", `${code}:`)} ${message}`,
      );
      process.exitCode = findings.length ? exitCodes.badInput : exitCodes.success;
      await write(json ? jsonOf(findings, "") : [lines.join("\n") || "No findings."]);
      return process.exitCode;
    },
  },

  sample: { readsInput: false, options: ["seed", "size", "count"], run: writeSamples },

  compile: {
    readsInput: false,
    options: ["check"],
    async run(grammar: Grammar, options: Options): Promise<number> {
      const { check: file, json } = options;
      if (file === undefined) return writeText("code", moduleFor(grammar), options);
      const isStale = !(await isCurrent(file, grammar));
      if (json) await write(jsonOf({ stale: isStale }, ""));
      else if (isStale)
        complain([`${file} is stale; write it again with: pairsec compile ${grammar.specifier}`]);
      return isStale ? exitCodes.badInput : exitCodes.success;
    },
  },

  lsp: {
    readsInput: false,
    // Editors add the last two by themselves, and the server reads the process to watch from its own arguments.
    options: ["max-depth", "max-errors", "stdio", "clientProcessId"],
    prepare: claimOutput,
    async run(grammar: Grammar, options: Options): Promise<number> {
      const { serve } = await import("@pairsec/lsp");
      serve(textParserOf(grammar), limitsOf(options));
      // The server ends the process.
      return new Promise(() => {});
    },
  },

  ebnf: {
    readsInput: false,
    options: [],
    run: ({ parser }, options) => writeText("ebnf", toEbnf(parser), options),
  },

  diagram: {
    readsInput: false,
    options: [],
    run: ({ parser, name }, options) =>
      writeText("html", toRailroad(parser, { title: name }), options),
  },
};

function textParserOf({ parser, name }: Grammar): Parser<unknown> {
  const reads = mediumIn(nodeOf(parser)) ?? "text";
  if (reads !== "text")
    throw new Failure(`${name} reads ${reads}, and only text has a syntax tree`);
  return parser as Parser<unknown>;
}

function limitsOf(options: Options): ParseOptions {
  return { maxDepth: countOf(options, "max-depth"), maxErrors: countOf(options, "max-errors") };
}

function undecoded({ errors }: Source): Result<unknown> | undefined {
  return errors && { ok: false, errors };
}

/** Reports the errors, unless JSON will hold them. The exit code is set in case the reader leaves. */
function conclude(errors: readonly Diagnostic[], source: Source, { json }: Options): number {
  if (errors.length && !json) {
    const options = { file: source.name, color: usesColor(process.stderr) };
    process.stderr.write(`${report(source.content, errors, options)}\n`);
  }
  process.exitCode = errors.length ? exitCodes.badInput : exitCodes.success;
  return process.exitCode;
}

async function writeText(key: string, text: string, { json }: Options): Promise<number> {
  await write(json ? jsonOf({ [key]: text }, "") : [text.trimEnd()]);
  return exitCodes.success;
}
