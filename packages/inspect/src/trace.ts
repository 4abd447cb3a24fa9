import type { Infer, InputOf, ParseOptions, ParserLike, Result } from "@pairsec/core";
import { parserOf } from "@pairsec/core/build";
import { type AltNode, type Input, isLeaf, type Node, nodeOf } from "@pairsec/core/graph";
import {
  afterBranch,
  createRun,
  endOffset,
  FAIL,
  FATAL,
  type Prepare,
  pass,
  plainLayer,
  preparer,
  type Run,
  type Step,
  startOffset,
  watchedOperators,
} from "@pairsec/core/layers";

/** One event of a parse. */
export interface TraceStep {
  /** Each `"enter"` is answered by a `"match"` or a `"fail"` of the same depth. */
  event: "enter" | "match" | "fail";
  /** The name of the rule, or the label. */
  rule: string;
  /** The offset at which it was tried. */
  start: number;
  /** Where a match ended; otherwise `start`. */
  end: number;
  /** How many others were open around it. */
  depth: number;
}

/** The limits of the parse, and what to record of it. */
export interface TraceOptions extends ParseOptions {
  /** How many steps to record. 10,000 by default. */
  maxSteps?: number | undefined;
  /** Leaves out what is tried before this offset. */
  from?: number | undefined;
  /** Whether to record labelled parsers as well as rules. */
  labels?: boolean | undefined;
}

/** What `trace` returns. */
export interface Trace<T> {
  /** What `parse` returns. */
  result: Result<T>;
  steps: TraceStep[];
  /** Whether the parse went on after the last step. */
  truncated: boolean;
}

/**
 * Parses `input`, and lists the rules that were entered, and whether each matched or failed.
 *
 * The steps show every branch of a choice in order, even one that the engines would skip. They stop
 * at `maxSteps`, and at the first error that a `recover` would get past. Bad input is in `result`;
 * a bad grammar throws, as it does from `parse`.
 *
 * @example
 * ```ts
 * const word = rule("word", () => /[a-z]+/);
 * const { steps } = trace(alt(word, rule("number", () => integer)), "42");
 * steps.map(({ event, rule }) => `${event} ${rule}`); // => ["enter word", "fail word", "enter number", "match number"]
 * ```
 */
export function trace<const P extends ParserLike>(
  parser: P,
  input: InputOf<P>,
  options: TraceOptions = {},
): Trace<Infer<P>> {
  const { maxSteps = 10_000, from = 0, labels = false } = options;
  if (!(maxSteps >= 0)) throw new RangeError(`maxSteps must be 0 or more, not ${maxSteps}`);
  const root = nodeOf(parser);
  const result = parserOf<Infer<P>, InputOf<P>>(root).parse(input, options);

  const steps: TraceStep[] = [];
  let truncated = false;
  let depth = 0;
  let spareAttempts = Math.min(maxSteps, 100_000) * ATTEMPTS_PER_STEP;

  const record = (run: Run, step: TraceStep): void => {
    truncated = steps.length >= maxSteps;
    // This is how a pass is abandoned.
    if (truncated) throw run;
    steps.push(step);
  };

  const recording =
    (rule: string, step: Step): Step =>
    (run: Run, pos: number): number => {
      const start = startOffset(run, pos);
      if (start < from) return step(run, pos);
      record(run, { event: "enter", rule, start, end: start, depth: depth++ });
      const stop = step(run, pos);
      const end = stop < 0 ? start : endOffset(run, pos, stop);
      record(run, { event: stop < 0 ? "fail" : "match", rule, start, end, depth: --depth });
      return stop;
    };

  const tryingAll = (node: AltNode, keep: boolean, prepare: Prepare): Step => {
    const skipping = plainLayer(node, keep, prepare);
    const branches = node.branches.map((branch) => prepare(branch, keep));
    return (run: Run, pos: number): number => {
      if (spareAttempts <= 0 || startOffset(run, pos) < from) return skipping(run, pos);
      const { gap } = run;
      let end = FAIL;
      for (
        let index = 0;
        index < branches.length && end < 0 && end !== FATAL;
        index++, spareAttempts--
      ) {
        run.gap = gap;
        end = afterBranch(branches[index](run, pos), end);
      }
      return end;
    };
  };

  const layer = (node: Node, keep: boolean, prepare: Prepare): Step => {
    const plain = (): Step => plainLayer(node, keep, prepare);
    if (isLeaf(node)) return plain();
    switch (node.kind) {
      case "rule":
        return node.quiet ? plain() : recording(node.name, plain());
      case "label":
        return labels ? recording(node.label, plain()) : plain();
      // The plain steps of these would pass over a rule unseen.
      case "compiled":
        return prepare(node.inner, keep);
      case "alt":
        return tryingAll(node, keep, prepare);
      case "operators":
        return watchedOperators(node, keep, prepare);
      case "seq":
      case "dependent":
      case "cut":
      case "repeat":
      case "look":
      case "capture":
      case "map":
      case "tap":
      case "spelling":
      case "recover":
      case "reparse":
      case "window":
      case "counted":
      case "gap":
      case "until":
      case "anyOrder":
      case "slot":
      case "growth":
      case "brackets":
      case "lexical":
      case "layout":
      case "pointer":
      case "tagged":
        return plain();
    }
  };

  const run = createRun(input as Input, options);
  pass(run, preparer(layer), root, false);
  // Recording takes stack of its own, so it may stop short of a parse that did not.
  const stoppedEarly = run.halt !== undefined && (result.ok || result.errors[0].kind !== "limit");
  return { result, steps, truncated: truncated || stoppedEarly };
}

/** Skipping branches is all that keeps some grammars quick, so a trace may try only so many more. */
const ATTEMPTS_PER_STEP = 100;
