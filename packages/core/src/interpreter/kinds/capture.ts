import type { CaptureNode, Node } from "../../graph/node.ts";
import { openedAt } from "../../run/gaps.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { closeExtent, sliceOf, spanOf } from "../../run/spans.ts";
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
  const { as } = node;
  const inner = prepare(node.inner, keep && as !== "slice");
  if (!keep) return inner;
  if (as === "slice" || as === "span") {
    return (run: Run, pos: number): number => {
      const end = inner(run, pos);
      if (end >= 0)
        run.value = as === "span" ? spanOf(run, run.value, pos, end) : sliceOf(run, pos, end);
      return end;
    };
  }
  return (run: Run, pos: number): number => {
    const outer = run.gap;
    run.gap = openedAt(outer, pos);
    const end = inner(run, pos);
    if (end < 0) run.gap = outer;
    else
      run.value = closeExtent(
        run,
        outer,
        as === "node" ? run.value : { value: run.value },
        pos,
        end,
      );
    return end;
  };
}
