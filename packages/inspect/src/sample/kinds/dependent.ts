// The parts in which a value decides what follows. That value comes first, so its text is drafted before
// what follows is written, and is put in its place after.
import { isSlotValue } from "@pairsec/core/build";
import type { Node, SlotNode } from "@pairsec/core/graph";
import { withValue } from "@pairsec/core/layers";
import type { Job } from "../job.ts";
import { afresh, emptyTail, front, joined } from "../tail.ts";
import { forPart, type Making, type Task, within } from "../task.ts";
import { drafted } from "./look.ts";

const TRIES = 16;
/** A second part that is longer than this and than the size was given a wild count. */
const WILD = 2 ** 16;

export function writeDependent(job: Job, task: Task, next: (value: unknown) => Node): Making {
  return writeInTurn(job, task, (value: unknown): Task | undefined => {
    try {
      return { ...task, plan: job.planOf(next(value)), aims: false };
    } catch (error) {
      job.threw(error);
      return undefined;
    }
  });
}

export function writeSlot(
  job: Job,
  task: Task,
  { slot, first }: SlotNode,
): Task | Making | undefined {
  const body = (value: unknown): Task | undefined =>
    isSlotValue(value)
      ? within(forPart(task, 1), { slots: withValue(task.scene.slots, slot, value) })
      : undefined;
  return first.kind === "succeed" ? body(first.value) : writeInTurn(job, task, body);
}

function* writeInTurn(job: Job, task: Task, after: (value: unknown) => Task | undefined): Making {
  const { random } = job;
  const { plan, tail } = task;
  const [head] = plan.parts;
  const tries = TRIES * job.patience;
  let count = Math.max(task.size - head.least, 0);
  let isHeadLong = false;
  for (let tried = 0, misses = 0; tried < tries && misses < tries / 4; tried++) {
    // The value is often a length or a count, so numbers near the size are wished for.
    const number = job.pointing.has(plan) ? job.freeOffset : count * (1 - random.fraction() / 4);
    const wishes = tried % 4 === 3 || task.scene.mood === "low" ? [] : [String(Math.round(number))];
    const spare = Math.min(head.appetite, task.size / 2 + tried) - head.least;
    const size = isHeadLong ? count / 2 : head.least + random.anyScale(Math.max(spare, 1));
    const wishing = within(task, { wishes: wishes.length ? wishes : task.scene.wishes });
    const draft = yield* drafted(wishing, head, size);
    if (draft === undefined) {
      misses++;
      continue;
    }
    const apart = { ...task, tail: emptyTail() };
    const { end, value } = job.read(apart, joined(draft, apart.tail, 0), head.node, true);
    const second = end < 0 ? undefined : after(value);
    const text = draft.slice(0, draft.length - end);
    const room = task.size - text.length;
    const least = second?.plan.least ?? Infinity;
    if (!second || least > (tried < tries / 2 ? 1.25 * room + 8 * (tried + 1) : room + WILD)) {
      count *= least < Infinity ? Math.min(Math.max(room, 0) / least, 0.8) : 0.5;
      continue;
    }
    // If the second part cannot fill the room, the first must, as where it gives a count by its length.
    if (!tried && !end && second.plan.most < room / 4 && head.most > room && room > 16) {
      isHeadLong = true;
      continue;
    }
    // What the first part only looked at may be just what the second reads.
    const seen = end > 0 ? job.offer(task, draft) : undefined;
    if (seen) return seen;
    const rest = yield { ...second, tail: afresh(tail), size: room };
    const points = rest?.placed && rest.placed !== tail.placed && "offset" in rest.placed;
    if (points && !job.pointing.has(plan)) {
      job.pointing.add(plan);
      continue;
    }
    const made = rest && job.put(text, rest);
    if (rest && made && readsAlike(job, { ...task, tail: rest }, front(made, rest.length), value))
      return made;
    if (made && job.fits(task, made)) return made;
    count /= 2;
    misses++;
  }
  return job.miss(task);
}

/** Whether the first part of `task` reads `text` in its place, and yields the plain `value` that it did alone. */
function readsAlike(job: Job, task: Task, text: string, value: unknown): boolean {
  const read = job.read(task, joined(text, task.tail, 0), task.plan.parts[0].node, true);
  return read.end === task.tail.length && read.value === value;
}
