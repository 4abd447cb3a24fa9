import type { CaptureNode, Node } from "../../graph/node.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { sliceOf, spanOf } from "../../run/spans.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";

const make: Maker<CaptureNode> = /* @__PURE__ */ defineKind("capture", {
  match: captureStep,
  explain: explainParts,
});

export function captureNode(inner: Node, as: CaptureNode["as"]): CaptureNode {
  return make({ kind: "capture", inner, as });
}

function captureStep(node: CaptureNode, keep: boolean, prepare: Prepare): Step {
  const isSpan = node.as === "span";
  const inner = prepare(node.inner, keep && isSpan);
  if (!keep) return inner;
  return (run: Run, pos: number): number => {
    const end = inner(run, pos);
    if (end >= 0) run.value = isSpan ? spanOf(run, run.value, pos, end) : sliceOf(run, pos, end);
    return end;
  };
}
