// The parts that read what they do not consume.
import { rest } from "@pairsec/core";
import { type CharsNode, type LookNode, nodeOf } from "@pairsec/core/graph";
import { shapeOfLeaf } from "../grammar/lengths.ts";
import type { Plan } from "../grammar/plan.ts";
import type { Job } from "../job.ts";
import { emptyTail, front, type Tail } from "../tail.ts";
import { forPart, type Made, type Making, type Task, within } from "../task.ts";
import { written } from "../values/regex.ts";

/** What is tried before a part that looks behind. */
export const USUAL_CONTEXTS: readonly string[] = [" ", "a", "\n"];

export function looksBehind({ node }: Plan): boolean {
  return node.kind === "regex" && /\(\?<[=!]|\\b|(?<![[\\])\^/i.test(node.pattern.source);
}

const behind: WeakMap<Plan, boolean> = /* @__PURE__ */ new WeakMap();

/** Whether `plan` may look behind, short of entering a rule. */
function mayLookBehind(plan: Plan): boolean {
  if (!behind.has(plan)) {
    const near = new Set([plan]);
    for (const { node, parts } of near)
      if (node.kind !== "rule") for (const part of parts) near.add(part);
    behind.set(plan, [...near].some(looksBehind));
  }
  return behind.get(plan) as boolean;
}

/** `made`, with a note to check the part of `task` again if what comes before it matters. */
export function owing(job: Job, task: Task, made: Tail): Made {
  if (!mayLookBehind(task.plan)) return made;
  const score = job.scoreOf(task.plan);
  // One that next to nothing satisfies is mostly given up at once, and not after all that could go before it.
  if (score.doubts > 64 * (1 + score.matches) && job.random.chance(0.9)) return job.miss(task);
  const matchesAfter = (before: string): boolean => {
    const matches = job.endsWell(task, job.read(task, made, task.plan.node, false, before).end);
    score[matches ? "matches" : "doubts"]++;
    return matches;
  };
  return { ...made, owed: [...made.owed, matchesAfter] };
}

function isOpen({ scene, tail }: Task): boolean {
  return scene.isOpenEnded && !tail.length;
}

export function* writeLook(job: Job, task: Task, { negated }: LookNode): Making {
  const holds = job.fits(task, task.tail);
  if (!negated && isOpen(task) && (!holds || job.random.chance(0.6)))
    return (yield within(forPart(task), { wishes: [] })) ?? (holds ? task.tail : undefined);
  if (holds) return owing(job, task, task.tail);
  // It may stand after a `lineEnd` that has yet to take the line break for its own.
  const line = task.tail.afterBreak;
  if (line && job.fits({ ...task, tail: line }, line)) return task.tail;
  return negated && isOpen(task) ? task.tail : job.miss(task);
}

/** An input of `plan` with nothing known after it. It ends with whatever its lookaheads want to see. */
export function* drafted(task: Task, plan: Plan, size: number): Making<string | undefined> {
  const tail = emptyTail();
  const made = yield within({ ...task, plan, tail, size, aims: false }, { isOpenEnded: true });
  return made && front(made);
}

/** The part that a `peek` or a `takeUntil` wants to find after itself, if `plan` is little more than one. */
export function soughtBy({ node, parts }: Plan): Plan | undefined {
  if (node.kind === "look") return node.negated ? undefined : parts[0];
  if (node.kind === "until") return parts[0];
  return parts.length === 1 && node.kind !== "rule" && node.kind !== "seed"
    ? soughtBy(parts[0])
    : undefined;
}

export function* writeUntil(job: Job, task: Task): Making {
  const { random } = job;
  const tail = isOpen(task) ? yield { ...forPart(task), size: 0 } : task.tail;
  if (!tail) return undefined;
  const search = { ...task, tail };
  if (!job.fits(search, tail)) return job.miss(task);
  // The text grows by pieces, so one in which the end is found too soon is all that is lost.
  let made: Tail = tail;
  for (let misses = 0; misses < 8 + (made.length - tail.length) / 4; ) {
    const wanted = Math.min(
      Math.round(task.size) - (made.length - tail.length),
      1 + random.below(32),
    );
    if (wanted <= 0) break;
    const longer: Made = job.put(filler(job, task, misses % 2 ? 1 : wanted), made);
    const { end } = longer
      ? job.read({ ...task, tail: made }, longer, task.plan.node, false)
      : { end: 0 };
    // Past what a check can see, there is no end to find.
    if (longer && (end === tail.length || (end < 0 && made !== tail))) made = longer;
    else misses++;
  }
  return made;
}

function filler({ isBytes, random }: Job, { scene }: Task, length: number): string {
  if (isBytes) return String.fromCharCode(...Array.from({ length }, () => random.below(256)));
  return written(shapeOfLeaf(nodeOf(rest) as CharsNode), random, length, scene).text;
}
