import type { SlotKey, SlotValue } from "../graph/node.ts";
import { type Run, type Slots, stateOf } from "./run.ts";

export interface Reading {
  /** The slots that have been read since a step that is to be remembered began. */
  slotsRead?: readonly SlotKey[];
}

export function valueIn(slots: Slots, slot: SlotKey): SlotValue {
  for (let at = slots; at; at = at.others) if (at.slot === slot) return at.value;
  return slot.initial;
}

/** `slots`, with `value` in `slot`. Each slot is listed once, so the list does not grow with nesting. */
export function withValue(slots: Slots, slot: SlotKey, value: SlotValue): Slots {
  return { slot, value, others: without(slots, slot) };
}

function without(slots: Slots, slot: SlotKey): Slots {
  if (!slots || slots.slot === slot) return slots?.others;
  return { ...slots, others: without(slots.others, slot) };
}

/** Whether both list the same slots, in one order, with the same values. */
export function areAlike(a: Slots, b: Slots): boolean {
  if (a === b || !a || !b) return a === b;
  return a.slot === b.slot && Object.is(a.value, b.value) && areAlike(a.others, b.others);
}

/** What `slot` holds. Whatever remembers the current step learns that it depends on this. */
export function readSlot(run: Run, slot: SlotKey): SlotValue {
  const state = stateOf<Reading>(run);
  if (state.slotsRead?.includes(slot) === false) state.slotsRead = [...state.slotsRead, slot];
  return valueIn(run.slots, slot);
}
