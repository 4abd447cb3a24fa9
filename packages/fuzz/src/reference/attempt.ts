import type { Match, Spec } from "../grammars/spec.ts";
import type { Refusal } from "./faults.ts";

export type Attempt = Match | "fail" | "fatal";
export type Of<Kind> = Spec & { kind: Kind };

/** What the reading of one construct may ask of the evaluation around it. */
export interface Evaluator {
  /** The rejection that still stands. */
  refusal: Refusal | undefined;
  match(spec: Spec, pos: number): Attempt;
  /** Makes good a rejection that ends no later than `end`. */
  matchedUpTo(end: number): void;
  /** The outcome of an endless loop whose round at `pos` consumed nothing. */
  emptyRound(pos: number): Attempt;
}

export function andThen(attempt: Attempt, next: (match: Match) => Attempt): Attempt {
  return typeof attempt === "string" ? attempt : next(attempt);
}
