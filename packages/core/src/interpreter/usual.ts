// The ways to match and to explain that several kinds share.

import type { Node } from "../graph/node.ts";
import type { Log } from "../run/log.ts";
import { noteMatch, noteMiss } from "../run/misses.ts";
import type { Layer, Prepare, Run, Step } from "../run/run.ts";

/** For a kind that matches just as its child does. */
export function matchInner({ inner }: { inner: Node }, keep: boolean, prepare: Prepare): Step {
  return prepare(inner, keep);
}

/** For a kind whose failures are all those of its children, or that notes its own. */
export function explainParts(node: Node, keep: boolean, prepare: Prepare, base: Layer): Step {
  return base(node, keep, prepare);
}

export function explainLeaf(node: Node, keep: boolean, prepare: Prepare, base: Layer): Step {
  return leafStep(node, base(node, keep, prepare));
}

/** A leaf fails at its start, unless there is a step that finds where it came to a `stop`. */
export function leafStep(node: Node, step: Step, stop?: Step): Step {
  return (run: Run, pos: number): number => {
    const end = step(run, pos);
    if (end < 0) noteMiss(run.log as Log, stop ? stop(run, pos) : pos, node);
    else noteMatch(run.log as Log, end);
    return end;
  };
}

/** Runs `step` as the first pass would, leaving no trace in the log. */
export function unlogged(run: Run, pos: number, step: Step): number {
  const { log } = run;
  run.log = undefined;
  try {
    return step(run, pos);
  } finally {
    run.log = log;
  }
}

/** Makes `step` leave the run's log, value and gap as they were. */
export function silently(step: Step): Step {
  return (run: Run, pos: number): number => {
    const { value, gap } = run;
    const end = unlogged(run, pos, step);
    run.value = value;
    run.gap = gap;
    return end;
  };
}
