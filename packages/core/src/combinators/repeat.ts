import { checkCounts, GrammarError } from "../graph/grammar-error.ts";
import { repeatNode } from "../interpreter/kinds/repeat.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, InputOf, Parser, ParserLike, TextParser } from "../parser/types.ts";
import type { Counts } from "./characters.ts";

/** How many items `sepBy` takes, and whether a separator follows the last. */
export interface SepByOptions extends Counts {
  /** `"forbid"` by default. */
  trailing?: "forbid" | "allow" | "require" | undefined;
}

/**
 * Matches `item` as often as it can, up to `max`, and yields an array. It fails below `min`.
 *
 * It never gives an item back. With no `max`, an item that consumes nothing is a `GrammarError`.
 *
 * @example
 * ```ts
 * many("ab", { min: 1 }).parsePrefix("ababa"); // => { ok: true, value: ["ab", "ab"], end: 4 }
 * ```
 */
export function many<const P extends ParserLike>(
  item: P,
  { min = 0, max = Infinity }: Counts = {},
): Parser<Infer<P>[], InputOf<P>> {
  checkCounts("many", min, max);
  return parserOf(repeatNode(nodeOf(item), { min, max }));
}

/**
 * Matches items with a separator between them, and yields an array of the items.
 *
 * A separator that no item follows is left unconsumed, unless `trailing` allows or requires it. It
 * fails below `min` items.
 *
 * @example
 * ```ts
 * sepBy(integer, ",").parsePrefix("1,2,"); // => { ok: true, value: [1, 2], end: 3 }
 * sepBy(integer, ",", { trailing: "allow" }).parseOrThrow("1,2,"); // => [1, 2]
 * ```
 */
export function sepBy<T, I = string>(
  item: Parser<T, I>,
  separator: Parser<unknown, I>,
  options?: SepByOptions,
): Parser<T[], I>;
export function sepBy<const P extends TextParser>(
  item: P,
  separator: TextParser,
  options?: SepByOptions,
): Parser<Infer<P>[]>;
export function sepBy(
  item: ParserLike,
  between: ParserLike,
  { min = 0, max = Infinity, trailing = "forbid" }: SepByOptions = {},
): Parser<unknown, never> {
  checkCounts("sepBy", min, max);
  const inner = nodeOf(item);
  const separator = nodeOf(between);
  if (trailing === "require")
    return parserOf(repeatNode(seqNode([inner, separator], 0), { min, max }));
  if (trailing !== "forbid" && trailing !== "allow")
    throw new GrammarError('sepBy: trailing must be "forbid", "allow" or "require"');
  return parserOf(repeatNode(inner, { min, max, separator, trailing: trailing === "allow" }));
}
