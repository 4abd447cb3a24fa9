import { GrammarError } from "../graph/grammar-error.ts";
import { altNode } from "../interpreter/kinds/alt.ts";
import { cutNode } from "../interpreter/kinds/cut.ts";
import { succeedNode } from "../interpreter/kinds/succeed.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, InputOf, Parser, ParserLike, TextParser } from "../parser/types.ts";

/**
 * Tries `branches` in order, each from the same position, and yields the value of the first match.
 *
 * If none matches, the error is that of the branch or branches that got furthest.
 *
 * @example
 * ```ts
 * alt(integer, "none").parseOrThrow("none"); // => "none"
 * ```
 */
export function alt<Branches extends readonly Parser<unknown, never>[], I>(
  ...branches: Branches & readonly Parser<unknown, I>[]
): Parser<Infer<Branches[number]>, I>;
export function alt<const Branches extends readonly TextParser[]>(
  ...branches: Branches
): Parser<Infer<Branches[number]>>;
export function alt(...branches: ParserLike[]): Parser<unknown, never> {
  if (!branches.length) throw new GrammarError("alt needs a branch; to match nothing, use fail");
  const [first, ...others] = branches.map(nodeOf);
  const isMerged = first.kind === "alt" && first.branches.length < MOST_MERGED;
  return parserOf(altNode([...(isMerged ? first.branches : [first]), ...others]));
}

/**
 * Choice is associative, so one that grows a branch at a time, as by `reduce`, need not nest as deep
 * as it is wide. The bound keeps the copying in proportion to the graph.
 */
const MOST_MERGED = 256;

/**
 * Matches `parser` if it can, and otherwise consumes nothing and yields `fallback`, or `undefined`.
 *
 * An empty array that is not frozen is made anew each time, so a caller may add to it. Any other
 * fallback is yielded itself, and so is shared by all the results that have it.
 *
 * @example
 * ```ts
 * seq(optional("-", "+"), /\d+/).parseOrThrow("5"); // => ["+", "5"]
 * ```
 */
export function optional<const P extends ParserLike>(
  parser: P,
): Parser<Infer<P> | undefined, InputOf<P>>;
export function optional<const P extends ParserLike, const F>(
  parser: P,
  fallback: F,
): Parser<Infer<P> | Fallback<F, Infer<P>>, InputOf<P>>;
export function optional(parser: ParserLike, fallback?: unknown): Parser<unknown, never> {
  const absent = succeedNode(fallback, isBlankArray(fallback));
  return parserOf(altNode([nodeOf(parser), absent]));
}

/** Whether a new `[]` is in every way like `value`. */
function isBlankArray(value: unknown): boolean {
  if (!Array.isArray(value) || value.length || Object.isFrozen(value)) return false;
  // In any realm, the prototype of a plain array is an array, and that of a subclass is not.
  return Array.isArray(Object.getPrototypeOf(value)) && Reflect.ownKeys(value).length === 1;
}

/** A fallback of `[]` beside an array is just that array, not a second, read-only type. */
type Fallback<F, T> = F extends readonly [] ? ([] extends T ? never : F) : F;

/**
 * Matches `parser`, and makes its failure final: no enclosing choice or loop tries anything else.
 *
 * The failure travels as far as the nearest enclosing `peek`, `not` or `recover`.
 *
 * @example
 * ```ts
 * const word = alt(preceded("#", cut(integer)), rest);
 * word.parse("#x").ok; // => false
 * ```
 */
export function cut<const P extends ParserLike>(parser: P): Parser<Infer<P>, InputOf<P>> {
  return parserOf(cutNode(nodeOf(parser)));
}
