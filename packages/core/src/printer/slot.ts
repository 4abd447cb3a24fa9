import { describe } from "../diagnostics/describe.ts";
import type { HeldNode, SlotNode } from "../graph/node.ts";
import { isSlotValue } from "../interpreter/kinds/slot.ts";
import { valueIn, withValue } from "../run/slots.ts";
import { decline, under } from "./decline.ts";
import type { Job, PreparePut, Put } from "./job.ts";

export function slotPut(node: SlotNode, prepare: PreparePut): Put {
  const [first, inner] = [prepare(node.first), prepare(node.inner)];
  const within = (job: Job, held: unknown, value: unknown): boolean => {
    if (!isSlotValue(held)) return decline(job, "a string, a number or a boolean", held);
    const { slots } = job;
    job.slots = withValue(slots, node.slot, held);
    const isPrinted = inner(job, value);
    job.slots = slots;
    return isPrinted;
  };
  if (!node.both) {
    const constant = node.first.kind === "succeed" && node.first.value;
    // A language's margin is left to the layout.
    return (job: Job, value: unknown): boolean =>
      node.slot === job.margin ? inner(job, value) : within(job, constant, value);
  }
  return (job: Job, value: unknown): boolean => {
    if (!Array.isArray(value) || value.length !== 2)
      return decline(job, "an array of 2 items", value);
    if (!first(job, value[0])) return under(job, 0, 0);
    return within(job, value[0], value[1]) || under(job, 1, 1);
  };
}

export function heldPut({ slot, matches }: HeldNode): Put {
  return (job: Job, value: unknown): boolean => {
    const held = valueIn(job.slots, slot);
    const wanted = matches ? String(held) : held;
    if (!Object.is(value, wanted)) return decline(job, describe(wanted), value);
    return !matches || job.write(String(held));
  };
}
