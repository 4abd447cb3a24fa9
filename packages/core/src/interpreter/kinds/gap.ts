import type { GapNode, Node } from "../../graph/node.ts";
import { passGap } from "../../run/gaps.ts";
import type { Log } from "../../run/log.ts";
import { furthest } from "../../run/misses.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";

const make: Maker<GapNode> = /* @__PURE__ */ defineKind("gap", {
  match: gapStep,
  explain: explainGap,
});

export function gapNode(inner: Node, isSkipper: boolean = false): GapNode {
  return make({ kind: "gap", inner, isSkipper });
}

function gapStep(node: GapNode, keep: boolean, prepare: Prepare): Step {
  const inner = prepare(node.inner, keep);
  return (run: Run, pos: number): number => {
    const before = run.gap;
    const end = inner(run, pos);
    if (before && end > pos) passGap(run, before, pos, end);
    return end;
  };
}

function explainGap(node: GapNode, keep: boolean, prepare: Prepare): Step {
  const step = gapStep(node, keep, prepare);
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const outer = log.miss;
    log.miss = undefined;
    const end = step(run, pos);
    leaveGap(log, node, outer, end);
    return end;
  };
}

/** What a gap could have skipped is never listed, but a comment that is left open is still an error. */
export function leaveGap(log: Log, { isSkipper }: GapNode, outer: Log["miss"], end: number): void {
  const own = log.miss;
  const counts = own && (end < 0 || (own.at > end && !isSkipper));
  log.miss = furthest(outer, counts ? own : undefined);
}
