import type { Tokens } from "../graph/input.ts";
import type { Diagnostic, Result } from "../graph/result.ts";
import { firstWhere, startOffset, tokenAt } from "../run/offsets.ts";
import type { Run } from "../run/run.ts";
import { diagnosticOver } from "./diagnose.ts";

/**
 * Adds the lexer's errors to a result, and drops the errors that they caused. A parse of a prefix
 * takes only those in the part that it read, which began at offset `from`.
 */
export function withLexerErrors(run: Run, result: Result<unknown>, from?: number): Result<unknown> {
  const parsed = result.ok ? [] : result.errors;
  const to = result.ok ? result.end - 1 : parsed[parsed.length - 1].start;
  const all = (run.input as Tokens).errors ?? [];
  const lexed = (from === undefined || !all.length ? all : startingIn(all, from, to)).map(
    ({ start, end, message }) => ({ ...diagnosticOver(run, start, end), message }),
  );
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

type LexerErrors = NonNullable<Tokens["errors"]>;

/** The lists that were seen to be in order, each with the length that it had then. */
const ordered = /* @__PURE__ */ new WeakMap<LexerErrors, number>();

/** The errors that start from offset `from` to `to`. Each of many prefixes must not pass over all. */
function startingIn(errors: LexerErrors, from: number, to: number): LexerErrors {
  const { length } = errors;
  if (ordered.get(errors) !== length) {
    if (errors.some(({ start }, index) => start < errors[index - 1]?.start))
      return errors.filter(({ start }) => start >= from && start <= to);
    ordered.set(errors, length);
  }
  return errors.slice(
    firstWhere(length, (index) => errors[index].start >= from),
    firstWhere(length, (index) => errors[index].start > to),
  );
}
