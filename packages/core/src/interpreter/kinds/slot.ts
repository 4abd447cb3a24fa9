import type { Node, SlotKey, SlotNode, SlotValue } from "../../graph/node.ts";
import { halt } from "../../run/faults.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { withValue } from "../../run/slots.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";

const make: Maker<SlotNode> = /* @__PURE__ */ defineKind("slot", {
  match: slotStep,
  explain: explainParts,
});

export function slotNode(slot: SlotKey, first: Node, inner: Node, both: boolean): SlotNode {
  return make({ kind: "slot", slot, first, inner, both });
}

export function isSlotValue(value: unknown): value is SlotValue {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

export function slotMistake({ name }: SlotKey): string {
  return `slot "${name}" holds only a string, a number or a boolean`;
}

/** `value`, which was read at `pos` to be put in `slot`. */
export function checkedValue(run: Run, pos: number, slot: SlotKey, value: unknown): SlotValue {
  return isSlotValue(value) ? value : halt(run, pos, `${slotMistake(slot)}; use pair`, true);
}

function slotStep(node: SlotNode, keep: boolean, prepare: Prepare): Step {
  const { slot, both } = node;
  const first = prepare(node.first, true);
  const inner = prepare(node.inner, keep);
  return (run: Run, pos: number): number => {
    const middle = first(run, pos);
    if (middle < 0) return middle;
    const { value, slots } = run;
    run.slots = withValue(slots, slot, checkedValue(run, pos, slot, value));
    const end = inner(run, middle);
    run.slots = slots;
    if (both && keep) run.value = [value, run.value];
    return end;
  };
}
