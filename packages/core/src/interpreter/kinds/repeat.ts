import type { Node, RepeatNode } from "../../graph/node.ts";
import { FAIL, FATAL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { allowEmptyRound } from "../empty-rounds.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";

const make: Maker<RepeatNode> = /* @__PURE__ */ defineKind("repeat", {
  match: repeatStep,
  explain: explainParts,
});

export function repeatNode(
  inner: Node,
  { min, max, separator, trailing }: Pick<RepeatNode, "min" | "max" | "separator" | "trailing">,
): RepeatNode {
  return make({ kind: "repeat", inner, min, max, separator, trailing });
}

/** Where a recovery stopped, an item that is owed may be a fallback for nothing, and the next not. */
function allowEmptyItem(run: Run, pos: number, { min, max }: RepeatNode, count: number): boolean {
  const isOwed = count < min && run.log?.recovered?.resume === pos;
  return allowEmptyRound(run, pos, (isOwed ? min : max) - count);
}

function repeatStep(node: RepeatNode, keep: boolean, prepare: Prepare): Step {
  const { min, max, trailing } = node;
  const item = prepare(node.inner, keep);
  const separator = node.separator && prepare(node.separator, false);
  return (run: Run, pos: number): number => {
    const values: unknown[] | undefined = keep ? [] : undefined;
    let end = pos;
    let count = 0;
    while (count < max || (trailing && count)) {
      const start = count && separator ? separator(run, end) : end;
      const next = start < 0 ? start : count < max ? item(run, start, count) : FAIL;
      if (next < 0) {
        if (next === FATAL) return FATAL;
        if (trailing && start >= 0) end = start;
        break;
      }
      values?.push(run.value);
      if (next === end && (count || !separator) && !allowEmptyItem(run, end, node, count))
        return FAIL;
      end = next;
      count++;
    }
    // The first `push` reserves room for 17 items, which a short list should not keep.
    run.value = count < 9 ? values?.slice() : values;
    return count < min ? FAIL : end;
  };
}
