import type { Node, TapNode } from "../../graph/node.ts";
import type { Recorder, Tap } from "../../graph/tap.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";

const make: Maker<TapNode> = /* @__PURE__ */ defineKind("tap", {
  match: tapStep,
  explain: explainParts,
});

export function tapNode(inner: Node, tap: Tap, recorder: Recorder): TapNode {
  return make({ kind: "tap", inner, tap, recorder });
}

function tapStep(node: TapNode, keep: boolean, prepare: Prepare): Step {
  const inner = prepare(node.inner, keep);
  const { enter, leave, undo } = node.tap;
  const onward = node.tap.onward as Step | undefined;
  return (run: Run, pos: number): number => {
    const mark = enter ? enter(pos) : 0;
    const end = inner(run, pos);
    if (end < 0) undo?.(mark);
    else if (leave?.(mark, pos, end) && onward) return onward(run, end);
    return end;
  };
}
