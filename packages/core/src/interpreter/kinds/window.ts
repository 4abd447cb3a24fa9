import type { Node, WindowNode } from "../../graph/node.ts";
import type { Log } from "../../run/log.ts";
import { noteMatch, noteMiss } from "../../run/misses.ts";
import { FAIL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { inWindow, mayAlign } from "../../run/window-start.ts";
import { countOf } from "../../text/phrases.ts";
import { refuseShort, refuseSize, sizeOf } from "../bytes/faults.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";
import { eofNode } from "./eof.ts";

const make: Maker<WindowNode> = /* @__PURE__ */ defineKind("window", {
  match: windowStep,
  explain: explainParts,
});

export function windowNode(length: Node, inner: Node): WindowNode {
  return make({ kind: "window", length, inner });
}

const MOST_SEARCHED = 64;

function windowStep(node: WindowNode, keep: boolean, prepare: Prepare): Step {
  const { length } = node;
  const inner = prepare(node.inner, keep);
  const aligns = mayAlign(node.inner, MOST_SEARCHED);
  // Continuations make many windows of a known length, so those are cheap to prepare.
  if (length.kind === "succeed") {
    const size = length.value as number;
    return (run: Run, pos: number): number => matchWithin(run, inner, aligns, pos, size, size);
  }
  const readLength = prepare(length, true);
  return (run: Run, pos: number): number => {
    const start = readLength(run, pos);
    if (start < 0) return start;
    const size = sizeOf(run.value);
    if (size < 0) return refuseSize(run, "length", pos, start);
    return matchWithin(run, inner, aligns, start, size, run.value as number | bigint);
  };
}

function matchWithin(
  run: Run,
  inner: Step,
  aligns: boolean,
  start: number,
  size: number,
  asRead: number | bigint,
): number {
  const { end: outer, log, slots } = run;
  const limit = start + size;
  if (limit > outer) return log ? refuseShort(run, start, countOf(asRead, "byte")) : FAIL;
  const miss = log?.miss;
  run.end = limit;
  if (aligns) run.slots = inWindow(slots, start);
  const end = inner(run, start);
  if (aligns) run.slots = slots;
  run.end = outer;
  if (log && end >= 0) leaveWindow(log, miss, end, limit, size);
  return end < 0 || end === limit ? end : FAIL;
}

function leaveWindow(
  log: Log,
  before: Log["miss"],
  end: number,
  limit: number,
  size: number,
): void {
  if (end < limit) noteMiss(log, end, eofNode(`the end of the ${size}-byte window`));
  else {
    // What could not fit inside a full window has no bearing on what follows it.
    log.miss = before;
    noteMatch(log, limit);
  }
}
