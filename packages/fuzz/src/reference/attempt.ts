import type { Match, Spec } from "../grammars/spec.ts";
import type { Miss, Refusal } from "./faults.ts";

/** A failure inside brackets says where their opener ended. */
export type Attempt = Match | "fail" | "fatal" | `opened ${number}`;

/** A token that has been read; or the indentation of a line, which ends where its first token would begin. */
export interface Event {
  readonly start: number;
  readonly end: number;
  readonly indent?: string;
}

/** What is passed down a grammar. */
export interface Setting {
  readonly slots: readonly string[];
  /** The language whose tokens are being read. Inside a token there is none. */
  readonly mode?: { readonly dialect: number; readonly lines: boolean; readonly isLined: boolean };
  /** The dialect whose keywords the literals are, while one of its tokens is being read. */
  readonly keywords?: number;
  /** Whether this is inside a language, even if in a token. */
  readonly inLanguage?: boolean;
  /** For each dialect, the indentation of its innermost block. */
  readonly margins: readonly (string | undefined)[];
  /** For each dialect, whether a line after an outermost block may have any indentation, as in brackets. */
  readonly areFree?: readonly boolean[];
}
export type Of<Kind> = Spec & { kind: Kind };

/** What the reading of one construct may ask of the evaluation around it. */
export interface Evaluator {
  /** Every expectation that has failed, and still counts. */
  readonly misses: Miss[];
  /** The rejection that still stands. */
  refusal: Refusal | undefined;
  /** How many continuations are open. */
  continuations: number;
  /** What has been read on the way here. */
  readonly events: Event[];
  readonly setting: Setting;
  readonly input: string;
  readonly start: number;
  readonly end: number;
  match(spec: Spec, pos: number): Attempt;
  /** Makes an attempt in a changed setting. */
  within(change: Partial<Setting>, attempt: () => Attempt): Attempt;
  /** Makes an attempt inside the rule `name`. `identity` tells one rule from another. */
  inRule(name: string, identity: unknown, pos: number, attempt: () => Attempt): Attempt;
  /** The offsets from the first token to the last, among the events from `count` on. */
  extentOf(count: number, pos: number): { start: number; end: number };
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

/** Where the opener ended that an attempt holds; or -1. */
export function openerOf(attempt: Attempt): number {
  return typeof attempt === "string" && attempt.startsWith("opened")
    ? Number(attempt.slice(7))
    : -1;
}

/** The end of the last token among the events from `count` on, in a language; elsewhere `end`. */
export function lastTokenEnd(on: Evaluator, count: number, pos: number, end: number): number {
  if (!on.setting.inLanguage) return end;
  return (
    on.events
      .slice(count)
      .filter(({ indent }) => indent === undefined)
      .at(-1)?.end ?? pos
  );
}

/** Makes an attempt that leaves no trace. */
export function quietly(on: Evaluator, attempt: () => Attempt): Attempt {
  const [misses, events, refusal] = [on.misses.length, on.events.length, on.refusal];
  const match = attempt();
  on.misses.length = misses;
  on.events.length = events;
  on.refusal = refusal;
  return match;
}
