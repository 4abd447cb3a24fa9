import { checkCounts, GrammarError } from "../graph/grammar-error.ts";
import { knownName } from "../graph/names.ts";
import { altNode } from "../interpreter/kinds/alt.ts";
import { lookNode } from "../interpreter/kinds/look.ts";
import { repeatNode } from "../interpreter/kinds/repeat.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, InputOf, Parser, ParserLike, TextParser } from "../parser/types.ts";
import type { Counts } from "./characters.ts";

/** How many items `many` takes, and what ends them. `P` is a parser of the same input. */
export interface ManyOptions<P = TextParser> extends Counts {
  /** Where to stop. It is not consumed; and wherever it does not match, the item must. */
  until?: P | undefined;
}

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
 * many(anyChar, { until: "." }).parsePrefix("hi."); // => { ok: true, value: ["h", "i"], end: 2 }
 * ```
 */
export function many<const P extends ParserLike>(
  item: P,
  options?: ManyOptions<Beside<InputOf<P>>>,
): Parser<Infer<P>[], InputOf<P>>;
export function many(
  item: ParserLike,
  { min = 0, max = Infinity, until }: ManyOptions<ParserLike> = {},
): Parser<unknown, never> {
  checkCounts("many", min, max);
  const inner = nodeOf(item);
  if (until === undefined) return parserOf(repeatNode(inner, { min, max }));
  const end = nodeOf(until);
  // Too few items are missed by their own name.
  const goesOn = lookNode(end, true);
  const guard = { ...goesOn, isQuiet: min === 0, label: knownName(inner) ?? goesOn.label };
  const round = seqNode([guard, inner], 1);
  const ended = seqNode([repeatNode(round, { min, max }), lookNode(end, false)], 0);
  return parserOf(max < Infinity ? altNode([repeatNode(round, { min: max, max }), ended]) : ended);
}

/** What may stand beside a parser of `I`. */
type Beside<I> = Parser<unknown, I> | (string extends I ? string | RegExp : never);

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
