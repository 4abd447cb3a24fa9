import { locator, type Position } from "@pairsec/core";
import { type Content, join, partOf } from "./content.ts";
import { advance, ORIGIN, within } from "./position.ts";

/** How much of what precedes an item a lookbehind or a primitive can see. */
export const HISTORY = 1024;

/** What has arrived of a stream and is still needed. */
export class Backlog {
  /** What parsers see. It is replaced, never changed: the values already yielded are views of it. */
  content: Content;
  /** The offset in the stream at which `content` begins. */
  offset = 0;
  /** Where in `content` the next item begins. */
  start = 0;
  /** The size of what has arrived, but is not yet in `content`. */
  queued = 0;
  private queue: Content[] = [];
  private base: Position = ORIGIN;
  private index: ((offset: number) => Position) | undefined = undefined;

  constructor(empty: Content) {
    this.content = empty;
  }

  /** How much of `content` is left to parse. */
  get unread(): number {
    return this.content.length - this.start;
  }

  push(piece: Content): void {
    if (piece.length) this.queue.push(piece);
    this.queued += piece.length;
  }

  /**
   * Moves what is queued into `content`, until `most` is unread, and drops what is no longer needed.
   * Half a surrogate pair stays queued, unless the stream `hasEnded` with it. Tells if it moved any.
   */
  extend(most: number, hasEnded: boolean): boolean {
    let size = Math.min(this.queued, most - this.unread);
    if (size > 0 && !(hasEnded && size === this.queued) && this.splitsPair(size)) size--;
    if (size <= 0) return false;

    const dropped = Math.max(this.start - HISTORY, 0);
    if (dropped) this.base = advance(this.base, this.content, dropped);
    this.content = join([partOf(this.content, dropped), ...this.take(size)]);
    this.offset += dropped;
    this.start -= dropped;
    this.index = undefined;
    return true;
  }

  /** The line and column in the stream of an offset in `content`. */
  locate(offset: number): Position {
    this.index ??= locator(this.content);
    return within(this.base, this.index(offset));
  }

  /** Whether the first `size` queued units end in a high surrogate. */
  private splitsPair(size: number): boolean {
    let before = this.queued;
    for (let index = this.queue.length - 1; ; index--) {
      const piece = this.queue[index];
      before -= piece.length;
      if (before < size)
        return (
          typeof piece === "string" && piece.charCodeAt(size - before - 1) >> 10 === 0xd800 >> 10
        );
    }
  }

  private take(size: number): Content[] {
    let count = 0;
    let left = size;
    while (left && this.queue[count].length <= left) left -= this.queue[count++].length;
    const taken = this.queue.splice(0, count);
    if (left) {
      taken.push(partOf(this.queue[0], 0, left));
      this.queue[0] = partOf(this.queue[0], left);
    }
    this.queued -= size;
    return taken;
  }
}
