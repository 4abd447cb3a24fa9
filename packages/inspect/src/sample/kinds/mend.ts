// A filter over a list, such as one against repeated keys, would hardly ever pass a long one. But its rejection
// points at an item, which can be changed.
import type { Rejection } from "@pairsec/core";
import type { MapNode } from "@pairsec/core/graph";
import { isRejection } from "@pairsec/core/runtime";
import type { Job, Rounds } from "../job.ts";
import { afresh, front, type Tail } from "../tail.ts";
import type { Making, Task } from "../task.ts";
import { sum } from "../values/random.ts";
import { holding } from "./nested.ts";

/** Why a text was not taken. There is no rejection if the filter's own part does not read it. */
interface Verdict {
  readonly rejection?: Rejection;
  readonly value?: unknown;
}

export function faultIn(job: Job, task: Task, made: Tail): Verdict | undefined {
  const { inner, to } = task.plan.node as MapNode;
  if (!job.isReadable(task, made)) return undefined;
  const { end, value } = job.read(task, made, inner, true);
  if (!job.endsWell(task, end)) return job.fits(task, made) ? undefined : {};
  try {
    const rejection = to(value);
    return isRejection(rejection) ? { rejection, value } : undefined;
  } catch (error) {
    job.threw(error);
    return {};
  }
}

/** Each mend has the whole text read again. They stop sooner if they make no headway. */
const MOST_MENDS = 200;
const MOST_IDLE = 24;

/** Which of `items` holds `offset`; or their number, if it is past them. */
function indexAt(items: readonly string[], offset: number): number {
  let end = 0;
  const index = items.findIndex(({ length }) => {
    end += length;
    return end > offset;
  });
  return index < 0 ? items.length : index;
}

/** Replaces or drops the round of a loop that a rejection points at, or adds one at the end, until none is refused. */
export function* mended(
  job: Job,
  task: Task,
  draft: Tail,
  first: Rejection,
  rounds: Rounds,
): Making {
  const text = front(draft, task.tail.length);
  const cuts = rounds.places.map((place) => draft.length - place).reverse();
  const end = cuts[cuts.length - 1];
  if (cuts[0] < 0 || end > text.length || end - cuts[0] < text.length / 2) return undefined;
  const [head, foot] = [text.slice(0, cuts[0]), text.slice(end)];
  let items = cuts.slice(1).map((cut, index) => text.slice(cuts[index], cut));
  const goal = rounds.withGoal < 0 ? undefined : items.at(-1 - rounds.withGoal);
  let { start, message } = first;
  for (let step = 0, idle = 0; step < MOST_MENDS && idle < MOST_IDLE; step++, idle++) {
    if (start === undefined || start < head.length) break;
    const index = indexAt(items, start - head.length);
    const isAdded = index === items.length;
    const isDropped = !isAdded && (rounds.isSeparated || job.random.chance(0.15));
    // What earlier mends have lost of the size is made up here.
    const lost = Math.max(task.size - sum(items.map(({ length }) => length)), 0);
    const size = isAdded ? lost / 2 : items[index].length + lost;
    const tail = afresh(rounds.task.tail);
    const fresh = isDropped ? tail : yield { ...rounds.task, tail, size: size / 2 ** (idle >> 3) };
    if (!fresh) continue;
    const changed = [...items];
    changed.splice(index, 1, ...(isDropped ? [] : [front(fresh, tail.length)]));
    const made = job.put(head + changed.join("") + foot, task.tail);
    const fault = made ? faultIn(job, task, made) : {};
    if (!fault) return goal === undefined || changed.includes(goal) ? holding(made, draft) : made;
    if (!fault.rejection) continue;
    const isFurther =
      !isAdded && (fault.rejection.start ?? 0) > start + (changed[index]?.length ?? 0);
    if (isFurther || isDropped || (isAdded && fault.rejection.message !== message)) idle = 0;
    items = changed;
    ({ start, message } = fault.rejection);
  }
  return undefined;
}
