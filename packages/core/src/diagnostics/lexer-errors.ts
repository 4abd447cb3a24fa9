import type { Tokens } from "../graph/input.ts";
import { startOffset, tokenAt } from "../graph/offsets.ts";
import type { Diagnostic, Result } from "../graph/result.ts";
import type { Run } from "../graph/run.ts";
import { diagnosticOver } from "./diagnose.ts";

/**
 * Adds the lexer's errors to a result, and drops the errors that they caused. A parse of a prefix
 * takes only those in the part that it read, which began at offset `from`.
 */
export function withLexerErrors(run: Run, result: Result<unknown>, from?: number): Result<unknown> {
  const parsed = result.ok ? [] : result.errors;
  const to = result.ok ? result.end - 1 : parsed[parsed.length - 1].start;
  const lexed = ((run.input as Tokens).errors ?? [])
    .filter(({ start }) => from === undefined || (start >= from && start <= to))
    .map(({ start, end, message }) => ({ ...diagnosticOver(run, start, end), message }));
  if (!lexed.length) return result;
  // A parser that stumbles on the first token after a gap is missing what the lexer dropped.
  const gaps = new Set(lexed.map(({ start }) => startOffset(run, tokenAt(run, start))));
  const own = parsed.filter(
    ({ start, end, expected }) => !gaps.has(start) || (!expected.length && end > start),
  );
  const errors = [...lexed, ...own].sort((a, b) => a.start - b.start).slice(0, run.maxErrors);
  return {
    ...(result.ok ? { partial: result.value } : result),
    ok: false,
    errors: errors as [Diagnostic, ...Diagnostic[]],
  };
}
