// What a continuation returns is mostly new, and is run once. To make steps for it would take longer than
// that. So in the ordinary first pass, the kinds that continuations mostly make are matched as they stand.
import type { DependentNode, Node, RepeatNode } from "../../graph/node.ts";
import { FAIL, type Run, type Step } from "../../run/run.ts";
import { inWindow, mayAlign } from "../../run/window-start.ts";
import { allowEmptyRound } from "../empty-rounds.ts";
import { preparePlain } from "../engine.ts";
import { MOST_RESERVED } from "../kinds/counted.ts";
import { secondOf, tupleOf } from "../second.ts";

/** Matches what `next` makes of `run.value`. */
export function secondOnce(
  next: DependentNode["next"],
  keep: boolean,
  run: Run,
  pos: number,
): number {
  const second = secondOf(next, run.value);
  if (typeof second === "string") return FAIL;
  run.dependents++;
  const end = matchOnce(second, keep, run, pos);
  run.dependents--;
  return end;
}

function matchOnce(node: Node, keep: boolean, run: Run, pos: number): number {
  switch (node.kind) {
    case "compiled":
      return (node.code as Step)(run, pos);
    case "dependent": {
      const middle = preparePlain(node.inner, true)(run, pos);
      if (middle < 0) return middle;
      const { value } = run;
      const end = secondOnce(node.next, keep, run, middle);
      if (node.both && keep && end >= 0) run.value = tupleOf(value, run.value);
      return end;
    }
    case "window": {
      if (node.length.kind !== "succeed") break;
      const { end: outer, slots } = run;
      const limit = pos + (node.length.value as number);
      if (limit > outer) return FAIL;
      run.end = limit;
      if (mayAlign(node.inner, 1)) run.slots = inWindow(slots, pos);
      const end = matchOnce(node.inner, keep, run, pos);
      run.slots = slots;
      run.end = outer;
      return end < 0 || end === limit ? end : FAIL;
    }
    case "repeat":
      if (node.min === node.max && !node.separator) return itemsOnce(node, keep, run, pos);
      break;
    default:
  }
  return preparePlain(node, keep)(run, pos);
}

function itemsOnce({ inner, max }: RepeatNode, keep: boolean, run: Run, pos: number): number {
  const item = preparePlain(inner, keep);
  const values: unknown[] = keep ? Array(Math.min(max, MOST_RESERVED)) : [];
  let end = pos;
  for (let count = 0; count < max; count++) {
    const next = item(run, end, count);
    if (next < 0) return next;
    if (keep) values[count] = run.value;
    if (next === end && !allowEmptyRound(run, end, max - count)) return FAIL;
    end = next;
  }
  run.value = values;
  return end;
}
