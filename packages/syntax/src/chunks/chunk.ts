// A chunk is the events of some rounds of one loop, with all that they depend on. It knows no offset of its
// own, and is never changed, so trees share it wherever an edit has moved it.
import type { Slots } from "@pairsec/core/layers";

/** What the rounds knew of the gap before them, and whether they were in a continuation. */
export type Setting = string | number;

export interface Conditions {
  /** Absent for the chunk of a whole text. */
  readonly loop: object | undefined;
  readonly setting: Setting;
  readonly slots: Slots;
  /** How many rules deep the rounds went, at most. */
  readonly depth: number;
  /** How far they read before their start and past their end, the grammar's slack aside. */
  readonly behind: number;
  readonly ahead: number;
  /** The gap at their end: its length, and the indentation of the line that begins there. */
  readonly trail: number;
  readonly indent: string | undefined;
}

export interface Content {
  /** Its events are the bytes `from` one place `to` another: see `pack.ts`. With no slab, it is just its children. */
  readonly slab: Uint8Array | undefined;
  readonly from: number;
  readonly to: number;
  /** The chunks inside it, in order. All offsets count from its own start. */
  readonly children: readonly Placed[];
  /** The start of its first token and the end of its last, or -1. */
  readonly first: number;
  readonly last: number;
  /** How many levels of chunks that have no events of their own it consists of. */
  readonly height: number;
}

export interface Chunk extends Conditions, Content {
  readonly length: number;
}

export interface Placed {
  readonly start: number;
  readonly chunk: Chunk;
}

export const NO_CHILDREN: readonly Placed[] = [];

/** Not by spreading, so that all chunks have one compact shape. */
export function chunkOf(length: number, conditions: Conditions, content: Content): Chunk {
  const { loop, setting, slots, depth, behind, ahead, trail, indent } = conditions;
  const { slab, from, to, children, first, last, height } = content;
  return {
    length,
    loop,
    setting,
    slots,
    depth,
    behind,
    ahead,
    trail,
    indent,
    slab,
    from,
    to,
    children,
    first,
    last,
    height,
  };
}

/** The chunk of a whole text, which every edit touches. */
export function rootOf(length: number, content: Content): Chunk {
  const conditions = {
    loop: undefined,
    setting: 0,
    slots: undefined,
    depth: 0,
    behind: 0,
    ahead: 0,
    trail: 0,
    indent: undefined,
  };
  return chunkOf(length, conditions, content);
}

export function endOf({ start, chunk }: Placed): number {
  return start + chunk.length;
}

/** The chunks inside one, with offsets like its own. */
export function childrenOf({ start, chunk }: Placed): Placed[] {
  return chunk.children.map((child) => ({ start: start + child.start, chunk: child.chunk }));
}
