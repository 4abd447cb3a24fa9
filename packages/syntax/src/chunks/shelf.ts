import { firstWhere } from "@pairsec/core/layers";
import { type Edit, growthOf } from "../edits.ts";
import { type Chunk, childrenOf, endOf, type Placed } from "./chunk.ts";

/** The chunks that hold for one text, in order. None overlaps another, but each may have more inside it. */
export class Shelf {
  private readonly placed: Placed[];

  constructor(placed: Placed[] = []) {
    this.placed = placed;
  }

  get end(): number {
    return this.placed.length ? endOf(this.placed[this.placed.length - 1]) : 0;
  }

  copy(): Shelf {
    return new Shelf([...this.placed]);
  }

  /** Its chunks, with their children in place of those that pass `test`. */
  opened(test: (one: Placed) => boolean): Placed[] {
    const kept: Placed[] = [];
    sift(this.placed, (one: Placed): boolean => test(one) || !kept.push(one));
    return kept;
  }

  /** The longest chunk at `pos` that fits. */
  find(pos: number, fits: (chunk: Chunk) => boolean): Chunk | undefined {
    let offset = pos;
    for (let row: readonly Placed[] = this.placed; ; ) {
      const around = row[firstEndingAfter(row, offset)];
      if (!around || around.start > offset) return undefined;
      offset -= around.start;
      if (!offset && fits(around.chunk)) return around.chunk;
      row = around.chunk.children;
    }
  }

  /** Puts a chunk in place of those that it overlaps, and keeps such of their parts as it does not. */
  put(one: Placed): void {
    const { placed } = this;
    const end = endOf(one);
    // Mostly it is the last, and holds all that it overlaps.
    while (this.end <= end && placed[placed.length - 1]?.start >= one.start) placed.pop();
    if (this.end <= one.start) {
      placed.push(one);
      return;
    }
    const from = firstEndingAfter(placed, one.start);
    let to = from;
    while (to < placed.length && placed[to].start < end) to++;
    const [before, after]: Placed[][] = [[], []];
    sift(placed.slice(from, to), (other: Placed): boolean => {
      if (endOf(other) <= one.start) before.push(other);
      else if (other.start >= end) after.push(other);
      else return other.start < one.start || endOf(other) > end;
      return false;
    });
    const rest = placed.splice(from).slice(to - from);
    for (const row of [before, [one], after, rest]) for (const kept of row) placed.push(kept);
  }

  /** The shelf for the text after `edits`, which are in order: all that examined none of them, moved. */
  edited(edits: readonly Edit[], slack: number): Shelf {
    if (!edits.length) return this;
    const shifts = [0];
    for (const edit of edits) shifts.push(shifts[shifts.length - 1] + growthOf(edit));
    const kept: Placed[] = [];
    sift(this.placed, (one: Placed): boolean => {
      const { start, chunk } = one;
      const next = firstWhere(
        edits.length,
        (index) => edits[index].end >= start - chunk.behind - slack,
      );
      const isTouched =
        next < edits.length && edits[next].start <= endOf(one) + chunk.ahead + slack;
      if (!isTouched) kept.push(shifts[next] ? { start: start + shifts[next], chunk } : one);
      return isTouched;
    });
    return new Shelf(kept);
  }
}

function firstEndingAfter(row: readonly Placed[], offset: number): number {
  return firstWhere(row.length, (index) => endOf(row[index]) > offset);
}

/** Visits chunks in order, and the children of those for which `visit` says so. */
function sift(row: readonly Placed[], visit: (one: Placed) => boolean): void {
  const stack = [...row].reverse();
  for (let one = stack.pop(); one; one = stack.pop())
    if (visit(one)) for (const child of childrenOf(one).reverse()) stack.push(child);
}
