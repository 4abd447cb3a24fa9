import { type Completion, complete, GrammarError, type Parser, print } from "pairsec";
import { check, toEbnf, toRailroad, trace } from "pairsec/inspect";
import {
  type Description,
  type Loaded,
  MAIN_FILE,
  type Outcome,
  type Program,
  type Questions,
} from "../protocol.ts";
import { hexBytes, hexOf } from "./hex.ts";
import { evaluate } from "./modules.ts";
import { spansOf } from "./value.ts";

const MOST_STEPS = 3000;

type AnyParser = Parser<unknown, string | Uint8Array>;

interface Grammar {
  readonly loaded: Loaded;
  readonly parser: AnyParser;
}

let latest: { key: string; grammar: Grammar } | undefined;

function grammarOf(program: Program): Grammar {
  const key = JSON.stringify(program);
  if (latest?.key === key) return latest.grammar;
  const exports = evaluate(program.files);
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
    grammar: { parser, loaded: { parsers, parser: name, readsBytes: readsBytes(parser) } },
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
    const { parser, loaded } = grammarOf(program);
    return loaded.readsBytes ? outcomeOfHex(parser, input) : outcomeOf(parser, input);
  },

  describe(program: Program): Description {
    const { parser, loaded } = grammarOf(program);
    return {
      findings: check(parser),
      ebnf: toEbnf(parser),
      diagram: toRailroad(parser, { title: loaded.parser }),
    };
  },

  complete(program: Program, input: string, cursor: number): Completion[] {
    const { parser, loaded } = grammarOf(program);
    return loaded.readsBytes ? [] : complete(parser, input, cursor);
  },
};
