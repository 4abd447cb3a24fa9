// For each kind of node: what is left of it after one of its parts.
import type { AltNode, Composite, Node, SeqNode } from "../graph/node.ts";
import { noteUnclosed } from "../interpreter/enclosure.ts";
import { afterBranch, altNode } from "../interpreter/kinds/alt.ts";
import { leaveGap } from "../interpreter/kinds/gap.ts";
import { leaveLabel } from "../interpreter/kinds/label.ts";
import { leaveBlock } from "../interpreter/kinds/layout.ts";
import { leaveToken } from "../interpreter/kinds/lexical.ts";
import { leaveRule } from "../interpreter/kinds/rule.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import { tokenEnd } from "../run/gaps.ts";
import type { Log } from "../run/log.ts";
import { furthest, noteOptional } from "../run/misses.ts";
import { FAIL, FATAL, OPENED, type Prepare, type Run } from "../run/run.ts";
import { valueIn } from "../run/slots.ts";
import { type GoOn, HANDED_OVER, isPastGoal, type Sequel, standing } from "./course.ts";
import { inAnyOrder, inGrowth, inOperators, inRepeat } from "./loops.ts";
import { type Cast, DECIDING, LAST, type Role } from "./roles.ts";

/** A copy of `node`, with each of its parts cast in its role. */
export function withRoles(node: Composite, cast: Cast): Node {
  const around = (goOn: GoOn): Node =>
    ({
      ...node,
      inner: cast((node as { inner: Node }).inner, { goOn }),
    }) as Node;
  switch (node.kind) {
    case "brackets":
      return { ...node, inner: inEnclosure(node.inner, cast, true) };
    case "seq":
      if (node.encloses) return inEnclosure(node, cast, false);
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
    case "anyOrder":
      return inAnyOrder(node, cast);
    case "growth":
      return inGrowth(node, cast);
    case "slot":
      return { ...node, first: cast(node.first, DECIDING) };
    case "gap":
      return around((run, end, { outer }): number => {
        const log = run.log as Log;
        leaveGap(log, node, standing(outer?.miss, log), end);
        return end;
      });
    case "lexical":
      if (node.role !== "token") return node;
      return around((run, end, { outer, start }): number => {
        leaveToken(run, node, standing(outer?.miss, run.log as Log), start, end);
        return end;
      });
    case "layout": {
      const { role, margin } = node;
      if (role !== "block" || !margin) return node;
      return around((run, end, { outer, slots, start }): number => {
        const miss = standing(outer?.miss, run.log as Log);
        const [own, enclosing] = [valueIn(slots, margin) as string, valueIn(outer?.slots, margin)];
        return leaveBlock(run, own, enclosing, miss, start, end);
      });
    }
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
        leaveRule(log, node, standing(outer?.miss, log));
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
    case "until":
    case "capture":
    case "map":
    case "tap":
    case "spelling":
    case "compiled":
    case "pointer":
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

function inEnclosure(node: SeqNode, cast: Cast, holds: boolean): SeqNode {
  const [open, content, close] = node.parts;
  const finish = (run: Run, sequel: Sequel, stop: number, prepare: Prepare): number => {
    const { before: start, miss: before } = sequel;
    const opened = tokenEnd(sequel, start, sequel.start);
    const end = stop < 0 ? stop : prepare(close, false)(run, stop);
    if (end < 0 && run.log?.miss !== before) noteUnclosed(run, start, opened, stop);
    return holds && end === FAIL ? OPENED - opened : end;
  };
  const afterOpener: GoOn = (run, end, sequel, prepare): number => {
    if (end < 0) return end;
    const inside = {
      ...sequel,
      before: sequel.start,
      start: end,
      gap: run.gap,
      miss: run.log?.miss,
    };
    return finish(run, inside, prepare(content, false)(run, end), prepare);
  };
  const afterContent: GoOn = (run, end, sequel, prepare) => finish(run, sequel, end, prepare);
  const afterCloser: GoOn = (_, end, { start }) => (holds && end === FAIL ? OPENED - start : end);
  const parts = [
    cast(open, { goOn: afterOpener, is: "bracket" }),
    cast(content, { goOn: afterContent }),
    cast(close, { goOn: afterCloser }),
  ];
  return { ...node, parts };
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
    const outcome =
      end >= 0 || end === FATAL ? end : afterBranch(prepare(rest, false)(run, start), end);
    noteOptional(log, outcome);
    return outcome;
  };
  return { goOn };
}

/** What goes wrong past the goal, inside a `recover`, is for that one to deal with. */
export function leaveRecover(run: Run, end: number): number {
  return isPastGoal(run) ? HANDED_OVER : end;
}
