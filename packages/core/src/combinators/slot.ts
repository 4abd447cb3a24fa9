import { GrammarError } from "../graph/grammar-error.ts";
import type { SlotKey, SlotValue } from "../graph/node.ts";
import { heldNode } from "../interpreter/kinds/held.ts";
import { isSlotValue, slotMistake, slotNode } from "../interpreter/kinds/slot.ts";
import { succeedNode } from "../interpreter/kinds/succeed.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, InputOf, Parser, ParserLike, TextParser } from "../parser/types.ts";

/** Context that is carried down a grammar. It holds a `T` for the extent of one parser. */
export interface Slot<T extends string | number | boolean> {
  /**
   * Reads `first`, then `body` with that value in the slot, and yields both values.
   *
   * @example
   * ```ts
   * const tag = slot("tag", "");
   * const element = tag.bind(between("<", /\w+/, ">"), terminated(/[^<]+/, seq("</", tag.match, ">")));
   * element.parseOrThrow("<b>hi</b>"); // => ["b", "hi"]
   * ```
   */
  bind<A extends T, P extends Parser<unknown, never>, I>(
    first: Parser<A, I>,
    body: P & Parser<unknown, I>,
  ): Parser<[A, Infer<P>], I>;
  bind<
    const F extends Parser<T> | (T & string) | (string extends T ? RegExp : never),
    const P extends TextParser,
  >(first: F, body: P): Parser<[Infer<F>, Infer<P>]>;
  /**
   * Reads `body` with `value` in the slot, and yields what `body` does.
   *
   * @example
   * ```ts
   * const strict = slot("strict", false);
   * strict.with(true, strict.value).parseOrThrow(""); // => true
   * ```
   */
  with<const P extends ParserLike>(value: T, body: P): Parser<Infer<P>, InputOf<P>>;
  /** Consumes nothing, and yields what the slot holds. */
  readonly value: Parser<T, unknown>;
  /** Matches the text that the slot holds, and yields that text. */
  readonly match: Parser<string>;
}

/**
 * Makes a slot, which carries context down a grammar with no callback.
 *
 * It holds `initial` outside every `bind` and `with`, and backtracking restores it. Diagrams call it
 * `name`.
 *
 * @example
 * ```ts
 * const level = slot("level", "");
 * const close = seq("]", level.match, "]");
 * const long = preceded("[", level.bind(/={0,}/, between("[", takeUntil(close), close)));
 * long.parseOrThrow("[=[a]]b]=]"); // => ["=", "a]]b"]
 * ```
 */
export function slot(name: string, initial: string): Slot<string>;
export function slot(name: string, initial: number): Slot<number>;
export function slot(name: string, initial: boolean): Slot<boolean>;
export function slot<T extends string | number | boolean>(name: string, initial: T): Slot<T>;
export function slot(name: string, initial: SlotValue): Slot<SlotValue> {
  if (typeof name !== "string")
    throw new GrammarError('slot takes a name and a value: slot("depth", 0)');
  const key: SlotKey = { name, initial };
  const checked = (value: unknown): unknown => {
    if (!isSlotValue(value)) throw new GrammarError(slotMistake(key));
    return value;
  };
  checked(initial);
  return {
    bind: (first: ParserLike, body: ParserLike): Parser<never, unknown> =>
      parserOf(slotNode(key, nodeOf(first), nodeOf(body), true)),
    with: (value: SlotValue, body: ParserLike): Parser<never, unknown> =>
      parserOf(slotNode(key, succeedNode(checked(value)), nodeOf(body), false)),
    value: parserOf(heldNode(key, false)),
    match: parserOf(heldNode(key, true)),
  };
}
