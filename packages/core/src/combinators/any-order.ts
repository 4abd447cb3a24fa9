import { GrammarError } from "../graph/grammar-error.ts";
import { anyOrderNode } from "../interpreter/kinds/any-order.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser, ParserLike, TextParser } from "../parser/types.ts";
import type { Fields } from "./sequence.ts";

/** How the parts of an `anyOrder` stand. `P` is a parser of the same input. */
export interface AnyOrderOptions<P = TextParser> {
  /** What stands between two parts. One that no part follows is left unconsumed. */
  separator?: P | undefined;
}

/**
 * Matches each parser of `shape` once, in any order, and yields an object of their values.
 *
 * A part that can match nothing, as an `optional` can, may be absent. It fails if another is absent,
 * or if a part is repeated. As for `struct`, a key that starts with `_` is left out.
 *
 * @example
 * ```ts
 * const font = anyOrder({ size: integer, style: optional("bold", "plain") }, { separator: " " });
 * font.parseOrThrow("bold 12"); // => { size: 12, style: "bold" }
 * font.parseOrThrow("12"); // => { size: 12, style: "plain" }
 * font.parse("12 bold 14").ok; // => false
 * ```
 */
export function anyOrder<Shape extends Readonly<Record<string, Parser<unknown, never>>>, I>(
  shape: Shape & Readonly<Record<string, Parser<unknown, I>>>,
  options?: AnyOrderOptions<Parser<unknown, I>>,
): Parser<Fields<Shape>, I>;
export function anyOrder<const Shape extends Readonly<Record<string, TextParser>>>(
  shape: Shape,
  options?: AnyOrderOptions,
): Parser<Fields<Shape>>;
export function anyOrder(
  shape: Readonly<Record<string, ParserLike>>,
  { separator }: AnyOrderOptions<ParserLike> = {},
): Parser<unknown, never> {
  const parts = Object.values(shape).map(nodeOf);
  if (!parts.length) throw new GrammarError("anyOrder needs a part; to match nothing, use succeed");
  const between = separator === undefined ? undefined : nodeOf(separator);
  return parserOf(anyOrderNode(Object.keys(shape), parts, between));
}
