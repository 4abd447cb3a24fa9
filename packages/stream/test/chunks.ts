import type { Parser, Result } from "@pairsec/core";

/** Cuts `input` at the given offsets, in any order. A repeated offset makes an empty chunk. */
export function cutAt<I extends string | Uint8Array>(input: I, offsets: readonly number[]): I[] {
  const ends = [...offsets.map((offset) => offset % (input.length + 1)), input.length];
  ends.sort((a, b) => a - b);
  return ends.map((end, index) => input.slice(ends[index - 1] ?? 0, end) as I);
}

/** Cuts `input` into chunks of one size. */
export function cutEvery<I extends string | Uint8Array>(input: I, size: number): I[] {
  const count = Math.ceil(input.length / size);
  return Array.from({ length: count }, (_, at) => input.slice(at * size, (at + 1) * size) as I);
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/**
 * What a stream of `item` must yield, found by parsing the whole input. A result does not say where
 * a recovered item ended, so for an item that recovers, `endOf` must tell from its partial value.
 */
export function wholeResults<T, I extends string | Uint8Array>(
  item: Parser<T, I>,
  input: I,
  endOf?: (partial: T) => number,
): Result<T>[] {
  const results: Result<T>[] = [];
  for (let start = 0; start < input.length; ) {
    const result = item.parsePrefix(input, { start });
    if (result.ok && result.end === start) throw new Error("an item matched nothing");
    let end = start;
    if (result.ok) end = result.end;
    else if (endOf && "partial" in result) end = endOf(result.partial as T);
    results.push(result.ok || end > start ? result : { ok: false, errors: result.errors });
    if (end === start) break;
    start = end;
  }
  return results;
}

/** A source that gives its chunks, and then stays open and silent. */
export async function* thenSilent<Chunk>(chunks: Iterable<Chunk>): AsyncGenerator<Chunk> {
  yield* chunks;
  await new Promise(() => {});
}
