import { bytesOf } from "./content.ts";

/** Where a stream's input comes from: an iterable, an async iterable, or a Node or web stream. */
export type Chunks<Chunk> =
  | Iterable<Chunk>
  | AsyncIterable<Chunk>
  // A web stream, which not every browser can iterate.
  | { getReader(): { read(): Promise<{ done: boolean; value?: Chunk | undefined }> } };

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

/** `Chunks` promises only `getReader` and `read`. A real web stream has the other methods too. */
interface WebStream {
  getReader(): WebReader;
  readonly cancel?: unknown;
}

interface WebReader {
  read(): Promise<Delivery>;
  readonly cancel?: unknown;
  readonly releaseLock?: unknown;
}

/** Calls a method that `Chunks` does not promise, if it is there. */
function callIfAny<T>(owner: T | undefined, name: keyof T): unknown {
  const method = owner?.[name];
  return typeof method === "function" ? method.call(owner) : undefined;
}

function webSource(stream: WebStream): Source {
  let reader: WebReader | undefined;
  return {
    async read(): Promise<Delivery> {
      reader ??= stream.getReader();
      let isSpent = true;
      try {
        const delivery = await reader.read();
        isSpent = Boolean(delivery.done);
        return delivery;
      } finally {
        if (isSpent) callIfAny(reader, "releaseLock");
      }
    },
    async release(): Promise<unknown> {
      // A wrapper may offer `cancel` on its reader only.
      if (typeof stream.cancel !== "function") reader ??= stream.getReader();
      try {
        if (typeof reader?.cancel === "function") return reader.cancel();
      } finally {
        callIfAny(reader, "releaseLock");
      }
      return callIfAny(stream, "cancel");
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
      if (isReading || !iterator) callIfAny(iterable, "destroy");
      iterator ??= open.call(iterable);
      const returned = Promise.resolve(iterator.return?.());
      if (!isReading) return returned;
      // A generator returns only after its current read, which a silent source never finishes.
      returned.catch((): void => {});
      return undefined;
    },
  };
}
