// Where the current window begins, which only padding asks. It is kept among the slots, so whatever
// backtracks puts it back, and a remembered match depends on it only if that match asked.
import type { Node, SlotKey } from "../graph/node.ts";
import { originOf } from "./outside.ts";
import type { Run, Slots } from "./run.ts";
import { readSlot, withValue } from "./slots.ts";

/** A key is known by its identity, and only a string has the same one in both builds of the library. */
const START = "window" as unknown as SlotKey;

/** Most windows hold one field, which has no need to know where they begin. */
export function mayAlign(content: Node): boolean {
  return content.kind !== "field" || content.format.type === "align";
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
