import {
  allowEmptyRound,
  type CountedNode,
  countOf,
  describe,
  EOF,
  FAIL,
  type Log,
  type Node,
  noteMatch,
  noteMiss,
  type Prepare,
  type Run,
  refuse,
  reject,
  type Step,
  type WindowNode,
} from "@pairsec/core/internal";
import { refuseBytes, refuseShort } from "./faults.ts";

/** A length or count as a number, or -1 if it is none. */
function sizeOf(value: unknown): number {
  const size = typeof value === "bigint" ? Number(value) : (value as number);
  return Number.isInteger(size) && size >= 0 ? size : -1;
}

function refuseSize(run: Run, noun: string, from: number, at: number): number {
  return run.log ? refuse(run, reject(`invalid ${noun} ${describe(run.value)}`), from, at) : FAIL;
}

export function windowStep(node: Node, keep: boolean, prepare: Prepare): Step {
  const { length } = node as WindowNode;
  const inner = prepare((node as WindowNode).inner, keep);
  // Continuations make many windows of a known length, so those are cheap to prepare.
  if (length.kind === "succeed") {
    const size = length.value as number;
    return (run: Run, pos: number): number => matchWithin(run, inner, pos, size, size);
  }
  const readLength = prepare(length, true);
  return (run: Run, pos: number): number => {
    const start = readLength(run, pos);
    if (start < 0) return start;
    const size = sizeOf(run.value);
    if (size < 0) return refuseSize(run, "length", pos, start);
    return matchWithin(run, inner, start, size, run.value as number | bigint);
  };
}

function matchWithin(
  run: Run,
  inner: Step,
  start: number,
  size: number,
  asRead: number | bigint,
): number {
  const { end: outer, log } = run;
  const limit = start + size;
  if (limit > outer) return log ? refuseShort(run, start, countOf(asRead, "byte")) : FAIL;
  const miss = log?.miss;
  run.end = limit;
  const end = inner(run, start);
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
  if (end < limit) noteMiss(log, end, { ...EOF, label: `the end of the ${size}-byte window` });
  else {
    // What could not fit inside a full window has no bearing on what follows it.
    log.miss = before;
    noteMatch(log, limit);
  }
}

/** A count may be a lie, so an array starts with room for no more items than this. */
const MOST_RESERVED = 64;

export function countedStep(node: Node, keep: boolean, prepare: Prepare): Step {
  const readCount = prepare((node as CountedNode).count, true);
  const item = prepare((node as CountedNode).inner, keep);
  return (run: Run, pos: number): number => {
    let end = readCount(run, pos);
    if (end < 0) return end;
    const asRead = run.value as number | bigint;
    const count = sizeOf(asRead);
    if (count < 0) return refuseSize(run, "count", pos, end);
    const values = keep ? Array<unknown>(Math.min(count, MOST_RESERVED)) : undefined;
    for (let index = 0; index < count; index++) {
      const refusal = run.log?.refusal;
      const next = item(run, end);
      if (next < 0) {
        if (run.log && end === run.end) {
          run.log.refusal = refusal;
          refuseBytes(
            run,
            `${countOf(asRead, "item")} wanted, no bytes remain after ${index}`,
            end,
            end,
          );
        }
        return next;
      }
      if (values) values[index] = run.value;
      if (next === end && !allowEmptyRound(run, end, count - index)) return FAIL;
      end = next;
    }
    run.value = values;
    return end;
  };
}
