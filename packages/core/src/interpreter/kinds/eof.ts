import type { EofNode } from "../../graph/node.ts";
import { FAIL, type Run, type Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainLeaf } from "../usual.ts";

const make: Maker<EofNode> = /* @__PURE__ */ defineKind("eof", {
  match: eofStep,
  explain: explainLeaf,
});

export function eofNode(label: string): EofNode {
  return make({ kind: "eof", label });
}

export const EOF: EofNode = /* @__PURE__ */ eofNode("end of input");

function eofStep(): Step {
  return (run: Run, pos: number): number => {
    run.value = undefined;
    return pos < run.end ? FAIL : pos;
  };
}
