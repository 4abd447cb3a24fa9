import type { Node } from "../graph/node.ts";
import { dependentNode } from "../interpreter/kinds/dependent.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, Parser, ParserLike, TextParser } from "../parser/types.ts";

type Continue = (value: unknown) => ParserLike;

function dependent(first: ParserLike, second: Continue, both: boolean): Parser<unknown, never> {
  const next = (value: unknown): Node => nodeOf(second(value));
  return parserOf(dependentNode(nodeOf(first), next, both));
}

/**
 * Matches `first`, then the parser that `second` makes of its value, and yields both values.
 *
 * It fails if either does, or if `second` passes on a count that is not valid, such as -1. What
 * `second` returns is interpreted, and prepared once for each parser, so return the same one where
 * you can.
 *
 * @example
 * ```ts
 * const sized = pair(terminated(integer, ":"), (length) => take(length));
 * sized.parseOrThrow("3:abc"); // => [3, "abc"]
 * ```
 */
export function pair<A, P extends Parser<unknown, never>, I>(
  first: Parser<A, I>,
  second: (value: A) => P & Parser<unknown, I>,
): Parser<[A, Infer<P>], I>;
export function pair<const F extends TextParser, const P extends TextParser>(
  first: F,
  second: (value: Infer<F>) => P,
): Parser<[Infer<F>, Infer<P>]>;
export function pair(first: ParserLike, second: Continue): Parser<unknown, never> {
  return dependent(first, second, true);
}

/**
 * Like `pair`, but yields only the second value. It cannot be printed, as the first is lost.
 *
 * @example
 * ```ts
 * const fenced = chain(/`+/, (fence) => terminated(/[^`]+/, fence));
 * fenced.parseOrThrow("``code``"); // => "code"
 * ```
 */
export function chain<A, P extends Parser<unknown, never>, I>(
  first: Parser<A, I>,
  second: (value: A) => P & Parser<unknown, I>,
): Parser<Infer<P>, I>;
export function chain<const F extends TextParser, const P extends TextParser>(
  first: F,
  second: (value: Infer<F>) => P,
): Parser<Infer<P>>;
export function chain(first: ParserLike, second: Continue): Parser<unknown, never> {
  return dependent(first, second, false);
}
