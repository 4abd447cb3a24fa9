import type { MapNode, Node, TaggedNode } from "../../graph/node.ts";
import { isRejection } from "../../graph/rejection.ts";
import type { Log } from "../../run/log.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { refuseBytes } from "../bytes/faults.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { matchInner } from "../usual.ts";

const make: Maker<TaggedNode> = /* @__PURE__ */ defineKind("tagged", {
  match: matchInner,
  explain: explainTagged,
});

export function taggedNode(inner: Node, name: MapNode): TaggedNode {
  return make({ kind: "tagged", inner, name });
}

/**
 * Reads the tag, and goes on to the choice only if its code is known. An unknown code ranks as a
 * failure at its start, so a branch that gets further wins.
 */
function explainTagged({ inner, name }: TaggedNode, keep: boolean, prepare: Prepare): Step {
  const tag = prepare(name.inner, true);
  const judge = name.to;
  const choice = prepare(inner, keep);
  return (run: Run, pos: number): number => {
    // With nothing to read, the choice lists its codes.
    if (pos === run.end) return choice(run, pos);
    const log = run.log as Log;
    const { refusal, reach } = log;
    const end = tag(run, pos);
    if (end < 0) return end;
    Object.assign(log, { refusal, reach });
    const verdict = judge(run.value);
    return isRejection(verdict) ? refuseBytes(run, verdict.message, pos, end) : choice(run, pos);
  };
}
