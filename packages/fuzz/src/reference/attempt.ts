import type { Match, Spec } from "../grammars/spec.ts";
import type { Miss, Refusal } from "./faults.ts";

export type Attempt = Match | "fail" | "fatal";
export type Of<Kind> = Spec & { kind: Kind };

/** What the reading of one construct may ask of the evaluation around it. */
export interface Evaluator {
  /** Every expectation that has failed, and still counts. */
  readonly misses: Miss[];
  /** The rejection that still stands. */
  refusal: Refusal | undefined;
  /** How many continuations are open. */
  continuations: number;
  match(spec: Spec, pos: number): Attempt;
  /** Fails, expecting `name` at `at`. */
  miss(at: number, name: string): "fail";
  /** Fails, rejecting the span from `from` to `at`. */
  refuse(from: number, at: number, details?: Partial<Refusal>): "fail";
  /** Makes good a rejection that ends no later than `end`. */
  matchedUpTo(end: number): void;
  /** The outcome of an endless loop whose round at `pos` consumed nothing. */
  emptyRound(pos: number): Attempt;
}

export function andThen(attempt: Attempt, next: (match: Match) => Attempt): Attempt {
  return typeof attempt === "string" ? attempt : next(attempt);
}
