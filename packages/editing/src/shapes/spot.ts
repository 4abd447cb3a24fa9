import { firstWhere } from "@pairsec/core/layers";
import type { Shape } from "./shape.ts";
import type { Sort, Sorts } from "./sorts.ts";

/** A shape where it stands. The children of a run count as those of the branch around it. */
export class Spot {
  readonly sort: Sort;
  readonly start: number;
  readonly end: number;
  private readonly shape: Shape;
  private readonly sorts: Sorts;
  /** The branch or run that it is in, and its number there. */
  private readonly holder: Spot | undefined;
  private readonly index: number;

  constructor(sorts: Sorts, shape: Shape, start: number, holder?: Spot, index: number = 0) {
    this.sort = sorts.all[shape.type.id];
    this.start = start;
    this.end = start + shape.length;
    this.shape = shape;
    this.sorts = sorts;
    this.holder = holder;
    this.index = index;
  }

  get isLeaf(): boolean {
    return !this.shape.children.length;
  }

  /** Whether it is a token, or one that is missing. */
  get isToken(): boolean {
    return this.sort.role === "token" || this.sort.role === "missing";
  }

  /** The other of a pair. */
  get partner(): Spot | undefined {
    const { holder, sort } = this;
    if (!holder || !sort.side) return undefined;
    for (let [index, open] = [this.index, 0]; holder.shape.children[index]; index += sort.side) {
      const sibling = holder.child(index);
      open += sibling.sort.side;
      if (!open) return sibling;
    }
    return undefined;
  }

  /** The children that end after `pos`, or are empty and stand there; in order. */
  *after(pos: number = this.start): Generator<Spot> {
    const { length } = this.shape.children;
    for (let index = firstWhere(length, (at) => this.endOf(at) >= pos); index < length; index++) {
      const child = this.child(index);
      if (child.sort.role === "run") yield* child.after(pos);
      else if (child.end > pos || child.start === pos) yield child;
    }
  }

  /** The children that begin before `pos`, the last first. */
  *before(pos: number = this.end + 1): Generator<Spot> {
    for (let index = this.countBefore(pos) - 1; index >= 0; index--) {
      const child = this.child(index);
      if (child.sort.role === "run") yield* child.before(pos);
      else yield child;
    }
  }

  /** Itself and the spots inside it that begin before `pos` and pass `holds`, outermost first. By default they end after it. */
  pathTo(pos: number, holds: (spot: Spot) => boolean = ({ end }) => end > pos): Spot[] {
    const path: Spot[] = [this];
    for (const spot of path) {
      const [child] = spot.before(pos);
      if (child && holds(child)) path.push(child);
    }
    return path;
  }

  /** The openers among its children that begin before `pos`, and whose closers do not; innermost first. */
  openersAt(pos: number): Spot[] {
    const count = this.countBefore(pos);
    const last = count ? this.child(count - 1) : undefined;
    const openers = last?.sort.role === "run" && last.end >= pos ? last.openersAt(pos) : [];
    for (let [index, closed] = [count - 1, 0]; index >= 0; index--) {
      closed -= this.sorts.all[this.shape.children[index].type.id].side;
      if (closed >= 0) continue;
      openers.push(this.child(index));
      closed = 0;
    }
    return openers;
  }

  /** Visits the leaves that overlap a stretch, in order. */
  forEachLeaf(
    from: number,
    to: number,
    visit: (sort: Sort, start: number, end: number) => void,
  ): void {
    const waiting: [Shape, number][] = [[this.shape, this.start]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [{ type, children, positions, length }, start] = next;
      if (start >= to || start + length <= from) continue;
      if (!children.length) visit(this.sorts.all[type.id], start, start + length);
      for (let index = children.length - 1; index >= 0; index--)
        waiting.push([children[index], start + positions[index]]);
    }
  }

  private child(index: number): Spot {
    const { children, positions } = this.shape;
    return new Spot(this.sorts, children[index], this.start + positions[index], this, index);
  }

  private endOf(index: number): number {
    return this.start + this.shape.positions[index] + this.shape.children[index].length;
  }

  private countBefore(pos: number): number {
    const { positions } = this.shape;
    return firstWhere(positions.length, (index) => this.start + positions[index] >= pos);
  }
}
