import type { LabelNode, Node } from "../../graph/node.ts";
import type { Log } from "../../run/log.ts";
import { furthest, missOf } from "../../run/misses.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { matchInner } from "../usual.ts";

const make: Maker<LabelNode> = /* @__PURE__ */ defineKind("label", {
  match: matchInner,
  explain: explainLabel,
});

export function labelNode(inner: Node, label: string | undefined): LabelNode {
  return make({ kind: "label", inner, label });
}

/** A node that only stands for `part`, so that a layer can tell two children apart that are one node. */
export function standInFor(part: Node): Node {
  return labelNode(part, undefined);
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
  let own = log.miss;
  // Skippable space is never listed, but a comment that is left open is still an error.
  if (node.label === undefined) own = own && own.at > end ? own : undefined;
  else if (own?.at === pos) own = missOf(log, pos, node, own);
  log.miss = furthest(outer, own);
}
