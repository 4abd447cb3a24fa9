import type { CutNode, Node } from "../../graph/node.ts";
import { FATAL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";

const make: Maker<CutNode> = /* @__PURE__ */ defineKind("cut", {
  match: cutStep,
  explain: explainParts,
});

export function cutNode(inner: Node): CutNode {
  return make({ kind: "cut", inner });
}

function cutStep({ inner }: CutNode, keep: boolean, prepare: Prepare): Step {
  const step = prepare(inner, keep);
  return (run: Run, pos: number): number => {
    const end = step(run, pos);
    return end < 0 ? FATAL : end;
  };
}
