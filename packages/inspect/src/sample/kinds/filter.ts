// Callbacks that may refuse a value. They cannot be seen into, so their part is written until one passes;
// and what a rejection says, and what an inverse prints, are taken as hints.
import type { Rejection } from "@pairsec/core";
import type { MapNode } from "@pairsec/core/graph";
import type { Job } from "../job.ts";
import { afresh } from "../tail.ts";
import { forPart, type Made, type Making, type Task, within } from "../task.ts";
import type { Mood } from "../values/alphabet.ts";
import { inverted, printed, withCheckByte } from "./checksum.ts";
import { faultIn, mended } from "./mend.ts";

/** The steps that one filter may spend, besides some for each unit of its size. */
const ALLOWANCE = 8000;
const MANY_TRIES = 100;
const MOODS: readonly Mood[] = ["plain", "long", "few", "low", "plain", "low"];

export function writeFiltered(job: Job, task: Task, node: MapNode): Task | Making {
  if (task.scene.waiver?.nodes.has(node)) return forPart(task);
  // One that has passed only short texts, as that of `integer` does, is soon given no long ones.
  const { doubts, longest } = job.scoreOf(task.plan);
  const most = Math.max(1.5 * longest + 4, job.floorOf(task.plan, task.aims));
  return untilPassed(job, doubts > 2 && task.size > most ? { ...task, size: most } : task, node);
}

function* untilPassed(job: Job, task: Task, node: MapNode): Making {
  const score = job.scoreOf(task.plan);
  const isHopeless = job.hopeless.has(node);
  // A filter that mostly fails gets less and less, as there may be another branch to take.
  const doubt = isHopeless ? 100 : Math.max((1 + 2 * score.misses) / (1 + score.matches), 1) ** 2;
  const allowance = (ALLOWANCE * job.patience + 200 * task.size) / doubt;
  const [start, outerRounds] = [job.work, job.rounds];
  let { wishes } = task.scene;
  let made: Made;
  let reason: string | undefined;
  let misses = 0;
  for (let tries = 0; !made && misses < 2 && (tries < 3 || job.work < start + allowance); tries++) {
    job.rounds = undefined;
    const attempt = retried(job, task, tries, wishes);
    const draft = yield attempt;
    if (!draft) task.tail.misses.count += attempt.tail.misses.count;
    const fault = draft && faultIn(job, task, draft);
    misses = draft && (!fault || fault.rejection) ? 0 : misses + (draft ? 0.25 : 1);
    if (!draft && job.isDeadEnd(task.tail)) break;
    if (!draft || !fault) made = draft;
    else if (fault.rejection) {
      // The first message speaks of no value that was taken from another.
      reason ||= fault.rejection.message;
      if (tries < 8) wishes = [...new Set([...wishes, ...hintsIn(fault.rejection)])];
      if (tries < 5 && job.rounds)
        made = yield* mended(job, task, draft, fault.rejection, job.rounds);
      if (tries === 3 && !isHopeless) made ??= inverted(job, task, fault.value);
      const maySum = job.isBytes && !isHopeless && tries === (job.hard.has(node) ? 1 : MANY_TRIES);
      if (maySum) made ??= withCheckByte(job, task, draft);
      if (tries === MANY_TRIES) job.hard.add(node);
      if (task.plan.most < 1) break;
    }
  }
  job.rounds = outerRounds;
  if (!made && reason === undefined) return node.from ? yield* printed(job, task) : undefined;
  if (made) {
    const length = made.length - task.tail.length;
    score.matches++;
    score.longest = Math.max(score.longest, length);
    if (reason !== undefined && task.size > 2 * score.longest + 8) score.doubts++;
  }
  if (score.matches) job.hopeless.delete(node);
  else for (const set of [job.hard, job.hopeless]) set.add(node);
  return made ?? job.miss(task, reason);
}

/** The first tries keep to the size. Later ones are shorter and shorter, or of any modest length. */
function retried({ random }: Job, task: Task, tries: number, wishes: readonly string[]): Task {
  const { plan, tail, scene } = task;
  const inner = { ...forPart(task), tail: afresh(tail), aims: task.aims && tries < 12 };
  if (!tries) return inner;
  const shorter = task.size / 2 ** Math.max((tries >> 1) - 1, 0);
  const modest = plan.least + random.anyScale(Math.min(tries, 80));
  const size = tries < 4 || shorter > modest ? shorter : modest;
  const mood = MOODS[tries % MOODS.length];
  return within(
    { ...inner, size },
    {
      mood: size < 32 && tries < 6 ? scene.mood : mood,
      wishes: tries % 3 === 2 ? wishes : scene.wishes,
    },
  );
}

const MOST_HINTS = 16;

/** The numbers, quoted texts and words of a rejection, which often say what would have passed. */
function hintsIn({ message, suggestions = [] }: Rejection): string[] {
  const found = message.matchAll(/"([^"]*)"|'([^']*)'|`([^`]*)`|0x[\da-f]+|-?\d+(?:\.\d+)?/gi);
  const marked = Array.from(found, ([all, ...quoted]) => quoted.find(Boolean) ?? all);
  const words = marked.length ? [] : (message.match(/[\p{L}_]+/gu) ?? []);
  return [...suggestions, ...marked, ...words].slice(0, MOST_HINTS);
}
