import { diagnose, diagnosticAt } from "../diagnostics/diagnose.ts";
import { GrammarError } from "../graph/grammar-error.ts";
import { type Input, isBytes, type Tokens } from "../graph/input.ts";
import type { Node } from "../graph/node.ts";
import type { Diagnostic, ParseOptions, Result } from "../graph/result.ts";
import { isStackOverflow } from "../run/faults.ts";
import { createLog, type Log, openRules } from "../run/log.ts";
import { swapMemory } from "../run/memory.ts";
import { endOffset, startOffset } from "../run/offsets.ts";
import { type Engine, FAIL, type Failure, PERIOD, type Run, type Step } from "../run/run.ts";
import { interpreter } from "./engine.ts";
import { EOF } from "./kinds/eof.ts";
import { seqNode } from "./kinds/seq.ts";
import { loaded, meaningOf } from "./meaning.ts";

export const DEFAULT_DEPTH = 1000;

export function createRun(input: Input, options?: ParseOptions, engine: Engine = interpreter): Run {
  const isText = typeof input === "string";
  const bytes = !isText && isBytes(input) ? input : undefined;
  const tokens = isText ? undefined : (input as Tokens | undefined)?.tokens;
  if (!isText && !bytes && !tokens)
    throw new TypeError("expected a string, a Uint8Array or Tokens");
  const maxDepth = options?.maxDepth ?? DEFAULT_DEPTH;
  return {
    engine,
    input,
    text: isText ? input : "",
    bytes,
    tokens,
    maxDepth,
    maxErrors: Math.max(options?.maxErrors ?? 100, 1),
    start: 0,
    end: (tokens ?? (input as string)).length,
    value: undefined,
    depth: 0,
    mark: maxDepth,
    fuel: PERIOD,
    guard: undefined,
    dependents: 0,
    emptyRounds: 0,
    gap: undefined,
    slots: undefined,
    halt: undefined,
    log: undefined,
    state: {},
  };
}

export const FULL_STACK = "too deep or long for the stack";

/** Runs one pass from the start. A halt or a full stack is a failure that leaves `run.halt` set. */
export function pass(run: Run, prepare: Engine["plain"], node: Node, keep: boolean): number {
  const { end } = run;
  try {
    const step: Step = prepare(node, keep);
    return step(run, run.start);
  } catch (error) {
    if (error !== run) {
      if (!isStackOverflow(error)) throw error;
      const at = run.log?.frame?.pos ?? run.start;
      run.halt = { at, message: FULL_STACK, mistake: false };
    }
    run.end = end;
    return FAIL;
  }
}

/** Puts the run as it stood before its last pass, but for what that pass remembered. */
export function rewind(run: Run): void {
  run.depth = run.dependents = run.emptyRounds = 0;
  run.gap = run.slots = run.halt = run.log = run.guard = undefined;
}

/** Forgets the last pass. */
export function reset(run: Run): void {
  rewind(run);
  swapMemory(run, undefined);
}

/** Forgets the last pass, and begins a log for the next. */
export function restart(run: Run): Log {
  reset(run);
  run.log = createLog();
  return run.log;
}

const LARGE_INPUT = 10_000;

/** Matches `node` from `run.start`, up to the end of the input if `whole` is set, else from offset `from`. */
export function execute(node: Node, run: Run, whole: boolean, from?: number): Result<unknown> {
  const end = pass(run, run.engine.plain, node, true);
  const result: Result<unknown> =
    end < 0 || (whole && end < run.end)
      ? explain(whole ? seqNode([node, EOF], 0) : node, run)
      : {
          ok: true,
          value: run.value,
          end: whole ? startOffset(run, end) : endOffset(run, run.start, end),
        };
  if (run.halt && loaded("rule")?.again?.(run)) return execute(node, run, whole, from);
  // The engine keeps the subject of the last regex match, which must not be a large input.
  if (run.end >= LARGE_INPUT) /$/.test("");
  if (!(run.input as Tokens).errors?.length) return result;
  const finish = (loaded("token") ?? loaded("primitive"))?.finish;
  if (!finish) throw new TypeError("this parser reads no tokens");
  return finish(run, result, from);
}

/** Runs the passes that follow a failure of `root`. */
export function explain(root: Node, run: Run): Failure {
  const firstHalt = run.halt;
  const log = restart(run);
  if (pass(run, run.engine.explain, root, false) >= 0) {
    // A stack can overflow in a callback that this pass had no need to call.
    run.halt = firstHalt ?? {
      at: run.start,
      message: "a callback gave two answers; make it pure",
      mistake: true,
    };
  }
  const retried = log.recoverer && meaningOf(log.recoverer).retry?.(root, run);
  return retried ?? { ok: false, errors: [lastWord(run)] };
}

/** The diagnostic for a pass that failed; or its `GrammarError`, thrown. */
export function lastWord(run: Run): Diagnostic {
  const { halt } = run;
  const log = run.log as Log;
  if (!halt) return diagnose(run, log.miss, log.refusal);
  if (halt.mistake)
    throw new GrammarError(
      `${log.frame ? `in rule "${log.frame.rule.name}": ` : ""}${halt.message}`,
    );
  const { at, message, within = [] } = halt;
  const context = [...openRules(log.frame), ...within];
  return { ...diagnosticAt(run, at), kind: "limit", message, context };
}
