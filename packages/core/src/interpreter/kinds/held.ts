import type { HeldNode, SlotKey } from "../../graph/node.ts";
import type { Layer, Prepare, Run, Step } from "../../run/run.ts";
import { readSlot } from "../../run/slots.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainLeaf } from "../usual.ts";
import { literalNode } from "./literal.ts";

const make: Maker<HeldNode> = /* @__PURE__ */ defineKind("held", {
  match: heldStep,
  explain: explainHeld,
});

export function heldNode(slot: SlotKey, matches: boolean): HeldNode {
  return make({ kind: "held", slot, matches, label: slot.name });
}

/** A slot's match is that of a literal, so every layer that knows literals knows it too. */
function heldStep({ slot, matches, asToken }: HeldNode, keep: boolean, prepare: Prepare): Step {
  if (!matches) {
    return (run: Run, pos: number): number => {
      run.value = readSlot(run, slot);
      return pos;
    };
  }
  // One text is matched many times in a row, as the closer that a search tries at each place is.
  let last: { readonly text: string; readonly step: Step } | undefined;
  return (run: Run, pos: number): number => {
    const text = String(readSlot(run, slot));
    if (last?.text !== text) {
      const literal = literalNode(copyOf(text));
      last = { text: literal.text, step: prepare(asToken?.(literal) ?? literal, keep) };
    }
    return last.step(run, pos);
  };
}

/** A slice of a string keeps all of that string alive, and a step must not keep an input. */
function copyOf(text: string): string {
  return text.split("").join("");
}

function explainHeld(node: HeldNode, keep: boolean, prepare: Prepare, base: Layer): Step {
  return node.matches ? base(node, keep, prepare) : explainLeaf(node, keep, prepare, base);
}
