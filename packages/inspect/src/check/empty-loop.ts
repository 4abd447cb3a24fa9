import type { RepeatNode } from "@pairsec/core/graph";
import { sketch } from "../notation/sketch.ts";
import type { Emptiness } from "./emptiness.ts";
import type { Fault } from "./fault.ts";

export function emptyLoops(node: RepeatNode, emptiness: Emptiness): Fault[] {
  const { inner, separator, max } = node;
  const round = separator ? [separator, inner] : [inner];
  if (max !== Infinity || !round.every((part) => emptiness.mightBeEmpty(part))) return [];
  if (emptiness.emptyPrefix(round) < round.length) return [];
  const message = separator
    ? `the repeated item ${sketch(inner)} and its separator ${sketch(separator)} can both match ` +
      "nothing, so the loop would not end; make one of them consume input, or set max"
    : `the repeated item ${sketch(inner)} can match nothing, so the loop would not end; ` +
      "make it consume input, or set max";
  return [{ code: "empty-loop", node, message }];
}
