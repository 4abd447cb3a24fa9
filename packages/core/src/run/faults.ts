import type { Rejection } from "../graph/rejection.ts";
import { tokenEnd } from "./gaps.ts";
import type { Refusal } from "./log.ts";
import { FAIL, type Run } from "./run.ts";

/** Of two rejections, the one whose judged span ends later; on a tie, the first. */
export function better(a: Refusal | undefined, b: Refusal | undefined): Refusal | undefined {
  return b && (!a || b.at > a.at) ? b : a;
}

/** Fails, rejecting the span from `from` to `at`. */
export function refuse(
  run: Run,
  rejection: Rejection,
  from: number,
  at: number,
  amend?: Refusal["amend"],
): number {
  const { log } = run;
  if (log) {
    const { recovered } = log;
    const to = tokenEnd(run, from, at);
    const own = { at, recovered, from, to, rejection, amend };
    log.refusal = better(log.refusal, own);
  }
  return FAIL;
}

/** Abandons the pass: no choice, loop or recovery can go on after this. */
export function halt(run: Run, at: number, message: string, mistake: boolean = false): never {
  run.halt = { at, message, mistake };
  throw run;
}

/** Whether `error` is the way that V8, JavaScriptCore or SpiderMonkey report a full stack. */
export function isStackOverflow(error: unknown): boolean {
  return (
    error instanceof Error &&
    /^(RangeError: Maximum call|InternalError|SyntaxError.*Stack overflow$)/.test(String(error))
  );
}
