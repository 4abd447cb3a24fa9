import type { Result } from "@pairsec/core";
import type { Decoder } from "./decoding/decoder.ts";
import type { ItemReader } from "./items.ts";
import type { Backlog } from "./reading/backlog.ts";
import type { Feed } from "./reading/feed.ts";

/** What a stream is made of. */
export interface Parts {
  readonly backlog: Backlog;
  readonly feed: Feed;
  readonly items: ItemReader;
  readonly decoder: Decoder | undefined;
  /** The most that an item may see from its start. An item that needs more is too large. */
  readonly horizon: number;
}

type Next = IteratorResult<Result<unknown>, undefined>;

/**
 * The iterator that `stream` returns. It is written by hand, because a generator would cost several
 * promises for each item, and could not be ended while it waits for a silent source.
 */
export class Results implements AsyncIterableIterator<Result<unknown>> {
  /** Dropped when the stream is over, along with all that it had read. */
  private parts: Parts | undefined;
  /** The latest call to `next` that could not be answered at once. Later calls queue behind it. */
  private waiting: Promise<Next> | undefined = undefined;

  constructor(parts: Parts) {
    this.parts = parts;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Next> {
    const { parts, waiting } = this;
    if (waiting || !parts) {
      const later = (): Promise<Next> => this.settle(this.parts?.items.next.bind(this.parts.items));
      return this.wait(waiting ? waiting.then(later, later) : later());
    }
    let value: Result<unknown> | undefined;
    try {
      value = parts.items.next();
    } catch (error) {
      return this.wait(this.abandon(error));
    }
    if (value && !parts.items.hasStopped) return Promise.resolve({ done: false, value });
    return this.wait(this.settle(() => value));
  }

  async return(): Promise<Next> {
    const { parts } = this;
    this.parts = undefined;
    await parts?.feed.release();
    return { done: true, value: undefined };
  }

  private wait(next: Promise<Next>): Promise<Next> {
    const waiting = next.finally((): void => {
      if (this.waiting === waiting) this.waiting = undefined;
    });
    this.waiting = waiting;
    return waiting;
  }

  /** Gives the outcome of `firstTry`, or else reads on. It ends the stream with its last result. */
  private async settle(firstTry?: () => Result<unknown> | undefined): Promise<Next> {
    const { parts } = this;
    if (!parts) return this.return();
    let value: Result<unknown> | undefined;
    try {
      value = firstTry?.() ?? (await readOn(parts));
    } catch (error) {
      return this.abandon(error);
    }
    if (!value) return this.return();
    // The error that stopped the stream matters more than one in releasing the source.
    if (parts.items.hasStopped) await this.return().catch((): void => {});
    return { done: false, value };
  }

  private async abandon(error: unknown): Promise<never> {
    await this.return().catch((): void => {});
    throw error;
  }
}

/** Reads until the next item is decided. It gives nothing once the stream is over. */
async function readOn(parts: Parts): Promise<Result<unknown> | undefined> {
  const { backlog, feed, items, decoder, horizon } = parts;
  let cost = 0;
  for (;;) {
    const { ending } = feed;
    if (ending?.kind === "released") return undefined;
    const isComplete = ending?.kind === "complete";
    const began = performance.now();
    const hasGrown = backlog.extend(horizon, isComplete);
    const isFinal = isComplete && !backlog.queued;
    if (hasGrown || isFinal) {
      items.refresh(isFinal);
      const result = items.next();
      if (result || isFinal) return result;
      cost = performance.now() - began;
    } else if (backlog.unread + backlog.queued > horizon) return items.tooLarge();
    else if (ending?.kind === "error") throw ending.error;
    else if (ending) {
      const { length } = backlog.content;
      const error = (decoder as Decoder).diagnostic(
        backlog.offset + length,
        backlog.locate(length),
      );
      return items.stop([error]);
    } else await feed.fill(horizon, cost);
  }
}
