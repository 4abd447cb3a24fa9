import { withLexerErrors } from "../../diagnostics/lexer-errors.ts";
import type { DataOf, PrimitiveNode } from "../../graph/node.ts";
import { halt } from "../../run/faults.ts";
import { FAIL, type Run, type Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainLeaf } from "../usual.ts";

const make: Maker<PrimitiveNode> = /* @__PURE__ */ defineKind("primitive", {
  match: primitiveStep,
  explain: explainLeaf,
  finish: withLexerErrors,
});

export function primitiveNode(matcher: Omit<DataOf<PrimitiveNode>, "kind">): PrimitiveNode {
  return make({ kind: "primitive", ...matcher });
}

function primitiveStep(node: PrimitiveNode): Step {
  const { label, parse } = node;
  return (run: Run, pos: number): number => {
    const match = parse(run.bytes || run.tokens ? run.input : run.text, pos, run.end);
    if (!match) return FAIL;
    const { end } = match;
    if (!(Number.isInteger(end) && end >= pos && end <= run.end)) {
      const cure = `return a whole number from ${pos} to ${run.end}`;
      halt(run, pos, `primitive "${label}" ended at ${end}; ${cure}`, true);
    }
    run.value = match.value;
    return end;
  };
}
