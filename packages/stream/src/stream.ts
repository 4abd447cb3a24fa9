import type { Infer, ParseOptions, Parser, Result, TextParser } from "@pairsec/core";
import { mediumIn, nodeOf } from "@pairsec/core/graph";
import type { DecodeOptions } from "./decoding/decode-text.ts";
import { Decoder } from "./decoding/decoder.ts";
import { ItemReader } from "./items.ts";
import { Backlog } from "./reading/backlog.ts";
import { LONGEST_STRING } from "./reading/content.ts";
import { Feed } from "./reading/feed.ts";
import { type Chunks, sourceOf } from "./reading/source.ts";
import { Results } from "./results.ts";

/** How `stream` reads. The limits of `ParseOptions` apply to each item. */
export interface StreamOptions extends ParseOptions, DecodeOptions {
  /** The size of the largest item, in code units or bytes. 64 MiB by default. */
  maxItemSize?: number | undefined;
}

/** How far an item of the largest size may look past its end. */
const LOOKAHEAD = 64;

/**
 * Parses one `item` after another from input that comes in chunks, and yields the result of each.
 *
 * Bytes are decoded for a text parser. The results do not depend on where the chunks are cut, and
 * their positions count from the start of the stream. An error ends the stream, unless the item
 * recovers from it. The source is read only as results are asked for, and is released when the loop
 * ends; an error of its own is thrown.
 *
 * @example
 * ```ts
 * const words: string[] = [];
 * for await (const result of stream(lexeme(/[a-z]+/), ["gre", "en te", "a"])) {
 *   if (result.ok) words.push(result.value);
 * }
 * words; // => ["green", "tea"]
 * ```
 */
export function stream<const P extends TextParser>(
  item: P,
  chunks: Chunks<string | Uint8Array | ArrayBuffer>,
  options?: StreamOptions,
): AsyncIterableIterator<Result<Infer<P>>>;
export function stream<T>(
  item: Parser<T, Uint8Array>,
  chunks: Chunks<Uint8Array | ArrayBuffer>,
  options?: StreamOptions,
): AsyncIterableIterator<Result<T>>;
export function stream(
  item: TextParser | Parser<unknown, Uint8Array>,
  chunks: unknown,
  { maxItemSize = 64 * 1024 * 1024, encoding, ...options }: StreamOptions = {},
): AsyncIterableIterator<Result<unknown>> {
  const node = nodeOf(item);
  const reads = mediumIn(node);
  if (reads === "tokens") throw new TypeError("stream takes a parser of text or bytes, not tokens");
  if (!(maxItemSize >= 1)) throw new RangeError("maxItemSize must be 1 or more");
  const decoder = reads === "bytes" ? undefined : new Decoder(encoding);
  const limit = Math.min(Math.floor(maxItemSize), decoder ? LONGEST_STRING : Infinity);
  const backlog = new Backlog(decoder ? "" : new Uint8Array());
  return new Results({
    backlog,
    decoder,
    feed: new Feed(sourceOf(chunks), backlog, decoder),
    items: new ItemReader(node, backlog, limit, options),
    horizon: limit + LOOKAHEAD,
  });
}
