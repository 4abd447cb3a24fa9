import type { CompiledNode, Node } from "../../graph/node.ts";
import type { Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { matchInner } from "../usual.ts";

const make: Maker<CompiledNode> = /* @__PURE__ */ defineKind("compiled", {
  match: codeOf,
  explain: matchInner,
});

export function compiledNode(
  inner: Node,
  code: Step,
  recompile: CompiledNode["recompile"],
): CompiledNode {
  return make({ kind: "compiled", inner, code, recompile });
}

/** The generated code. No layer can watch what it does, so a layer prepares `inner` in its place. */
function codeOf({ code }: CompiledNode): Step {
  return code as Step;
}
