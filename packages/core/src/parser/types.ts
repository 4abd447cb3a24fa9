import type { Rejection } from "../graph/rejection.ts";
import type { ParseOptions, Result } from "../graph/result.ts";

/**
 * An immutable description of how to read a `T` from an `I`: a string, a `Uint8Array` or `Tokens`.
 *
 * A parser that works on any input, such as `eof`, has `unknown` for `I`. Callbacks must be pure:
 * they may run twice, or not at all where their value is unused.
 *
 * @example
 * ```ts
 * const point: Parser<{ x: number; y: number }> = struct({ x: integer, _: ",", y: integer });
 * point.parse("3,4"); // => { ok: true, value: { x: 3, y: 4 }, end: 3 }
 * ```
 */
export interface Parser<out T, in I = string> {
  /** Reads all of `input`. Bad input gives errors, and never throws. */
  parse(input: I, options?: ParseOptions): Result<T>;
  /** Reads from `start`, or from 0, and leaves the rest: it begins at the result's `end`. */
  parsePrefix(input: I, options?: ParseOptions & { start?: number }): Result<T>;
  /** Reads all of `input` and returns the value, or throws a `ParseError`. */
  parseOrThrow(input: I, options?: ParseOptions): T;
  /** Converts the value with `to`. Give the inverse, `from`, to be able to print it. */
  map<U>(to: (value: T) => U, from?: (value: U) => T | Rejection): Parser<U, I>;
  /** Like `map`, but fails where `to` returns `reject(…)`. */
  tryMap<U>(to: (value: T) => U | Rejection, from?: (value: U) => T | Rejection): Parser<U, I>;
  /** Yields `value` in place of this parser's own. */
  as<const U>(value: U): Parser<U, I>;
  /** Fails with `message` unless the value passes a type guard, and narrows it. */
  filter<U extends T>(
    test: (value: T) => value is U,
    message?: string | ((value: T) => string),
  ): Parser<U, I>;
  /** Fails with `message` unless the value passes `test`. */
  filter(test: (value: T) => boolean, message?: string | ((value: T) => string)): Parser<T, I>;
  /** Makes errors say `name` in place of what this parser expects at its own start. */
  label(name: string): Parser<T, I>;
  /** Sets what is printed for this parser where its value is dropped. */
  printAs(spelling: I): Parser<T, I>;
  /** Makes a text parser a [Standard Schema](https://standardschema.dev). */
  readonly "~standard": StandardProps<T>;
  /** For the type checker alone, which compares the parameters of methods too loosely. */
  readonly "~input"?: (input: I) => void;
}

/** The Standard Schema interface, version 1. */
export interface StandardProps<out T> {
  readonly version: 1;
  readonly vendor: "pairsec";
  readonly validate: (value: unknown) => StandardResult<T>;
  readonly types?: { readonly input: string; readonly output: T } | undefined;
}

export type StandardResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** A text parser, or a string or RegExp that stands for its `literal` or `regex`. */
export type TextParser = Parser<unknown> | string | RegExp;

/** Whatever may stand where a parser is expected, for any input. */
export type ParserLike = Parser<unknown, never> | string | RegExp;

/**
 * The type of the value that a parser yields.
 *
 * @example
 * ```ts
 * const answer = alt("yes", "no", integer);
 * const given: Infer<typeof answer> = answer.parseOrThrow("no"); // "yes" | "no" | number
 * given; // => "no"
 * ```
 */
export type Infer<P> =
  P extends Parser<infer T, never> ? T : P extends string ? P : P extends RegExp ? string : never;

/** The type of the input that a parser reads. */
export type InputOf<P> = [P] extends [string | RegExp]
  ? string
  : [P] extends [Parser<unknown, infer I>]
    ? I
    : string;
