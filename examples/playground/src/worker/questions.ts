import { GrammarError, type Parser, print } from "pairsec";
import { check, toEbnf, toRailroad, trace } from "pairsec/inspect";
import { parseTree, type SyntaxTree } from "pairsec/syntax";
import { evaluate } from "../modules.ts";
import {
  type Description,
  type Loaded,
  MAIN_FILE,
  type Outcome,
  type Program,
  type Questions,
  type TreeRow,
} from "../protocol.ts";
import { hexBytes, hexOf } from "./hex.ts";
import { rowsAround } from "./rows.ts";
import { translate } from "./translate.ts";
import { spansOf } from "./value.ts";

const MOST_STEPS = 3000;

type AnyParser = Parser<unknown, string | Uint8Array>;

interface Grammar {
  readonly loaded: Loaded;
  readonly parser: AnyParser;
  /** That of the latest input. */
  tree?: SyntaxTree;
}

let latest: { key: string; grammar: Grammar } | undefined;

function grammarOf(program: Program): Grammar {
  const key = JSON.stringify(program);
  if (latest?.key === key) return latest.grammar;
  const code = new Map<string, string>();
  const exports = evaluate((file) => {
    if (Object.hasOwn(program.files, file)) code.set(file, translate(file, program.files[file]));
    return code.get(file);
  });
  const parsers = Object.keys(exports).filter(
    (name) => typeof (exports[name] as AnyParser | null)?.parsePrefix === "function",
  );
  const name = [program.parser, "default", parsers.at(-1)].find(
    (one) => one && parsers.includes(one),
  );
  if (!name)
    throw new Error(`${MAIN_FILE} exports no parser. Try: export const digits = regex(/\\d+/);`);
  const parser = exports[name] as AnyParser;
  latest = {
    key,
    grammar: { parser, loaded: { parsers, parser: name, readsBytes: readsBytes(parser), code } },
  };
  return latest.grammar;
}

/** A parser says what it reads when it is given something else. Other faults show in a real parse. */
function readsBytes(parser: AnyParser): boolean {
  try {
    parser.parsePrefix("");
    return false;
  } catch (error) {
    return error instanceof TypeError && error.message.includes("reads bytes");
  }
}

function treeOf(grammar: Grammar, input: string): SyntaxTree {
  if (grammar.tree?.text !== input)
    grammar.tree = parseTree(grammar.parser as Parser<unknown>, input);
  return grammar.tree;
}

function outcomeOf(parser: AnyParser, input: string | Uint8Array): Outcome {
  const { result, steps, truncated } = trace(parser, input, { labels: true, maxSteps: MOST_STEPS });
  if (result.ok)
    return {
      errors: [],
      value: spansOf(result.value),
      printed: printedBack(parser, result.value),
      steps,
      truncated,
    };
  return {
    errors: result.errors,
    value: "partial" in result ? spansOf(result.partial) : undefined,
    steps,
    truncated,
  };
}

function printedBack(parser: AnyParser, value: unknown): Outcome["printed"] {
  try {
    const printed = print(parser, value);
    if (!printed.ok) return { refusal: printed.error.message };
    return { text: typeof printed.value === "string" ? printed.value : hexOf(printed.value) };
  } catch (error) {
    return { refusal: error instanceof GrammarError ? error.message : String(error) };
  }
}

function outcomeOfHex(parser: AnyParser, text: string): Outcome {
  const bytes = hexBytes.parse(text);
  if (!bytes.ok) return { errors: bytes.errors, steps: [], truncated: false };
  const inText = <T extends { start: number; end: number }>(span: T): T => {
    const start = bytes.value[span.start]?.start ?? text.length;
    return { ...span, start, end: span.end > span.start ? bytes.value[span.end - 1].end : start };
  };
  const outcome = outcomeOf(
    parser,
    Uint8Array.from(bytes.value, ({ value }) => value),
  );
  return { ...outcome, errors: outcome.errors.map(inText), steps: outcome.steps.map(inText) };
}

export const questions: Questions = {
  load: (program: Program): Loaded => grammarOf(program).loaded,

  parse(program: Program, input: string): Outcome {
    const grammar = grammarOf(program);
    if (grammar.loaded.readsBytes) return outcomeOfHex(grammar.parser, input);
    // The errors are those that the editor underlines.
    return { ...outcomeOf(grammar.parser, input), errors: treeOf(grammar, input).errors };
  },

  describe(program: Program): Description {
    const { parser, loaded } = grammarOf(program);
    return {
      findings: check(parser),
      ebnf: toEbnf(parser),
      diagram: toRailroad(parser, { title: loaded.parser }),
    };
  },

  tree(program: Program, input: string, cursor: number): TreeRow[] {
    const grammar = grammarOf(program);
    return grammar.loaded.readsBytes ? [] : rowsAround(treeOf(grammar, input), cursor);
  },
};
