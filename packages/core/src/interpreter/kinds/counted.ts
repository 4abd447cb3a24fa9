import type { CountedNode, Node } from "../../graph/node.ts";
import { FAIL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { countOf } from "../../text/phrases.ts";
import { refuseBytes, refuseSize, sizeOf } from "../bytes/faults.ts";
import { allowEmptyRound } from "../empty-rounds.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";

const make: Maker<CountedNode> = /* @__PURE__ */ defineKind("counted", {
  match: countedStep,
  explain: explainParts,
});

export function countedNode(count: Node, inner: Node): CountedNode {
  return make({ kind: "counted", count, inner });
}

/** A count may be a lie, so an array starts with room for no more items than this. */
export const MOST_RESERVED = 64;

function countedStep(node: CountedNode, keep: boolean, prepare: Prepare): Step {
  const readCount = prepare(node.count, true);
  const item = prepare(node.inner, keep);
  return (run: Run, pos: number): number => {
    let end = readCount(run, pos);
    if (end < 0) return end;
    const asRead = run.value as number | bigint;
    const count = sizeOf(asRead);
    if (count < 0) return refuseSize(run, "count", pos, end);
    const values = keep ? Array<unknown>(Math.min(count, MOST_RESERVED)) : undefined;
    for (let index = 0; index < count; index++) {
      const refusal = run.log?.refusal;
      const next = item(run, end);
      if (next < 0) {
        if (run.log && end === run.end) {
          run.log.refusal = refusal;
          refuseBytes(
            run,
            `${countOf(asRead, "item")} wanted, no bytes remain after ${index}`,
            end,
            end,
          );
        }
        return next;
      }
      if (values) values[index] = run.value;
      if (next === end && !allowEmptyRound(run, end, count - index)) return FAIL;
      end = next;
    }
    run.value = values;
    return end;
  };
}
