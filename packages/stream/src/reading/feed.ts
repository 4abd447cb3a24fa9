import { describe } from "@pairsec/core/text";
import { type Decoder, PIECE_SIZE } from "../decoding/decoder.ts";
import type { Backlog } from "./backlog.ts";
import { bytesOf } from "./content.ts";
import type { Source } from "./source.ts";

/** Why no more will arrive. */
export type Ending =
  | { readonly kind: "complete" | "undecodable" | "released" }
  | { readonly kind: "error"; readonly error: unknown };

/** An item up to this size is tried again after every chunk, and nothing is read ahead for it. */
const SMALL_ITEM = 4096;

/** A retry of a larger item waits at most this many times as long as the last try took. */
const PATIENCE = 4;

/** Brings a source's chunks to a backlog, when asked, decoding them for a text parser. */
export class Feed {
  ending: Ending | undefined = undefined;
  private readonly source: Source;
  private readonly backlog: Backlog;
  private readonly decoder: Decoder | undefined;
  /** The rest of a large chunk, which is passed on in pieces. */
  private rest: Uint8Array | undefined = undefined;
  private hasBytes = false;
  private isSourceSpent = false;
  private isReading = false;
  /** How much the backlog should have queued before the source is left alone. */
  private wanted = 0;
  private isPumping = false;
  private isDue = false;
  /** Ends the current `fill`. */
  private wake: () => void = (): void => {};

  constructor(source: Source, backlog: Backlog, decoder: Decoder | undefined) {
    this.source = source;
    this.backlog = backlog;
    this.decoder = decoder;
  }

  /**
   * Waits until an undecided item is worth another try, whose last took `cost` milliseconds.
   *
   * Trying a large item after every chunk would take quadratic time. It waits until the item has
   * doubled, or up to `most`, which keeps the work linear while the source has chunks ready; but no
   * longer than a few times `cost`, which keeps it to a fraction of the time that a slow source takes.
   */
  async fill(most: number, cost: number): Promise<void> {
    const { unread, queued } = this.backlog;
    const isSmall = unread <= SMALL_ITEM;
    this.wanted = Math.max(queued + 1, isSmall ? 0 : Math.min(unread, most - unread + 1));
    this.isDue = false;
    const woken = new Promise<void>((resolve) => {
      this.wake = resolve;
    });
    const onDue = (): void => {
      this.isDue = true;
      if (this.backlog.queued > queued) this.wake();
    };
    const timer = isSmall ? undefined : setTimeout(onDue, cost * PATIENCE);
    if (!this.isPumping) void this.pump();
    await woken;
    clearTimeout(timer);
    // A read that is still under way is the last, until more is asked for.
    this.wanted = 0;
  }

  /** Stops reading, and releases the source unless it has ended by itself. */
  async release(): Promise<void> {
    const { isSourceSpent } = this;
    this.isSourceSpent = true;
    this.ending = { kind: "released" };
    this.wake();
    if (!isSourceSpent) await this.source.release(this.isReading);
  }

  private async pump(): Promise<void> {
    this.isPumping = true;
    try {
      do {
        if (!this.rest) this.accept(await this.read());
        if (this.rest) this.passOn(this.rest);
        if (this.decoder?.hasFailed) this.ending ??= { kind: "undecodable" };
      } while (!this.ending && !this.isDue && this.backlog.queued < this.wanted);
    } catch (error) {
      this.ending ??= { kind: "error", error };
    }
    this.isPumping = false;
    this.wake();
  }

  /** The next chunk, or `END`. A source that ends or throws has released itself. */
  private async read(): Promise<unknown> {
    let isSpent = true;
    this.isReading = true;
    try {
      const { done, value } = await this.source.read();
      isSpent = Boolean(done);
      return done ? END : value;
    } finally {
      this.isReading = false;
      this.isSourceSpent ||= isSpent;
    }
  }

  private accept(chunk: unknown): void {
    const { backlog, decoder } = this;
    if (chunk !== END && !(decoder && typeof chunk === "string")) {
      this.rest = bytesOf(chunk);
      if (this.rest) return;
      const wanted = decoder ? "strings or bytes" : "bytes, as its parser reads bytes";
      throw new TypeError(`the chunks of this stream must be ${wanted}; found ${describe(chunk)}`);
    }
    if (decoder && this.hasBytes) backlog.push(decoder.end());
    this.hasBytes = false;
    if (decoder?.hasFailed) return;
    if (chunk === END) this.ending ??= { kind: "complete" };
    else backlog.push(chunk as string);
  }

  private passOn(bytes: Uint8Array): void {
    const piece = bytes.subarray(0, PIECE_SIZE);
    this.rest = bytes.length > PIECE_SIZE ? bytes.subarray(PIECE_SIZE) : undefined;
    this.hasBytes = true;
    // A copy, as a source may fill the same buffer again.
    this.backlog.push(this.decoder ? this.decoder.write(piece) : piece.slice());
  }
}

const END: symbol = /* @__PURE__ */ Symbol("end");
