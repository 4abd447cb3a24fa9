import { GrammarError } from "../graph/grammar-error.ts";
import type { RecoverNode } from "../graph/node.ts";
import type { Diagnostic } from "../graph/result.ts";
import { defineRecover } from "../interpreter/kinds/recover.ts";
import type { Maker } from "../interpreter/meaning.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, Parser, ParserLike, TextParser } from "../parser/types.ts";
import { recovery } from "../recovery/recovery.ts";

const make: Maker<RecoverNode> = /* @__PURE__ */ defineRecover(recovery);

/** Where `recover` goes on after an error, and what it yields. `P` is a parser of the same input. */
export interface RecoverOptions<F, P = TextParser> {
  /** What follows the parser in valid input, and so where to stop skipping. It is not consumed. */
  until: P;
  /** What ends the parser itself, as a statement's own `;` does. Skipping also stops after that. */
  through?: P | undefined;
  /** Makes the value that stands for the bad part in `partial`. */
  fallback: (diagnostic: Diagnostic) => F;
  /** Brackets, inside which `until` does not count. A pair that opens and closes alike is a quote. */
  nested?: readonly (readonly [open: P, close: P])[] | undefined;
  /** What is passed over whole in the search for `until`, such as strings and comments. */
  skip?: P | undefined;
  /** Whether to search from just after the start of the parser, as framed data needs. */
  rescan?: boolean | undefined;
}

/**
 * Matches `parser`; and if the whole parse fails, reads on past an error in it.
 *
 * On valid input it is just `parser`. Where the parse can get no further, and `parser` does not match
 * with `until` or the end of the input next, it records the error, skips to `until`, and yields
 * `fallback(error)`. The result then has every error, and the `partial` value.
 *
 * @example
 * ```ts
 * const list = sepBy(recover(integer, { until: ",", fallback: () => null }), ",");
 * const result = list.parse("1,x,3,?");
 * !result.ok && result.errors.map((error) => error.start); // => [2, 6]
 * !result.ok && result.partial; // => [1, null, 3, null]
 * ```
 */
export function recover<T, const F, I = string>(
  parser: Parser<T, I>,
  options: RecoverOptions<F, Parser<unknown, I>>,
): Parser<T | F, I>;
export function recover<const P extends TextParser, const F>(
  parser: P,
  options: RecoverOptions<F>,
): Parser<Infer<P> | F>;
export function recover(
  parser: ParserLike,
  {
    until,
    through,
    fallback,
    nested = [],
    skip,
    rescan = false,
  }: RecoverOptions<unknown, ParserLike>,
): Parser<unknown, never> {
  if (typeof fallback !== "function")
    throw new GrammarError("recover: fallback must be a function, such as () => null");
  return parserOf(
    make({
      kind: "recover",
      inner: nodeOf(parser),
      until: nodeOf(until),
      through: through === undefined ? undefined : nodeOf(through),
      nested: nested.map(([open, close]) => [nodeOf(open), nodeOf(close)]),
      skip: skip === undefined ? undefined : nodeOf(skip),
      rescan,
      fallback,
    }),
  );
}
