// Parts whose length or count comes first, and is derived from the value.

import type { CountedNode, Node, WindowNode } from "../graph/node.ts";
import { countOf } from "../text/phrases.ts";
import { decline, refuseValue, under } from "./decline.ts";
import type { Job, PreparePut, Put } from "./job.ts";
import { leadingName } from "./names.ts";

type PutSize = (job: Job, size: number, value: unknown) => boolean;

/** A size may be read as a number or as a bigint. */
function sizePut(node: Node, noun: string, prepare: PreparePut): PutSize {
  const put = prepare(node);
  return (job: Job, size: number, value: unknown): boolean => {
    const { length } = job;
    if (put(job, size)) return true;
    if (job.halted) return false;
    const { reason } = job.refusal;
    job.length = length;
    if (put(job, BigInt(size))) return true;
    const given = countOf(size, noun);
    if (node.kind === "succeed")
      return refuseValue(
        job,
        `expected ${countOf(Number(node.value), noun)}, found ${given}`,
        value,
      );
    return refuseValue(
      job,
      `cannot write a size of ${given}: ${reason || `it does not fit ${leadingName(node)}`}`,
      value,
    );
  };
}

export function windowPut(node: WindowNode, prepare: PreparePut): Put {
  const putLength = sizePut(node.length, "byte", prepare);
  const inner = prepare(node.inner);
  const width = widthOf(node.length);
  // Room is left for the length, which is known only once the content is written.
  const room = width ?? 1;
  return (job: Job, value: unknown): boolean => {
    const start = job.extend(room);
    const { windowStart, alignments } = job;
    job.windowStart = start + room;
    const isPrinted = inner(job, value);
    job.alignments = alignments;
    const end = job.length;
    if (width !== undefined) job.length = start;
    // A length that is written after its content is aligned for the place that it will be moved to.
    job.windowStart = windowStart + job.length - start;
    const isSized = isPrinted && putLength(job, end - start - room, value);
    job.windowStart = windowStart;
    if (!isSized) return false;
    if (width !== undefined) job.length = end;
    else moveToFront(job, start, room, end);
    return true;
  };
}

/** How many bytes `node` always takes, where that is plain to see. */
function widthOf(node: Node): number | undefined {
  if (node.kind === "succeed") return 0;
  return node.kind === "field" && "size" in node.format ? node.format.size : undefined;
}

/** Moves the bytes after `end` to `start`, where `room` was left for them. */
function moveToFront(job: Job, start: number, room: number, end: number): void {
  const { bytes } = job;
  const width = job.length - end;
  if (width === room) for (let at = 0; at < room; at++) bytes[start + at] = bytes[end + at];
  else {
    const prefix = bytes.slice(end, job.length);
    bytes.copyWithin(start + width, start + room, end);
    bytes.set(prefix, start);
  }
  job.length -= room;
}

export function countedPut(node: CountedNode, prepare: PreparePut): Put {
  const putCount = sizePut(node.count, "item", prepare);
  const item = prepare(node.inner);
  return (job: Job, value: unknown): boolean => {
    if (!Array.isArray(value)) return decline(job, "an array", value);
    const { length } = value;
    if (!putCount(job, length, value)) return false;
    for (let index = 0; index < length; index++)
      if (!item(job, value[index])) return under(job, index, index);
    return true;
  };
}
