import { sourceOf } from "../graph/input.ts";
import type { LiteralNode } from "../graph/node.ts";
import type { Diagnostic, Position } from "../graph/result.ts";
import type { Fault, Miss, Refusal } from "../run/log.ts";
import { endOffset, startOffset } from "../run/offsets.ts";
import { originOf, outsideOf } from "../run/outside.ts";
import { type Run, stateOf } from "../run/run.ts";
import { listOf } from "../text/phrases.ts";
import { excerpt, hex } from "../text/quote.ts";
import { suggest } from "../text/suggest.ts";
import { namesIn, partsOf, sorted } from "./expectations.ts";
import { locator, sharedLocator } from "./locator.ts";

/** The fault to report: a rejection, unless some branch got past the span that it judged. */
export function chiefFault(
  miss: Miss | undefined,
  refusal: Refusal | undefined,
): Fault | undefined {
  return refusal && refusal.at >= (miss?.at ?? 0) ? refusal : miss;
}

/** Describes the chief fault. */
export function diagnose(
  run: Run,
  miss: Miss | undefined,
  refusal: Refusal | undefined,
): Diagnostic {
  const fault = chiefFault(miss, refusal) as Fault;
  const context: string[] = [];
  for (let rule = fault.context; rule; rule = rule.inner) context.push(rule.name);

  if (fault === refusal) {
    const { rejection, from, to } = refusal;
    // A rejection's own offsets come from `spanned`, and so count from the start of a stream.
    const offset = originOf(run);
    const start = (rejection.start ?? offset + startOffset(run, from)) - offset;
    const end = (rejection.end ?? offset + endOffset(run, from, to)) - offset;
    const diagnostic = { ...diagnosticOver(run, start, end), context };
    diagnostic.message = rejection.message || diagnostic.message;
    diagnostic.suggestions = [...(rejection.suggestions ?? [])];
    refusal.amend?.(diagnostic);
    return diagnostic;
  }
  const diagnostic = { ...diagnosticAt(run, fault.at), context };
  const parts = partsOf(fault as Miss, true).map(([part]) => part);
  const literals = parts.flatMap(({ node }) => (node as LiteralNode | undefined)?.text ?? []);
  outsideOf(run)?.noteSuggestion(literals, fault.at);
  const source = run.bytes ? "" : (sourceOf(run.input) as string);
  diagnostic.suggestions = suggest(sorted(literals), source, startOffset(run, fault.at));
  const [expected, named] = namesIn(fault as Miss);
  diagnostic.expected = expected;
  diagnostic.message = `expected ${listOf(named)}, found ${diagnostic.found}`;
  for (const part of parts.reverse()) part.amend?.(diagnostic);
  return diagnostic;
}

/** A diagnostic about the word, character, byte or token at a position. */
export function diagnosticAt(run: Run, pos: number): Diagnostic {
  const start = startOffset(run, pos);
  return diagnosticOver(run, start, run.tokens?.[pos]?.end ?? nextEnd(run, start));
}

function nextEnd(run: Run, start: number): number {
  const source = sourceOf(run.input);
  if (run.bytes) return Math.min(start + 1, source.length);
  const next = /^([\p{L}\p{M}\p{N}_]{1,64}|.?)/su.exec(source.slice(start, start + 128) as string);
  return start + (next as RegExpExecArray)[0].length;
}

/** A diagnostic about the source between two offsets, with a message that says only what is there. */
export function diagnosticOver(run: Run, from: number, to: number): Diagnostic {
  const source = sourceOf(run.input);
  const start = Math.min(Math.max(from, 0), source.length);
  const end = Math.min(Math.max(to, start), source.length);
  const shownEnd = end > start ? end : nextEnd(run, start);
  let found = "end of input";
  if (shownEnd > start) {
    found = run.bytes
      ? Array.from(
          run.bytes.subarray(start, shownEnd).subarray(0, 8),
          (byte) => `0x${hex(byte, 2)}`,
        ).join(" ")
      : excerpt(source.slice(start, shownEnd) as string);
  }
  const offset = originOf(run);
  return {
    kind: "syntax",
    message: `unexpected ${found}`,
    start: offset + start,
    end: offset + end,
    ...positionOf(run, start),
    expected: [],
    found,
    context: [],
    suggestions: [],
  };
}

interface Locating {
  /** Made when the first diagnostic needs it. */
  locate?: (offset: number) => Position;
}

function positionOf(run: Run, offset: number): Position {
  const outside = outsideOf(run);
  if (outside) return outside.locate(offset);
  const state = stateOf<Locating>(run);
  state.locate ??= (run.start ? sharedLocator : locator)(run.input);
  return state.locate(offset);
}
