import type { SucceedNode } from "../../graph/node.ts";
import type { Run, Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainLeaf } from "../usual.ts";

const make: Maker<SucceedNode> = /* @__PURE__ */ defineKind("succeed", {
  match: succeedStep,
  explain: explainLeaf,
});

export function succeedNode(value: unknown, isFresh?: boolean): SucceedNode {
  return make({ kind: "succeed", value, isFresh });
}

function succeedStep({ value, isFresh }: SucceedNode): Step {
  return (run: Run, pos: number): number => {
    run.value = isFresh ? [] : value;
    return pos;
  };
}
