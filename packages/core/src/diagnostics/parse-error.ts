import { branded, isInstance } from "../graph/brand.ts";
import type { Diagnostic } from "../graph/result.ts";

/**
 * Thrown by `parseOrThrow` for bad input. Its message is the first error's, with its position.
 *
 * @example
 * ```ts
 * let column = 0;
 * try {
 *   integer.parseOrThrow("12x");
 * } catch (error) {
 *   if (error instanceof ParseError) column = error.errors[0].column;
 * }
 * column; // => 3
 * ```
 */
export class ParseError extends Error {
  override name: string = branded(this, "ParseError");
  declare readonly errors: readonly [Diagnostic, ...Diagnostic[]];

  constructor(errors: readonly [Diagnostic, ...Diagnostic[]]) {
    super(summarize(errors[0]));
    this.errors = errors;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this, and is then `this`.
    return isInstance(value, this, ParseError, "ParseError");
  }
}

export function summarize({ message, line, column }: Diagnostic): string {
  return `${message} (line ${line}, column ${column})`;
}
