import type { Node, RepeatNode } from "../../graph/node.ts";
import { noteOptional } from "../../run/misses.ts";
import { FAIL, type Prepare, type Run, type Step } from "../../run/run.ts";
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

/** Another item was not required. In data, a separator ranks with the closer, as in `"," or "]"`. */
export function noteLoopEnd(run: Run, end: number, lacksSeparator: boolean): void {
  if (!lacksSeparator || run.gap?.inLanguage) noteOptional(run.log, end);
}

function repeatStep(node: RepeatNode, keep: boolean, prepare: Prepare): Step {
  return restOfLoop(node, keep, prepare, 0);
}

/** The step for what is left of a loop once `done` items have been read. */
export function restOfLoop(node: RepeatNode, keep: boolean, prepare: Prepare, done: number): Step {
  const { min, max, trailing } = node;
  const item = prepare(node.inner, keep);
  const separator = node.separator && prepare(node.separator, false);
  return (run: Run, pos: number): number => {
    const values: unknown[] | undefined = keep ? [] : undefined;
    let end = pos;
    let count = done;
    while (count < max || (trailing && count)) {
      const { gap } = run;
      const start = count && separator ? separator(run, end) : end;
      const afterSeparator = run.gap;
      const next = start < 0 ? start : count < max ? item(run, start, count) : FAIL;
      if (next < FAIL) return next;
      if (next < 0) {
        const isTrailing = trailing && start >= 0;
        if (isTrailing) end = start;
        run.gap = isTrailing ? afterSeparator : gap;
        if (count >= min) noteLoopEnd(run, end, start < 0);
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
