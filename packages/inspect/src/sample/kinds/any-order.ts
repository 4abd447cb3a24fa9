import type { Node } from "@pairsec/core/graph";
import type { Job } from "../job.ts";
import type { Made, Making, Task } from "../task.ts";
import { Shares } from "./sequence.ts";

export function* writeAnyOrder(job: Job, task: Task, node: { parts: readonly Node[] }): Making {
  const count = node.parts.length;
  const separator = task.plan.parts.at(count);
  for (let tries = 0; tries < 4 * job.patience; tries++) {
    const parts = job.random.shuffled(task.plan.parts.slice(0, count));
    const shares = new Shares(job, task, parts);
    let made: Made = task.tail;
    for (let index = count - 1; made && index >= 0; index--) {
      const isApart: boolean = separator !== undefined && made.length > task.tail.length;
      const after: Made = isApart
        ? yield { ...task, plan: separator ?? task.plan, tail: made, size: job.random.below(3) }
        : made;
      const part: Made = after && (yield shares.taskFor(index, after, tries));
      // A part that is absent has no separator.
      if (!part || part.length !== after?.length) made = part;
    }
    if (made && job.fits(task, made)) return made;
  }
  return job.miss(task);
}
