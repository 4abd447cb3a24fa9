import { enclosureNode, seqNode } from "../interpreter/kinds/seq.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, Parser, ParserLike, TextParser } from "../parser/types.ts";

// A combinator of several parsers has two signatures. The first finds the one input that they all
// read. The second is for text, where a string or a RegExp may stand for a parser.

/** The values of a tuple of parsers. */
export type Values<Parts> = { -readonly [K in keyof Parts]: Infer<Parts[K]> } & unknown;

/** The values of an object of parsers, but for the keys that start with `_`. */
export type Fields<Shape> = {
  -readonly [K in keyof Shape as K extends `_${string}` ? never : K]: Infer<Shape[K]>;
} & unknown;

function sequence(parts: readonly ParserLike[], pick?: number): Parser<unknown, never> {
  return parserOf(seqNode(parts.map(nodeOf), pick));
}

/**
 * Matches `parts` one after another, and yields a tuple of their values.
 *
 * It fails if any part does; an enclosing choice then goes back to where it began.
 *
 * @example
 * ```ts
 * seq(integer, "+", integer).parseOrThrow("1+2"); // => [1, "+", 2]
 * ```
 */
export function seq<Parts extends readonly Parser<unknown, never>[], I>(
  ...parts: Parts & readonly Parser<unknown, I>[]
): Parser<Values<Parts>, I>;
export function seq<const Parts extends readonly TextParser[]>(
  ...parts: Parts
): Parser<Values<Parts>>;
export function seq(...parts: ParserLike[]): Parser<unknown, never> {
  return sequence(parts);
}

/**
 * Matches the parsers of `shape` in order, and yields an object of their values.
 *
 * A key that starts with `_` is matched, and left out. The order is that of `Object.keys`, which
 * puts keys that look like integers first. It fails if any part does.
 *
 * @example
 * ```ts
 * struct({ key: /\w+/, _: "=", n: integer }).parseOrThrow("a=1"); // => { key: "a", n: 1 }
 * ```
 */
export function struct<Shape extends Readonly<Record<string, Parser<unknown, never>>>, I>(
  shape: Shape & Readonly<Record<string, Parser<unknown, I>>>,
): Parser<Fields<Shape>, I>;
export function struct<const Shape extends Readonly<Record<string, TextParser>>>(
  shape: Shape,
): Parser<Fields<Shape>>;
export function struct(shape: Readonly<Record<string, ParserLike>>): Parser<unknown, never> {
  const keys = Object.keys(shape).map((key) => (key.startsWith("_") ? undefined : key));
  return parserOf(seqNode(Object.values(shape).map(nodeOf), undefined, keys));
}

/**
 * Matches `before`, then `parser`, and yields the value of `parser`. It fails if either does.
 *
 * @example
 * ```ts
 * preceded("#", integer).parseOrThrow("#12"); // => 12
 * ```
 */
export function preceded<T, I = string>(
  before: Parser<unknown, I>,
  parser: Parser<T, I>,
): Parser<T, I>;
export function preceded<const P extends TextParser>(
  before: TextParser,
  parser: P,
): Parser<Infer<P>>;
export function preceded(before: ParserLike, parser: ParserLike): Parser<unknown, never> {
  return sequence([before, parser], 1);
}

/**
 * Matches `parser`, then `after`, and yields the value of `parser`. It fails if either does.
 *
 * @example
 * ```ts
 * terminated(integer, "px").parseOrThrow("12px"); // => 12
 * ```
 */
export function terminated<T, I = string>(
  parser: Parser<T, I>,
  after: Parser<unknown, I>,
): Parser<T, I>;
export function terminated<const P extends TextParser>(
  parser: P,
  after: TextParser,
): Parser<Infer<P>>;
export function terminated(parser: ParserLike, after: ParserLike): Parser<unknown, never> {
  return sequence([parser, after], 0);
}

/**
 * Matches `open`, `parser` and `close`, and yields the value of `parser`. It fails if any does.
 *
 * An error that leaves it unclosed has the opener in `related`.
 *
 * @example
 * ```ts
 * between("(", integer, ")").parseOrThrow("(12)"); // => 12
 * ```
 */
export function between<T, I = string>(
  open: Parser<unknown, I>,
  parser: Parser<T, I>,
  close: Parser<unknown, I>,
): Parser<T, I>;
export function between<const P extends TextParser>(
  open: TextParser,
  parser: P,
  close: TextParser,
): Parser<Infer<P>>;
export function between(
  open: ParserLike,
  parser: ParserLike,
  close: ParserLike,
): Parser<unknown, never> {
  return parserOf(enclosureNode([open, parser, close].map(nodeOf)));
}
