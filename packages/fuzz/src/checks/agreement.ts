import { GrammarError, type Result } from "pairsec";
import { media } from "../grammars/media.ts";
import { type AnyParser, type Grammar, show, uses } from "../grammars/spec.ts";
import type { Outcome, Request } from "../reference/evaluate.ts";

/** What an engine does with a request: a result, or the message of a `GrammarError`. */
export type Answer = Result<unknown> | string;

export function ask(
  parser: AnyParser,
  { medium }: Grammar,
  { input, start, whole, maxDepth }: Request,
): Answer {
  const model = media[medium];
  try {
    if (whole) return parser.parse(model.input(input), { maxDepth });
    return parser.parsePrefix(model.input(input), {
      maxDepth,
      start: model.span(input, start, start).start,
    });
  } catch (error) {
    if (error instanceof GrammarError) return error.message;
    throw error;
  }
}

/** How an engine's answer differs from the reference's, if it does. */
export function difference(
  grammar: Grammar,
  request: Request,
  outcome: Outcome,
  answer: Answer,
): string | undefined {
  const [wanted, got] = views(grammar, request, outcome, answer).map(show);
  return wanted === got ? undefined : `the reference gives ${wanted}\nthe engine gives    ${got}`;
}

/**
 * Which law `recover` breaks, if any, on an input for which the grammar without it gives `plain`. Errors
 * have an order only if the input `isReadInOrder`, with no pointers.
 */
export function recoveryFault(
  plain: Answer,
  answer: Answer,
  isReadInOrder: boolean = true,
): string | undefined {
  if (typeof plain === "string" || plain.ok) return `without recover: ${show(plain)}`;
  if (typeof answer === "string") return `recovery throws on input: ${answer}`;
  if (answer.ok) return `recovery accepts bad input: ${show(answer)}`;
  if (!isReadInOrder) return undefined;
  const starts = answer.errors.filter(({ kind }) => kind !== "limit").map(({ start }) => start);
  if (starts[0] < plain.errors[0].start)
    return `recovery blames valid text: ${starts}, before ${plain.errors[0].start}`;
  return starts.some((start, index) => start <= starts[index - 1])
    ? `recovery's errors are not each after the last: ${starts}`
    : undefined;
}

/** These have errors of their own, as bytes do, which the engines must agree on between them. */
const OWN_ERRORS = ["language", "name", "takeUntil", "manyUntil", "anyOrder"] as const;

/** Both sides, cut down to what the reference models. */
function views(
  grammar: Grammar,
  request: Request,
  outcome: Outcome,
  answer: Answer,
): [unknown, unknown] {
  const { medium } = grammar;
  const spanOf = (start: number, end: number): { start: number; end: number } =>
    media[medium].span(request.input, start, end);
  if (outcome.is === "match") {
    const end = request.whole
      ? spanOf(outcome.end, outcome.end).start
      : spanOf(request.start, outcome.end).end;
    return [{ ok: true, value: outcome.value, end }, answer];
  }
  if (outcome.is !== "failure")
    return [outcome.is, typeof answer === "string" ? "mistake" : answer];
  if (typeof answer === "string" || answer.ok) return [outcome, answer];

  const [error] = answer.errors;
  if (medium === "bytes" || OWN_ERRORS.some((kind) => uses(grammar, kind)))
    return [outcome.kind, error.kind];
  // The reference does not word what `not` expects.
  const names = (expected: readonly string[]): string[] =>
    [
      ...new Set(
        expected.map((name) => (/^(anything but|something else)/.test(name) ? "not" : name)),
      ),
    ].sort();
  const { kind, at, context, expected = [], message } = outcome;
  return [
    [1, kind, spanOf(at, at).start, context, names(expected), message],
    [
      answer.errors.length,
      error.kind,
      error.start,
      error.context,
      names(error.expected),
      message && error.message,
    ],
  ];
}
