// A shape is a syntax tree as editors keep it. It knows no offset of its own, so the shape of a run is made once, and is
// shared by all the versions of a text that have that run. A tree of Lezer is one.
import type { Sort } from "./sorts.ts";

export interface Shape {
  readonly type: { readonly id: number };
  readonly children: readonly Shape[];
  /** Where each child begins, counted from its own start. */
  readonly positions: readonly number[];
  readonly length: number;
}

export type MakeShape = (
  sort: Sort,
  children: Shape[],
  positions: number[],
  length: number,
) => Shape;

/** What is known of the root, or of one run. */
export interface Unit {
  /** Absent until it is whole. */
  shape: Shape | undefined;
  /** Its names by their kind, but for those of the units inside it. */
  readonly names: Map<string, Set<string>>;
  readonly inner: Unit[];
}
