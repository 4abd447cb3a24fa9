import type { EofNode } from "../../graph/node.ts";
import type { Run, Step } from "../../run/run.ts";
import { FAIL } from "../../run/run.ts";
import type { Maker } from "../meaning.ts";
import { defineKind } from "../meaning.ts";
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
