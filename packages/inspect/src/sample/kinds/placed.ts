// Padding and pointers count from the start, which is written last. Until then they are only noted.
import type { Job } from "../job.ts";
import { front, type Placed, type Tail } from "../tail.ts";
import type { Making, Task } from "../task.ts";
import { alone, holding } from "./nested.ts";

/** No offset beyond this is made good with filler. */
const FURTHEST = 2 ** 20;

export function padded(tail: Tail, multiple: number): Tail {
  return { ...tail, placed: { multiple, place: tail.length, next: tail.placed } };
}

/** Those of `tail`, from its start to its end. */
function* placedIn(tail: Tail): Generator<Placed> {
  for (let placed = tail.placed; placed; placed = placed.next) yield placed;
}

/** The text of a whole input or window, with its padding. */
export function aligned(tail: Tail): string {
  const bare = front(tail);
  let text = "";
  let from = 0;
  for (const placed of placedIn(tail)) {
    if (!("multiple" in placed)) continue;
    const to = tail.length - placed.place;
    text += bare.slice(from, to);
    text = text.padEnd(Math.ceil(text.length / placed.multiple) * placed.multiple, "\0");
    from = to;
  }
  return text + bare.slice(from);
}

/** `made`, with the pointers of some `content` that was written apart. */
export function withPointers(made: Tail, content: Tail): Tail {
  let next = made.placed;
  for (const placed of placedIn(content)) if ("offset" in placed) next = { ...placed, next };
  return next === made.placed ? made : { ...made, placed: next };
}

export function* writePointer(job: Job, task: Task, offset: number): Making {
  if (Math.abs(offset) > FURTHEST) return job.miss(task, "its offset is too far");
  const [target] = task.plan.parts;
  const room = Math.max(1.2 * job.size - job.freeOffset, 0);
  const size = target.least + job.random.anyScale(Math.min(target.appetite, room / 2));
  const made = yield alone(task, 0, offset < 0 ? Math.min(size, -offset) : size);
  if (!made) return undefined;
  const placed = { offset, content: aligned(made), next: task.tail.placed };
  job.freeOffset = Math.max(job.freeOffset, offset + placed.content.length);
  return holding(withPointers({ ...task.tail, placed }, made), made);
}

/**
 * The inputs to try for a finished `tail`. What its pointers lead to is laid over it, and may spoil it. The
 * last that is laid may have to end the input, and what was there already may do as it is.
 */
export function finished(tail: Tail): string[] {
  const plain = aligned(tail);
  let text = plain;
  let end = 0;
  for (const placed of placedIn(tail)) {
    if (!("offset" in placed)) continue;
    const { offset, content } = placed;
    text = text.padEnd(Math.abs(offset), "\0");
    const start = offset < 0 ? text.length + offset : offset;
    text = text.slice(0, start) + content + text.slice(start + content.length);
    end = Math.max(end, start + content.length);
  }
  return [...new Set([text, ...(end ? [text.slice(0, end)] : []), plain])];
}
