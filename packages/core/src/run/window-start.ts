// Where the current window begins, which only padding asks. It is kept among the slots, so whatever
// backtracks puts it back, and a remembered match depends on it only if that match asked.
import { childrenOf } from "../graph/children.ts";
import type { Kind, Node, SlotKey } from "../graph/node.ts";
import { originOf } from "./outside.ts";
import type { Run, Slots } from "./run.ts";
import { readSlot, withValue } from "./slots.ts";

/** A key is known by its identity, and only a string has the same one in both builds of the library. */
const START = "window" as unknown as SlotKey;

/** The kinds that run parts which are not yet built, or are not among their children. */
const OPAQUE: readonly Kind[] = ["rule", "dependent", "recover"];

/**
 * Whether the content of a window may ask where that begins. Only its first `most` nodes are searched:
 * beside the work of a larger one, it costs little to tell it anyway.
 */
export function mayAlign(content: Node, most: number): boolean {
  if (content.kind === "field") return content.format.type === "align";
  const nodes: Node[] = [content];
  for (const node of nodes) {
    if (nodes.length >= most || OPAQUE.includes(node.kind)) return true;
    if (node.kind === "field" && node.format.type === "align") return true;
    for (const child of childrenOf(node)) nodes.push(child);
  }
  return false;
}

/** `slots`, inside a window that begins at `start`. */
export function inWindow(slots: Slots, start: number): Slots {
  return withValue(slots, START, start);
}

/** How many bytes lie between `pos` and the next `multiple` in the window, or else in the whole input. */
export function paddingAt(run: Run, pos: number, multiple: number): number {
  const start = (readSlot(run, START) as number | undefined) ?? -originOf(run);
  return paddingAfter(pos - start, multiple);
}

export function paddingAfter(length: number, multiple: number): number {
  return (multiple - (length % multiple)) % multiple;
}
