import type { Node } from "@pairsec/core/graph";
import {
  interpreter,
  type Layer,
  type Prepare,
  plainLayer,
  type Run,
  type Step,
  unlogged,
} from "@pairsec/core/layers";
import { tape } from "./tape.ts";

/**
 * `layer`, for a pass that learns nothing from the text before its limit. An item of a loop that looks at nothing as far on
 * as that is only matched, which is ten times as quick.
 */
export function nearTheLimit(layer: Layer): Layer {
  return (node: Node, keep: boolean, prepare: Prepare): Step =>
    node.kind === "tap" && node.tap.onward
      ? plainLayer(node, keep, (item: Node): Step => itemStep(item, keep, prepare))
      : layer(node, keep, prepare);
}

function itemStep(item: Node, keep: boolean, prepare: Prepare): Step {
  const [plain, watched] = [interpreter.plain(item, keep), prepare(item, keep)];
  return (run: Run, pos: number): number => {
    const { limit } = tape.reading;
    if (pos >= limit) return watched(run, pos);
    const { gap } = run;
    tape.high = pos;
    const end = unlogged(run, pos, plain);
    if (end >= 0 && tape.high < limit) return end;
    run.gap = gap;
    return watched(run, pos);
  };
}
