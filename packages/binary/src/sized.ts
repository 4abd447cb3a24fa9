import type { Parser } from "@pairsec/core";
import { checkCounts, countedNode, parserOf, succeedNode, windowNode } from "@pairsec/core/build";
import { type Node, nodeOf } from "@pairsec/core/graph";
import { restBytes } from "./content.ts";

function windowOf<T>(length: Node, parser: Parser<T, Uint8Array>): Parser<T, Uint8Array> {
  return parserOf(windowNode(length, nodeOf(parser)));
}

function sizeNode(combinator: string, size: number): Node {
  checkCounts(combinator, size, size);
  // Adding zero makes 0 of -0.
  return succeedNode(size + 0);
}

/**
 * Matches the next `length` bytes, and yields a view of them, not a copy. It fails if fewer remain.
 *
 * @example
 * ```ts
 * pair(u8, (n) => bytes(n)).parseOrThrow(Uint8Array.of(1, 9)); // => [1, Uint8Array.of(9)]
 * ```
 */
export function bytes(length: number): Parser<Uint8Array, Uint8Array> {
  return windowOf(sizeNode("bytes", length), restBytes);
}

/**
 * Matches `parser` against exactly the next `length` bytes, and yields its value.
 *
 * To `parser` the input ends there. It fails if fewer bytes remain, or `parser` leaves any over.
 *
 * @example
 * ```ts
 * seq(within(2, utf8), u8).parseOrThrow(Uint8Array.of(0x68, 0x69, 7)); // => ["hi", 7]
 * ```
 */
export function within<T>(length: number, parser: Parser<T, Uint8Array>): Parser<T, Uint8Array> {
  return windowOf(sizeNode("within", length), parser);
}

/**
 * Reads a length in bytes, then matches `parser` `within` that many, and yields its value.
 *
 * Printing derives the length.
 *
 * @example
 * ```ts
 * seq(lengthPrefixed(u8, many(u8)), u8).parseOrThrow(Uint8Array.of(1, 7, 9)); // => [[7], 9]
 * ```
 */
export function lengthPrefixed<T>(
  length: Parser<number | bigint, Uint8Array>,
  parser: Parser<T, Uint8Array>,
): Parser<T, Uint8Array> {
  return windowOf(nodeOf(length), parser);
}

/**
 * Reads a count, then matches `item` that many times, and yields an array. It fails if an item does.
 *
 * A count that the input cannot back costs no memory. Printing derives the count.
 *
 * @example
 * ```ts
 * counted(u8, u16be).parseOrThrow(Uint8Array.of(2, 0, 1, 0, 2)); // => [1, 2]
 * ```
 */
export function counted<T>(
  count: Parser<number | bigint, Uint8Array>,
  item: Parser<T, Uint8Array>,
): Parser<T[], Uint8Array> {
  return parserOf(countedNode(nodeOf(count), nodeOf(item)));
}
