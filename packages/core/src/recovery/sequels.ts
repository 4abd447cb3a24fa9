// For each kind of node: what is left of it after one of its parts.

import type {
  AltNode,
  Composite,
  Node,
  OperatorsNode,
  RepeatNode,
  SeqNode,
} from "../graph/node.ts";
import { altNode } from "../interpreter/kinds/alt.ts";
import { leaveLabel } from "../interpreter/kinds/label.ts";
import { repeatNode } from "../interpreter/kinds/repeat.ts";
import { leaveRule } from "../interpreter/kinds/rule.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import { succeedNode } from "../interpreter/kinds/succeed.ts";
import type { Log } from "../run/log.ts";
import { furthest } from "../run/misses.ts";
import { FAIL, FATAL, type Prepare, type Run } from "../run/run.ts";
import { courseOf, type GoOn, HANDED_OVER, type Sequel, standing, UNKNOWN } from "./course.ts";

/** How a part stands in its parent. */
export interface Role {
  readonly goOn: GoOn;
  /** Whether a round of the parent's loop begins with this part, or this is the item of one. */
  readonly is?: "opener" | "item";
}

/** Gives the node that stands for `part` in a copy of its parent. */
export type Cast = (part: Node, role: Role) => Node;

/** A part whose outcome is its parent's. A callback that judges it is taken to let it pass. */
export const LAST: Role = { goOn: (_: Run, end: number): number => end };

/** A part whose value decides what follows. */
const DECIDING: Role = { goOn: (_: Run, end: number): number => (end < 0 ? end : UNKNOWN) };

/** A copy of `node`, with each of its parts cast in its role. */
export function withRoles(node: Composite, cast: Cast): Node {
  const around = (goOn: GoOn): Node =>
    ({
      ...node,
      inner: cast((node as { inner: Node }).inner, { goOn }),
    }) as Node;
  switch (node.kind) {
    case "seq":
      return { ...node, parts: node.parts.map((part, index) => cast(part, inSeq(node, index))) };
    case "alt":
      return {
        ...node,
        branches: node.branches.map((one, index) => cast(one, inAlt(node, index))),
      };
    case "repeat":
      return inRepeat(node, cast);
    case "operators":
      return inOperators(node, cast);
    case "cut":
      return around((_, end) => (end < 0 ? FATAL : end));
    case "label":
      return around((run, end, { outer, start }): number => {
        const log = run.log as Log;
        leaveLabel(log, node, standing(outer?.miss, log), start, end);
        return end;
      });
    case "rule": {
      let body: Node | undefined;
      const goOn: GoOn = (run, end, { outer }): number => {
        const log = run.log as Log;
        log.frame = outer?.frame;
        leaveRule(log, node.name, standing(outer?.miss, log), outer?.refusal);
        return end;
      };
      return { ...node, body: (): Node => (body ??= cast(node.body(), { goOn })) };
    }
    case "recover":
      return around((run, end, { outer }): number => {
        const log = run.log as Log;
        log.miss = furthest(standing(outer?.miss, log), log.miss);
        return leaveRecover(run, end);
      });
    case "dependent":
      return { ...node, inner: cast(node.inner, DECIDING) };
    case "window": {
      const goOn: GoOn = (run, end) => (end < 0 || end === run.end ? end : FAIL);
      return { ...node, length: cast(node.length, DECIDING), inner: cast(node.inner, { goOn }) };
    }
    case "reparse":
      return { ...node, source: cast(node.source, DECIDING) };
    case "counted":
      return { ...node, count: cast(node.count, DECIDING), inner: cast(node.inner, DECIDING) };
    case "look":
    case "capture":
    case "map":
    case "spelling":
    case "compiled":
    case "tagged":
      return node;
  }
}

function inSeq({ parts }: SeqNode, index: number): Role {
  if (index === parts.length - 1) return LAST;
  let rest: Node | undefined;
  const goOn: GoOn = (run, end, _, prepare): number => {
    rest ??= seqNode(parts.slice(index + 1));
    return end < 0 ? end : prepare(rest, false)(run, end);
  };
  return { goOn };
}

function inAlt({ branches }: AltNode, index: number): Role {
  let rest: Node | undefined;
  const goOn: GoOn = (run, end, { start }, prepare): number => {
    const log = run.log as Log;
    // A choice skips the branches that cannot begin, and asks what they expect only as it returns.
    if (end <= start && (log.miss?.at ?? start) <= start) {
      const { refusal, reach } = log;
      for (const earlier of branches.slice(0, index)) prepare(earlier, false)(run, start);
      Object.assign(log, { refusal, reach });
    }
    rest ??= altNode(branches.slice(index + 1));
    return end === FAIL ? prepare(rest, false)(run, start) : end;
  };
  return { goOn };
}

function inRepeat(node: RepeatNode, cast: Cast): Node {
  const { inner, separator, min, max, trailing } = node;
  const later = separator ? seqNode([separator, inner]) : inner;
  const last = separator && trailing ? [altNode([separator, succeedNode(0)])] : [];

  /** Goes on after the item that began at `start`, or after a separator that failed there. */
  const afterItem = (
    run: Run,
    end: number,
    start: number,
    loop: Sequel,
    prepare: Prepare,
  ): number => {
    if (end === FATAL) return FATAL;
    if (end === FAIL) return loop.round < min ? FAIL : trailing ? start : loop.roundStart;
    const done = loop.round + 1;
    const rounds = repeatNode(later, {
      min: Math.max(min - done, 0),
      max: Math.max(max - done, 0),
    });
    return prepare(seqNode([rounds, ...last]), false)(run, end);
  };
  const item: GoOn = (run, end, { start, outer }, prepare) =>
    afterItem(run, end, start, outer as Sequel, prepare);
  const between: GoOn = (run, end, { start, outer }, prepare) =>
    end < 0
      ? afterItem(run, end, start, outer as Sequel, prepare)
      : afterItem(run, prepare(inner, false)(run, end), end, outer as Sequel, prepare);
  return {
    ...node,
    inner: cast(inner, { goOn: item, is: "item" }),
    separator: separator && cast(separator, { goOn: between, is: "opener" }),
  };
}

function inOperators(node: OperatorsNode, cast: Cast): Node {
  const more: Node = { ...node, inner: { ...node.inner, min: 0 } };
  // Which sign wins depends on them all, so the round is read again.
  const sign: GoOn = (run, _, { start }, prepare) => prepare(more, false)(run, start);
  const operand: GoOn = (run, end, { outer }, prepare): number => {
    if (end === FAIL) return (outer as Sequel).roundStart;
    return end < 0 ? end : prepare(more, false)(run, end);
  };
  const table = node.table.map((row) => ({
    ...row,
    sign: cast(row.sign, { goOn: sign, is: "opener" }),
    operand: row.operand && cast(row.operand, { goOn: operand }),
  }));
  return { ...node, table };
}

/** What goes wrong past the goal, inside a `recover`, is for that one to deal with. */
export function leaveRecover(run: Run, end: number): number {
  return (run.log as Log).reach > courseOf(run).goal ? HANDED_OVER : end;
}
