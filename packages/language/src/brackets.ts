import type { Infer, Parser, ParserLike, TextParser } from "@pairsec/core";
import { bracketsNode, parserOf } from "@pairsec/core/build";
import { nodeOf } from "@pairsec/core/graph";

/** What a line break is inside `brackets`. */
export interface BracketsOptions {
  /** Whether it still ends a line, in a language with `lines`. By default it is space. */
  lines?: boolean | undefined;
}

/**
 * Like `between`, but an opener that has matched is never given back.
 *
 * After a failure inside, no loop or `optional` ends before the opener. A choice still tries its later
 * branches, and keeps one only if it reads that opener too.
 *
 * @example
 * ```ts
 * const call = language().parser(seq(/\w+/, optional(brackets("(", integer, ")"))));
 * call.parseOrThrow("f (1)"); // => ["f", 1]
 * call.parsePrefix("f (x)").ok; // => false
 * ```
 */
export function brackets<T, I = string>(
  open: Parser<unknown, I>,
  parser: Parser<T, I>,
  close: Parser<unknown, I>,
  options?: BracketsOptions,
): Parser<T, I>;
export function brackets<const P extends TextParser>(
  open: TextParser,
  parser: P,
  close: TextParser,
  options?: BracketsOptions,
): Parser<Infer<P>>;
export function brackets(
  open: ParserLike,
  parser: ParserLike,
  close: ParserLike,
  options?: BracketsOptions,
): Parser<unknown, never> {
  return parserOf(bracketsNode([open, parser, close].map(nodeOf), Boolean(options?.lines)));
}
