import { firstWhere } from "@pairsec/core/layers";
import { type Edit, growthOf } from "./edits.ts";

/** An edit of the original, whose text stands from `from` to `to` in the fixed text. */
export interface Fix extends Edit {
  readonly from: number;
  readonly to: number;
}

/** Leads from offsets in a fixed text back to those of the original. What was inserted stands after what it replaced. */
export class Fixes {
  readonly all: readonly Fix[];
  /** How much longer the fixed text is. */
  readonly growth: number;

  /** `edits` are in order. */
  constructor(edits: readonly Edit[]) {
    let growth = 0;
    this.all = edits.map((edit): Fix => {
      const from = edit.start + growth;
      growth += growthOf(edit);
      return { ...edit, from, to: from + edit.text.length };
    });
    this.growth = growth;
  }

  /** Where something that begins at `offset` begins: after any text that was deleted there. */
  startOf(offset: number): number {
    return this.after(this.countBefore(offset + 1), offset);
  }

  /** Where something that ends at `offset` ends: before any text that was deleted there. */
  endOf(offset: number): number {
    return this.after(this.countBefore(offset), offset);
  }

  /** `range`, with the offsets of the original. */
  traced<T extends { start: number; end: number }>(range: T): T {
    range.start = this.startOf(range.start);
    range.end = Math.max(range.start, this.endOf(range.end));
    return range;
  }

  /** Those that changed something strictly inside a stretch of the fixed text, or inserted a part of it. */
  within(from: number, to: number): readonly Fix[] {
    const { all } = this;
    return all.slice(
      firstWhere(all.length, (index) => all[index].to > from),
      this.countBefore(to),
    );
  }

  /** Those that deleted something in a stretch of the original. */
  deleting(start: number, end: number): readonly Fix[] {
    const { all } = this;
    const first = firstWhere(all.length, (index) => all[index].end > start);
    const last = firstWhere(all.length, (index) => all[index].start >= end);
    return all.slice(first, last).filter((fix) => fix.end > fix.start);
  }

  private countBefore(offset: number): number {
    if (!this.all.length) return 0;
    return firstWhere(this.all.length, (index) => this.all[index].from >= offset);
  }

  private after(count: number, offset: number): number {
    if (!count) return offset;
    const { end, to } = this.all[count - 1];
    return end + Math.max(offset - to, 0);
  }
}
