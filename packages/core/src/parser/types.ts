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
  /**
   * Reads all of `input`. Bad input gives errors, and never throws.
   *
   * @example
   * ```ts
   * integer.parse("42"); // => { ok: true, value: 42, end: 2 }
   * integer.parse("42px").ok; // => false
   * ```
   */
  parse(input: I, options?: ParseOptions): Result<T>;
  /**
   * Reads from `start`, or from 0, and leaves the rest: it begins at the result's `end`.
   *
   * @example
   * ```ts
   * integer.parsePrefix("x=42px", { start: 2 }); // => { ok: true, value: 42, end: 4 }
   * ```
   */
  parsePrefix(input: I, options?: ParseOptions & { start?: number | undefined }): Result<T>;
  /**
   * Reads all of `input` and returns the value, or throws a `ParseError`.
   *
   * @example
   * ```ts
   * integer.parseOrThrow("42"); // => 42
   * ```
   */
  parseOrThrow(input: I, options?: ParseOptions): T;
  /**
   * Converts the value with `to`. Give the inverse, `from`, to be able to print it.
   *
   * @example
   * ```ts
   * const index = integer.map((n) => n - 1, (i) => i + 1);
   * index.parseOrThrow("1"); // => 0
   * print(index, 0); // => { ok: true, value: "1" }
   * ```
   */
  map<U>(to: (value: T) => U, from?: (value: U) => T | Rejection): Parser<U, I>;
  /**
   * Like `map`, but fails where `to` returns `reject(…)`.
   *
   * @example
   * ```ts
   * const inverse = float.tryMap((n) => (n ? 1 / n : reject("zero has no inverse")));
   * inverse.parseOrThrow("4"); // => 0.25
   * inverse.parse("0").ok; // => false
   * ```
   */
  tryMap<U>(to: (value: T) => U | Rejection, from?: (value: U) => T | Rejection): Parser<U, I>;
  /**
   * Yields `value` in place of this parser's own.
   *
   * @example
   * ```ts
   * keyword("yes").as(true).parseOrThrow("yes"); // => true
   * ```
   */
  as<const U>(value: U): Parser<U, I>;
  /**
   * Fails with `message` unless the value passes a type guard, and narrows it.
   *
   * @example
   * ```ts
   * const count = alt(integer, "all").filter((value) => typeof value === "number");
   * count.parseOrThrow("2") + 1; // => 3
   * ```
   */
  filter<U extends T>(
    test: (value: T) => value is U,
    message?: string | ((value: T) => string),
  ): Parser<U, I>;
  /**
   * Fails with `message` unless the value passes `test`.
   *
   * @example
   * ```ts
   * const result = integer.filter((n) => n < 10, "too big").parse("12");
   * !result.ok && result.errors[0].message; // => "too big"
   * ```
   */
  filter(test: (value: T) => boolean, message?: string | ((value: T) => string)): Parser<T, I>;
  /**
   * Makes errors say `name` in place of what this parser expects at its own start.
   *
   * @example
   * ```ts
   * const result = regex(/[a-z]+/).label("name").parse("5");
   * !result.ok && result.errors[0].message; // => 'expected name, found "5"'
   * ```
   */
  label(name: string): Parser<T, I>;
  /**
   * Sets what is printed for this parser where its value is dropped.
   *
   * @example
   * ```ts
   * print(sepBy(integer, regex(/, ?/).printAs(", ")), [1, 2]); // => { ok: true, value: "1, 2" }
   * ```
   */
  printAs(spelling: I): Parser<T, I>;
  /**
   * Makes a parser a [Standard Schema](https://standardschema.dev). A value that is not its kind of
   * input is an issue.
   *
   * @example
   * ```ts
   * integer["~standard"].validate("42"); // => { value: 42 }
   * ```
   */
  readonly "~standard": StandardProps<T>;
  /** For the type checker alone, which compares the parameters of methods too loosely. */
  readonly "~input"?: (input: I) => void;
}

/** The Standard Schema interface, version 1. */
export type StandardProps<out T> = {
  readonly version: 1;
  readonly vendor: "pairsec";
  readonly validate: (value: unknown) => StandardResult<T>;
  readonly types?: { readonly input: string; readonly output: T } | undefined;
};

export type StandardResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/**
 * A text parser, or a string or RegExp that stands for its `literal` or `regex`.
 *
 * @example
 * ```ts
 * const bracketed = <const P extends TextParser>(inner: P) => between("(", inner, ")");
 * bracketed(/\w+/).parseOrThrow("(tea)"); // => "tea"
 * ```
 */
export type TextParser = Parser<unknown> | string | RegExp;

/**
 * Whatever may stand where a parser is expected, for any input.
 *
 * @example
 * ```ts
 * const twice = <const P extends ParserLike>(item: P) => many(item, { min: 2, max: 2 });
 * twice("a").parseOrThrow("aa"); // => ["a", "a"]
 * twice(u8).parseOrThrow(Uint8Array.of(1, 2)); // => [1, 2]
 * ```
 */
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

/**
 * The type of the input that a parser reads.
 *
 * @example
 * ```ts
 * const input: InputOf<typeof u8> = Uint8Array.of(7);
 * u8.parseOrThrow(input); // => 7
 * ```
 */
export type InputOf<P> = [P] extends [string | RegExp]
  ? string
  : [P] extends [Parser<unknown, infer I>]
    ? I
    : string;
