import { isLeaf } from "@pairsec/core/graph";
import { FAIL } from "@pairsec/core/layers";
import type { Plan } from "../grammar/plan.ts";
import type { Job } from "../job.ts";
import type { Tail } from "../tail.ts";
import type { Making, Task } from "../task.ts";
import { lowest, sum } from "../values/random.ts";

/** Lengths that differ by less than this count as alike. */
const SLACK = 8;

/** The weight of a branch that is too long. It is taken when the others have failed. */
const LAST_RESORT = 1e-4;
/** How often the branch that leads to the goal is tried. */
const AIMED_TRIES = 4;

export function* writeChoice(job: Job, task: Task, former: Plan | undefined): Making {
  const { plan, tail } = task;
  const weights = weightsOf(job, task);
  const tried = new Set<number>();
  let aimed = aimedBranch(job, task);
  for (let tries = 0; ; tries++) {
    if (tries === AIMED_TRIES || job.isDeadEnd(tail) || !job.seeks(task)) aimed = -1;
    const kept = former && !tries ? plan.parts.indexOf(former) : -1;
    const index = kept >= 0 ? kept : aimed >= 0 ? aimed : job.random.weighted(weights);
    if (index < 0) return undefined;
    const branch = plan.parts[index];
    weights[index] *= tried.has(index) ? 0 : 0.2;
    tried.add(index);
    if (tries && job.isDeadEnd(tail) && !isLeaf(branch.node)) continue;
    const isGoal = plan === job.goal?.choice && branch === job.goal.branch;
    if (isGoal && index === aimed) job.goalTries++;
    // The goal is often taken in its plainest form, which whatever is optional in it would otherwise hide.
    const isPlain = isGoal && job.isSizeFree && job.random.chance(0.4);
    // An earlier branch may hide the short inputs of this one, and not the longer.
    const size = Math.max(
      isPlain ? 0 : task.size,
      branch.least + (tries && job.random.below(SLACK)),
    );
    const aims = index === aimed && !isGoal;
    const made = yield { ...task, plan: branch, size: tries && task.size < 1 ? 0 : size, aims };
    if (!made) continue;
    if (isTaken(job, task, made, index)) return isGoal ? { ...made, hasGoal: true } : made;
    job.miss(task);
  }
}

function isShort({ most }: Plan, size: number): boolean {
  return most + 2 < size / 2;
}

function weightsOf({ isSizeFree }: Job, { plan, size }: Task): number[] {
  const room = Math.max(size, plan.least);
  const weights = plan.parts.map(({ least, appetite }): number => {
    const fit = Math.min(1, (appetite + SLACK) / (room + SLACK));
    if (least <= room) return isSizeFree ? Math.max(fit, 0.4) : fit;
    // Only a branch that cannot recur may be taken freely for a little more than there is room for.
    const isNear = least <= room + SLACK && appetite < Infinity && size >= 1;
    return isNear ? 0.5 : LAST_RESORT / (1 + least - room);
  });
  if (isSizeFree) return weights;
  const short = sum(weights.filter((_, index) => isShort(plan.parts[index], size)));
  const long = sum(weights) - short;
  // Those that cannot come near the size are rare, or a rule that recurs at one place would end too soon.
  const allowed = (long * 5) / (size * Math.sqrt(size));
  if (long < LAST_RESORT || !short || short <= allowed) return weights;
  const scale = allowed / short;
  return weights.map((weight, index) => weight * (isShort(plan.parts[index], size) ? scale : 1));
}

/** The branch that leads to the goal, or -1. If the shortest way would waste the size, it goes round. */
function aimedBranch(job: Job, task: Task): number {
  const { plan, size } = task;
  const { goal, random } = job;
  if (!goal || !job.seeks(task)) return -1;
  const needs = plan.parts.map((part) =>
    plan === goal.choice && part === goal.branch ? 0 : (goal.needs.get(part) ?? Infinity),
  );
  const least = lowest(needs);
  if (least === Infinity) return -1;
  const direct = needs.indexOf(least);
  if (plan.parts[direct].appetite + 4 * SLACK >= Math.min(size, plan.appetite) / 2) return direct;
  const roomy = plan.parts.map((part, at) => Number(needs[at] < size && part.appetite >= size));
  const detour = random.weighted(roomy);
  if (detour >= 0) return detour;
  return job.isBentOnGoal || !isShort(plan.parts[direct], size) ? direct : -1;
}

/** Below this length it is quicker to run the choice than each of its earlier branches. */
const BRIEF = 48;

/** Whether the choice reads `made`, which an earlier branch may take a part of. */
function isTaken(job: Job, task: Task, made: Tail, index: number): boolean {
  const { plan, tail } = task;
  if (plan.isUnordered || !index) return true;
  const fails = ({ node }: Plan): boolean => job.read(task, made, node, false).end === FAIL;
  const isLong = made.length - tail.length > BRIEF && index < BRIEF;
  return (isLong && plan.parts.slice(0, index).every(fails)) || job.fits(task, made);
}
