// What is left of a loop after one of its parts.
import type {
  AnyOrderNode,
  GrowthNode,
  Node,
  OperatorsNode,
  RepeatNode,
  Shoot,
} from "../graph/node.ts";
import {
  type Grower,
  grow,
  ranking,
  type Seed,
  sprouted,
  takeSeed,
} from "../interpreter/kinds/growth.ts";
import { noteLoopEnd, repeatNode, restOfLoop } from "../interpreter/kinds/repeat.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import { FAIL, FATAL, type Prepare, type Run } from "../run/run.ts";
import type { GoOn, Sequel } from "./course.ts";
import type { Cast } from "./roles.ts";

export function inRepeat(node: RepeatNode, cast: Cast): Node {
  const { inner, separator, min, trailing } = node;
  /** Ends the loop at `end`, unless it has too few items. */
  const stop = (run: Run, end: number, loop: Sequel, lacksSeparator: boolean): number => {
    if (loop.round < min) return FAIL;
    noteLoopEnd(run, end, lacksSeparator);
    return end;
  };
  /** Goes on after the item that began at `start`. */
  const afterItem = (
    run: Run,
    end: number,
    start: number,
    loop: Sequel,
    prepare: Prepare,
  ): number => {
    if (end === FAIL) return stop(run, trailing ? start : loop.roundStart, loop, false);
    return end < 0 ? end : restOfLoop(node, false, prepare, loop.round + 1)(run, end);
  };
  const item: GoOn = (run, end, { start, outer }, prepare) =>
    afterItem(run, end, start, outer as Sequel, prepare);
  const between: GoOn = (run, end, { start, outer }, prepare): number => {
    if (end < 0) return end === FAIL ? stop(run, start, outer as Sequel, true) : end;
    return afterItem(run, prepare(inner, false)(run, end), end, outer as Sequel, prepare);
  };
  return {
    ...node,
    inner: cast(inner, { goOn: item, is: "item" }),
    separator: separator && cast(separator, { goOn: between, is: "opener" }),
  };
}

export function inOperators(node: OperatorsNode, cast: Cast): Node {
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

/** A trial does not know which parts have been read, so it takes any of them, and misses none. */
export function inAnyOrder(node: AnyOrderNode, cast: Cast): Node {
  const { separator } = node;
  const anyPart = node.inner.inner;
  const more = repeatNode(separator ? seqNode([separator, anyPart]) : anyPart, {
    min: 0,
    max: node.parts.length,
  });
  const readFrom = (run: Run, start: number, loop: Sequel, prepare: Prepare): number => {
    const end = prepare(anyPart, false)(run, start);
    if (end === FAIL) return separator ? loop.roundStart : start;
    return end < 0 ? end : prepare(more, false)(run, end);
  };
  const part: GoOn = (run, end, { start, outer }, prepare): number => {
    if (end >= 0) return prepare(more, false)(run, end);
    return end === FATAL ? end : readFrom(run, start, outer as Sequel, prepare);
  };
  const between: GoOn = (run, end, { start, outer }, prepare): number => {
    if (end < 0) return end === FAIL ? start : end;
    return readFrom(run, end, outer as Sequel, prepare);
  };
  return {
    ...node,
    parts: node.parts.map((one) => cast(one, { goOn: part })),
    separator: separator && cast(separator, { goOn: between, is: "opener" }),
  };
}

/** A trial has no value to give a seed, so it runs only what follows the seed of each extension. */
export function inGrowth(node: GrowthNode, cast: Cast): Node {
  const { own } = node;
  const rests = node.extensions.map(({ rest }) => seqNode(rest));
  const resume = (run: Run, grown: Seed, { start, gap }: Sequel, prepare: Prepare): number => {
    const growers = node.extensions.map(
      (extension, index): Grower => ({
        ...extension,
        step: ranking(own, extension, (run, pos) =>
          prepare(rests[index], false)(run, takeSeed(run, pos)),
        ),
      }),
    );
    return grow(run, start, gap, own, grown, () => growers);
  };
  // Which branch is taken after a failure depends on them all, so they are all read again.
  const after =
    (owner: number, isBase: boolean): GoOn =>
    (run, end, sequel, prepare): number => {
      const grown = isBase ? undefined : sequel.grown;
      if (end >= 0) return resume(run, sprouted(run, own, grown, owner, end), sequel, prepare);
      if (end === FATAL) return end;
      return grown ? resume(run, grown, sequel, prepare) : prepare(node, false)(run, sequel.start);
    };
  const casting =
    (isBase: boolean) =>
    <T extends Shoot>(shoot: T): T => ({
      ...shoot,
      node: cast(shoot.node, { goOn: after(shoot.owner, isBase) }),
    });
  return {
    ...node,
    bases: node.bases.map(casting(true)),
    extensions: node.extensions.map(casting(false)),
  };
}
