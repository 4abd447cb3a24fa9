import { diagnose } from "../../diagnostics/diagnose.ts";
import type { Node, PointerNode } from "../../graph/node.ts";
import { reject } from "../../graph/rejection.ts";
import type { Diagnostic } from "../../graph/result.ts";
import { halt, refuse } from "../../run/faults.ts";
import { cleared, copyOf, type Log } from "../../run/log.ts";
import { memoryOf } from "../../run/memory.ts";
import { noteMatch } from "../../run/misses.ts";
import { outsideOf } from "../../run/outside.ts";
import { notePlace } from "../../run/places.ts";
import {
  checkMedium,
  FAIL,
  FATAL,
  type Prepare,
  type Run,
  type Slots,
  type Step,
  stateOf,
} from "../../run/run.ts";
import { areAlike } from "../../run/slots.ts";
import { inWindow } from "../../run/window-start.ts";
import { countOf } from "../../text/phrases.ts";
import { ROUNDS_PER_UNIT } from "../empty-rounds.ts";
import type { Shifted } from "../guard.ts";
import { defineKind, type Maker } from "../meaning.ts";

const make: Maker<PointerNode> = /* @__PURE__ */ defineKind("pointer", {
  match: matchPointer,
  explain: explainPointer,
});

export function pointerNode(offset: number | bigint, inner: Node): PointerNode {
  return make({ kind: "pointer", inner, offset });
}

/** A pointer that is being followed. */
interface Trail {
  readonly target: number;
  readonly inner: Node;
  readonly slots: Slots;
  readonly outer: Trail | undefined;
}

interface Following {
  trail?: Trail | undefined;
}

/** Matches a pointer's part at `target`, for a pointer that stands at `pos`. */
type Visit = (run: Run, target: number, pos: number) => number;

function matchPointer(node: PointerNode, keep: boolean, prepare: Prepare): Step {
  const inner = prepare(node.inner, keep);
  return pointerStep(node, (run: Run, target: number): number => inner(run, target));
}

function pointerStep({ offset, inner }: PointerNode, visit: Visit): Step {
  return (run: Run, pos: number): number => {
    if (outsideOf(run))
      halt(run, pos, "at needs the whole input, which a stream does not keep; use parse", true);
    checkMedium(run, "bytes");
    const { length } = run.bytes as Uint8Array;
    const target = Number(offset) + (offset < 0 ? length : 0);
    if (target < 0 || target > length) {
      const message = `offset ${offset} is outside the input of ${countOf(length, "byte")}`;
      return refuse(run, reject(message), pos, pos);
    }
    const following = stateOf<Following & Shifted>(run);
    const { shift = 0 } = following;
    const { end: limit, slots, gap } = run;
    const trail = { target, inner, slots, outer: following.trail };
    checkBounds(run, trail, pos);
    following.trail = trail;
    // To the guard against backtracking, a table of pointers makes headway wherever they lead.
    following.shift = shift + pos - target;
    run.end = length;
    if (slots) run.slots = inWindow(slots, 0);
    // Empty rounds are allowed by how far the parse has got, and a step back must not forfeit them.
    const earned = ROUNDS_PER_UNIT * Math.max(pos - target, 0);
    run.emptyRounds -= earned;
    try {
      const end = visit(run, target, pos);
      return end >= 0 ? pos : end === FATAL ? FATAL : FAIL;
    } finally {
      following.trail = trail.outer;
      following.shift = shift;
      run.end = limit;
      run.slots = slots;
      run.gap = gap;
      run.emptyRounds += earned;
    }
  };
}

/** A continuation may make a new parser on each lap, so this many returns to one offset are a cycle too. */
const MOST_RETURNS = 16;

// Pointers that share their targets can describe far more than the input holds. A pass follows this many,
// and a few more for each byte.
const FREE_POINTERS = 65_536;
const POINTERS_PER_BYTE = 16;

const newCount = (): { followed: number } => ({ followed: 0 });

function checkBounds(run: Run, { target, inner, slots, outer }: Trail, pos: number): void {
  let returns = 0;
  for (let open = outer; open; open = open.outer) {
    if (open.target !== target) continue;
    if ((open.inner === inner && areAlike(open.slots, slots)) || ++returns === MOST_RETURNS)
      halt(run, pos, `a cycle of pointers leads back to offset ${target}`);
  }
  const most = FREE_POINTERS + POINTERS_PER_BYTE * (run.bytes as Uint8Array).length;
  if (++memoryOf(run, newCount, newCount).followed > most)
    halt(run, pos, `more than ${most} pointers to follow`);
}

/**
 * How far a parse has got is told by where a pointer stands, and not by where it leads. So its part has a
 * log of its own, and a failure there is a rejection at the pointer, which shows the part's diagnostic.
 */
function explainPointer(node: PointerNode, keep: boolean, prepare: Prepare): Step {
  const inner = prepare(node.inner, keep);
  return pointerStep(node, (run: Run, target: number, pos: number): number => {
    const log = run.log as Log;
    const own = cleared(copyOf(log));
    own.recovered = undefined;
    // A rule that a pointer leads back to is not left recursive: the input is at fault.
    own.frame = log.frame && { ...log.frame, end: -1 };
    run.log = own;
    let end: number;
    try {
      end = inner(run, target);
    } finally {
      // A halt leaves the log as it stands, and is reported after the errors that came before it.
      run.log.recovered = log.recovered;
    }
    run.log = log;
    if (end >= 0) noteMatch(log, pos);
    else refuseFor(run, diagnose(run, own.miss, own.refusal), pos);
    return end;
  });
}

function refuseFor(run: Run, cause: Diagnostic, pos: number): void {
  refuse(run, reject(cause.message), pos, pos, (diagnostic: Diagnostic): void => {
    Object.assign(diagnostic, cause, { context: [...diagnostic.context, ...cause.context] });
    notePlace(diagnostic, pos);
  });
}
