import { bytesOf } from "./content.ts";

/** Where a stream's input comes from: an iterable, an async iterable, or a Node or web stream. */
export type Chunks<Chunk> =
  | Iterable<Chunk>
  | AsyncIterable<Chunk>
  // A web stream, which not every browser can iterate.
  | { getReader(): { read(): Promise<{ done: boolean; value?: Chunk }> } };

export interface Delivery {
  readonly done?: boolean;
  readonly value?: unknown;
}

/** Any kind of `Chunks`, opened by its first read. */
export interface Source {
  read(): Delivery | Promise<Delivery>;
  /** Tells the source that no more is wanted. `isReading` says that a read is still under way. */
  release(isReading: boolean): Promise<unknown>;
}

export function sourceOf(chunks: unknown): Source {
  // Iterating these would give single characters, or numbers.
  if (typeof chunks === "string" || bytesOf(chunks)) return sourceOf([chunks]);
  const object = Object(chunks);
  if (typeof object.getReader === "function") return webSource(object);
  const open = object[Symbol.asyncIterator] ?? object[Symbol.iterator];
  if (typeof open === "function") return iteratorSource(object, open);
  throw new TypeError("stream takes its chunks as an iterable, an async iterable or a stream");
}

function webSource(stream: ReadableStream): Source {
  let reader: ReadableStreamDefaultReader | undefined;
  return {
    async read(): Promise<Delivery> {
      reader ??= stream.getReader();
      let isSpent = true;
      try {
        const delivery = await reader.read();
        isSpent = delivery.done;
        return delivery;
      } finally {
        if (isSpent) reader.releaseLock();
      }
    },
    release(): Promise<unknown> {
      const cancelled = (reader ?? stream).cancel();
      reader?.releaseLock();
      return cancelled;
    },
  };
}

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

function iteratorSource(iterable: { destroy?: unknown }, open: () => AnyIterator): Source {
  let iterator: AnyIterator | undefined;
  return {
    read(): Delivery | Promise<Delivery> {
      iterator ??= open.call(iterable);
      return iterator.next();
    },
    async release(isReading: boolean): Promise<unknown> {
      // A Node stream's iterator releases it only from between two reads.
      if ((isReading || !iterator) && typeof iterable.destroy === "function") iterable.destroy();
      iterator ??= open.call(iterable);
      const returned = Promise.resolve(iterator.return?.());
      if (!isReading) return returned;
      // A generator returns only after its current read, which a silent source never finishes.
      returned.catch((): void => {});
      return undefined;
    },
  };
}
