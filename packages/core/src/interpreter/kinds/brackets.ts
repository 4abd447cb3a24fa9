import type { BracketsNode, Node } from "../../graph/node.ts";
import type { Prepare, Step } from "../../run/run.ts";
import { enclosureStep } from "../enclosure.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";
import { enclosureNode } from "./seq.ts";

const make: Maker<BracketsNode> = /* @__PURE__ */ defineKind("brackets", {
  match: bracketsStep,
  explain: explainParts,
});

export function bracketsNode(parts: readonly Node[], lines: boolean): BracketsNode {
  return make({ kind: "brackets", inner: enclosureNode(parts), lines });
}

function bracketsStep({ inner }: BracketsNode, keep: boolean, prepare: Prepare): Step {
  return enclosureStep(inner, keep, prepare, true);
}
