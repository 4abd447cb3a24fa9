/** One error in an input, as plain data. */
export interface Diagnostic {
  /** `"limit"` when the input may be valid, but is too deep or too large to read. */
  kind: "syntax" | "limit";
  /** For instance `expected "," or "]", found "x"`. */
  message: string;
  /** Where the fault begins, as for `input.slice`. */
  start: number;
  end: number;
  /** From 1. Bytes have one line. */
  line: number;
  /** From 1, in the unit of the offsets. */
  column: number;
  /** Sorted. Literals are in double quotes, and labels are bare. */
  expected: readonly string[];
  /** What stands there, in double quotes, or a phrase such as `end of input`. */
  found: string;
  /** The names of the enclosing rules, outermost first. */
  context: readonly string[];
  /** Expected literals that what was found nearly spells, nearest first. */
  suggestions: readonly string[];
  /** Other places that bear on it, such as the opener of what is not closed. Absent if there are none. */
  related?: readonly { start: number; end: number; message: string }[] | undefined;
}

/**
 * The outcome of a parse: a value and where the rest begins, or at least one error.
 *
 * `partial` is the value that was read in spite of the errors, as by `recover`.
 *
 * @example
 * ```ts
 * const show = (result: Result<number>) => (result.ok ? result.value : result.errors[0].found);
 * show(integer.parse("7")); // => 7
 * show(integer.parse("")); // => "end of input"
 * ```
 */
export type Result<T> =
  | { ok: true; value: T; end: number }
  | { ok: false; errors: readonly [Diagnostic, ...Diagnostic[]]; partial?: T };

/** The limits of one run. */
export interface ParseOptions {
  /** How deep rules may nest. 1,000 by default. */
  maxDepth?: number | undefined;
  /** How many errors a result lists. 100 by default. */
  maxErrors?: number | undefined;
}

/** A line and a column, both from 1. */
export interface Position {
  line: number;
  column: number;
}
