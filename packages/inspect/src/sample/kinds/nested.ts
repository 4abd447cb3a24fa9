// The parts that are written freely and then read whole, as no check of their pieces could tell.
import type { ReparseNode } from "@pairsec/core/graph";
import type { Job } from "../job.ts";
import { afresh, emptyTail, front } from "../tail.ts";
import { forPart, type Made, type Making, type Task, within } from "../task.ts";

/** Less each time after the second, as a short input has fewer places to go wrong. */
export function shrunk({ size }: Task, tries: number): number {
  return size / 2 ** Math.max(tries - 1, 0);
}

export function* writeChecked(job: Job, task: Task): Making {
  for (let tries = 0; tries < 4; tries++) {
    const made = yield { ...forPart(task), size: shrunk(task, tries) };
    if (!made || job.fits(task, made)) return made;
    job.miss(task);
    if (job.isDeadEnd(task.tail)) break;
  }
  return undefined;
}

/** The task of writing `index` as if it were all of the input. */
export function alone(task: Task, index: number, size: number): Task {
  const tail = emptyTail(task.tail.hasGoal);
  return within({ ...forPart(task, index), tail, size }, { isOpenEnded: false });
}

/** `made`, which holds the text of `content`, and so the goal if that does. */
export function holding(made: Made, content: Made): Made {
  return made && content?.hasGoal ? { ...made, hasGoal: true } : made;
}

export function* writeReparse(job: Job, task: Task, { source, inPlace }: ReparseNode): Making {
  let { shunned } = task.scene;
  for (let tries = 0; tries < 8 * job.patience; tries++) {
    const size = shrunk(task, tries / 3);
    const content = yield within(alone(task, 1, size), { shunned });
    const text = content && front(content);
    // A source that is read apart may have to quote the text.
    const spelt = inPlace || text === undefined ? undefined : job.print(source, text);
    const made = job.offer(task, spelt) ?? job.offer(task, text);
    if (made && content && made.length - task.tail.length === content.length) {
      const ends = content.ends.map((end) => end + task.tail.length);
      return holding({ ...made, ends: [...ends, ...made.ends] }, content);
    }
    if (made) return holding(made, content);
    const draft = text && job.put(text, task.tail);
    const end = draft ? job.read(task, draft, source, false).end : -1;
    if (draft && end > task.tail.length) shunned += text[draft.length - end];
    else if (draft && end === task.tail.length) continue;
    else {
      const other = yield { ...forPart(task), tail: afresh(task.tail), size };
      if (other && job.fits(task, other)) return other;
      if (!other) break;
    }
  }
  return job.miss(task);
}
