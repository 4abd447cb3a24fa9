import { repeatNode, seqNode } from "@pairsec/core/build";
import type { Node, OperatorsNode, RepeatNode } from "@pairsec/core/graph";
import { FAIL } from "@pairsec/core/layers";
import type { Plan } from "../grammar/plan.ts";
import type { Job } from "../job.ts";
import { skippable, type Tail } from "../tail.ts";
import type { Made, Making, Task } from "../task.ts";

export interface Loop {
  readonly item: Plan;
  readonly separator?: Plan | undefined;
  readonly min: number;
  readonly max: number;
  /** Whether a round, which is `made` before the tail of `round`, would be read as one. */
  readonly allows?: (round: Task, made: Tail) => boolean;
}

/** How many rounds seek the goal. */
const AIMED_ROUNDS = 6;

/** Writes rounds until the size is reached. Gives the tail after each, from the last, and before them all. */
export function* writeRounds(job: Job, task: Task, loop: Loop): Making<Tail[] | undefined> {
  const { item, separator, min, max, allows } = loop;
  const { random } = job;
  const parts = separator ? [item, separator] : [item];
  const aimed = job.aimAmong(task, parts);
  const usual = usualSize(job, task, loop);
  const tails = [task.tail];
  const mostMisses = 3 * job.patience + Math.min(task.size / 8, 16);
  // Misses are counted since the loop was last at its longest.
  for (let misses = 0, tries = 0, longest = 1; tails.length <= max; tries++) {
    const count = tails.length - 1;
    const tail = tails[count];
    const between = count && separator ? separator : undefined;
    const cost = item.least + (between?.least ?? 0);
    const left = task.size - (tail.length - task.tail.length);
    const aims = aimed >= 0 && job.seeks({ ...task, tail }) && tries < AIMED_ROUNDS;
    const isWanted = left >= Math.max(cost - random.fraction(), 0.5) || aims;
    if (count >= min && (!isWanted || cost === Infinity)) break;

    let made: Made = tail;
    if (between) {
      const size = job.floorOf(between, aims) + random.below(3);
      made = yield { ...task, plan: between, tail, size, aims: aims && aimed === 1 };
    }
    const room = left - cost * Math.max(min - count, 1);
    const wanted = count + 1 === max ? room : (usual - item.least) * 2 * random.fraction();
    // After misses, a long item may do better with less room, and one that came out empty with more.
    const extra = Math.max(Math.min(wanted, room) / 2 ** (misses >> 2), misses && random.below(4));
    const size = Math.max(item.least + extra, job.floorOf(item, aims && !aimed));
    const round: Task | undefined = made && {
      ...task,
      plan: item,
      tail: made,
      size,
      aims: aims && !aimed,
    };
    made = round && (yield round);
    const isEndless = made?.length === tail.length && max === Infinity && (count || !separator);
    if (round && made && !isEndless && (allows?.(round, made) ?? true)) {
      tails.push(separator || count < min - 1 || min > 1 ? made : skippable(made, tail));
      if (tails.length > longest) [longest, misses] = [tails.length, 0];
      if (made.length === tail.length && count >= min) break;
    } else if (++misses > mostMisses) break;
    else if (count) loosen(job, { ...task, plan: item }, tails, misses);
  }
  if (tails.length <= min) return undefined;
  const places = tails.map(({ length }) => length);
  if (spanOf(places) >= spanOf(job.rounds?.places ?? [0])) {
    const round = { ...task, plan: item, size: usual, aims: false };
    const withGoal = tails.findIndex(({ hasGoal }) => hasGoal) - 1;
    job.rounds = { task: round, places, isSeparated: separator !== undefined, withGoal };
  }
  return tails;
}

/** The round that was written last may begin with something that nothing can go before. It gets space, or goes. */
function loosen(job: Job, item: Task, tails: Tail[], misses: number): void {
  const [after, last] = tails.slice(-2);
  const spaced = last.spaced === after.spaced ? undefined : last.spaced?.(misses - 1);
  if (spaced && job.fits({ ...item, tail: after }, spaced)) {
    tails[tails.length - 1] = { ...spaced, hasGoal: last.hasGoal };
    job.spacesNeeded++;
  } else if (misses % 3 === 0) tails.pop();
}

function spanOf(places: readonly number[]): number {
  return places[places.length - 1] - places[0];
}

/** The mean size of an item: some loops have many small ones, and others a few large. */
function usualSize({ random }: Job, { size, scene }: Task, { item, max }: Loop): number {
  if (scene.mood === "few") return size / (1 + random.below(4));
  const root = Math.sqrt(Math.max(size, 0));
  const drawn = random.chance(0.2)
    ? size * random.fraction()
    : root * (0.5 + 4 * random.fraction());
  return Math.max(Math.min(drawn, (item.least + item.appetite) / 2), item.least, size / max);
}

interface Stops {
  /** Each consumes nothing where the loop would stop: with no item read, and with some. */
  readonly atOnce: Node;
  readonly later: Node;
}

const stops: WeakMap<Node, Stops> = /* @__PURE__ */ new WeakMap();

function stopsOf(node: RepeatNode): Stops {
  if (!stops.has(node)) {
    const { inner, separator, trailing } = node;
    const maybe = (part: Node): Node => repeatNode(part, { min: 0, max: 1 });
    const next = separator && (trailing ? separator : seqNode([separator, inner]));
    const rest = repeatNode(inner, { min: 0, max: Infinity });
    stops.set(node, { atOnce: maybe(inner), later: next ? maybe(next) : rest });
  }
  return stops.get(node) as Stops;
}

export function* writeRepeat(job: Job, task: Task, node: RepeatNode): Making {
  const [item, separator] = task.plan.parts;
  const { atOnce, later } = stopsOf(node);
  const { max } = node;
  let { min } = node;
  let { tail } = task;
  if (node.trailing && max && task.size > item.least && job.random.chance(0.3)) {
    const ended = yield { ...task, plan: separator, size: separator.least, aims: false };
    if (ended && job.fits(task, tail, atOnce)) [tail, min] = [ended, Math.max(min, 1)];
  }
  if (tail === task.tail && !job.fits(task, tail, max === Infinity || separator ? later : atOnce)) {
    // What follows would be taken for another round, unless the loop is full or is never begun.
    if (!min && separator && job.fits(task, tail, atOnce)) return tail;
    if (max * item.least > task.size + 64 || max > task.size + 64) return job.miss(task);
    min = max;
  }
  if (!min && separator && max && !job.fits(task, tail, atOnce)) min = 1;
  return (yield* writeRounds(job, { ...task, tail }, { item, separator, min, max }))?.at(-1);
}

export function* writeOperators(job: Job, task: Task, node: OperatorsNode): Making {
  const { tail, plan } = task;
  const { end } = job.read(task, tail, node, false);
  if (end !== FAIL && !job.endsWell(task, end)) return job.miss(task);
  // The sign that matches the most text wins, so a sign and the start of its operand may be read as another.
  const allows = (round: Task, made: Tail): boolean =>
    job.fits({ ...round, tail: { ...round.tail, ahead: "", ends: [] } }, made, node) ||
    job.fits({ ...task, tail }, made, node);
  const loop = { item: plan.parts[0], min: node.inner.min, max: Infinity, allows };
  const made = (yield* writeRounds(job, task, loop))?.at(-1);
  return made && made !== tail ? { ...made, ends: [] } : made;
}
