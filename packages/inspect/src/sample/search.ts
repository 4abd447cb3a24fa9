// Makes attempts at a whole input, until the parser accepts one that is near the size and has the goal.
import { parserOf } from "@pairsec/core/build";
import type { Node } from "@pairsec/core/graph";
import type { Plan } from "./grammar/plan.ts";
import type { Job } from "./job.ts";
import { finished } from "./kinds/placed.ts";
import { emptyTail } from "./tail.ts";
import type { Scene } from "./task.ts";
import { bytesOf } from "./values/bytes.ts";
import { write } from "./write.ts";

type Input = string | Uint8Array;

const MOST_ATTEMPTS = 100;
/** The steps of one attempt: some for any size, and more for each unit. All of them together may take five times that. */
const BASE_WORK = 100_000;
const UNIT_WORK = 1000;

const OUTERMOST: Scene = {
  slots: undefined,
  rule: undefined,
  inLanguage: false,
  mood: "plain",
  shunned: "",
  wishes: [],
  isOpenEnded: false,
  waiver: undefined,
};

export function search(job: Job, node: Node, plan: Plan, wanted: number): Input | undefined {
  const mostWork = 5 * (BASE_WORK + UNIT_WORK * wanted);
  let best: { value: Input; fault: number } | undefined;
  let size = wanted;
  for (let tries = 0, failures = 0; ; tries++) {
    // The last hope is the shortest input.
    const isLast = tries === MOST_ATTEMPTS || job.work >= mostWork;
    if (isLast) [size, job.patience, job.isRoomy] = [0, 1, false];
    const aims = job.goal !== undefined && failures < 3 && !isLast;
    const scene: Scene = { ...OUTERMOST, mood: failures > 2 && failures % 2 ? "low" : "plain" };
    // To better an input that is valid is worth less than to find one.
    const limit = job.work + (BASE_WORK + UNIT_WORK * size) / (best ? 4 : failures ? 1 : 2);
    job.size = size;
    // What pointers lead to is laid over the end of the input, or anywhere in it, or after it.
    job.freeOffset = Math.ceil(plan.least + size * [0.7, job.random.fraction(), 1][tries % 3]);
    const made = write(job, { plan, tail: emptyTail(), size, aims, scene }, limit);
    const inputs = (made ? finished(made) : []).map((text) => (job.isBytes ? bytesOf(text) : text));
    const value = inputs.find((input) => accepts(job, node, input));
    if (value !== undefined) {
      const distance = Math.abs(value.length - wanted);
      const isOnGoal = !aims || made?.hasGoal;
      if (isOnGoal && (job.isSizeFree || distance <= wanted / 3 + 8 || (aims && job.isBentOnGoal)))
        return value;
      const fault = distance / (wanted + 8) + (isOnGoal ? 0 : job.isBentOnGoal ? 9 : 0.3);
      if (!best || fault < best.fault) best = { value, fault };
      if (isOnGoal) size = Math.min((size * (wanted + 1)) / (value.length + 1), 2 * wanted);
    } else {
      // An attempt that ran out of steps needs less to do. Any other needs more care, and in the end less to do.
      const isSpent = job.work >= limit;
      failures++;
      job.patience = isSpent ? 1 : Math.min(1 + (failures >> 1), 4);
      if (isSpent) size /= 8;
      else if (failures > 3) size = plan.least + job.random.anyScale(wanted + failures);
    }
    job.goalTries = Math.floor(job.goalTries / 2);
    if (isLast) break;
    if (best && (tries >= (wanted > 2000 ? 1 : 3) || job.work > mostWork / 10)) break;
  }
  return best?.value;
}

function accepts(job: Job, node: Node, input: string | Uint8Array): boolean {
  job.work += input.length >> 2;
  try {
    const result = parserOf<unknown, Input>(node).parse(input, { maxErrors: 1 });
    if (!result.ok) job.verdict = result.errors[0].message;
    return result.ok;
  } catch (error) {
    job.verdict = String(error);
    return false;
  }
}
