import type { LabelNode, Node } from "../../graph/node.ts";
import type { Log } from "../../run/log.ts";
import { furthest, missOf, noteOptional } from "../../run/misses.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { matchInner } from "../usual.ts";

const make: Maker<LabelNode> = /* @__PURE__ */ defineKind("label", {
  match: matchInner,
  explain: explainLabel,
});

export function labelNode(inner: Node, label: string): LabelNode {
  return make({ kind: "label", inner, label });
}

/** A node that only stands for `part`, so that a layer can tell two children apart that are one node. */
export function standInFor(part: Node): Node {
  return labelNode(part, "");
}

function explainLabel(node: LabelNode, keep: boolean, prepare: Prepare): Step {
  const inner = prepare(node.inner, keep);
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const outer = log.miss;
    log.miss = undefined;
    const end = inner(run, pos);
    leaveLabel(log, node, outer, pos, end);
    return end;
  };
}

/** Names what failed in a label that ran from `pos` to `end`, and joins it to the `outer` misses. */
export function leaveLabel(
  log: Log,
  node: LabelNode,
  outer: Log["miss"],
  pos: number,
  end: number,
): void {
  const own = log.miss;
  if (own?.at === pos) log.miss = missOf(log, pos, node, own);
  if (end === pos) noteOptional(log, pos);
  log.miss = furthest(outer, log.miss);
}
