import type { RecoverNode } from "../../graph/node.ts";
import type { Log } from "../../run/log.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { defineKind, type Maker, type Retry } from "../meaning.ts";
import { matchInner } from "../usual.ts";

/** Defines the kind, given the pass that recovers. That is a walk of its own, built on the interpreter. */
export function defineRecover(retry: Retry): Maker<RecoverNode> {
  return defineKind("recover", { match: matchInner, explain: explainRecover, retry });
}

/** In the explaining pass, a `recover` only asks for a third. */
function explainRecover(node: RecoverNode, keep: boolean, prepare: Prepare): Step {
  const inner = prepare(node.inner, keep);
  return (run: Run, pos: number): number => {
    (run.log as Log).recoverer = node;
    return inner(run, pos);
  };
}
