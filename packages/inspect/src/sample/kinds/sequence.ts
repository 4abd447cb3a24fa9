import { seqNode } from "@pairsec/core/build";
import type { Node } from "@pairsec/core/graph";
import type { Plan } from "../grammar/plan.ts";
import type { Job } from "../job.ts";
import { front, type Tail } from "../tail.ts";
import type { Made, Making, Task } from "../task.ts";
import { sum } from "../values/random.ts";
import { drafted, soughtBy } from "./look.ts";

/** How often the later parts are written again for the sake of an earlier one. */
const RETRIES = 6;
/** A part that failed further than this from its end was not failed by what follows it. */
const NEAR = 24;

export function* writeSequence(job: Job, task: Task): Making {
  const { parts } = task.plan;
  if (!gatesOf(task.plan).every(({ node }) => job.fits(task, task.tail, node))) return undefined;
  const shares = new Shares(job, task, parts);
  /** What follows each part; and last, what follows them all. */
  const tails: Tail[] = [];
  tails[parts.length] = task.tail;
  let retries = 0;
  let keeps: number | undefined;
  for (let index = parts.length - 1; index >= 0; ) {
    const tail = tails[index + 1];
    const part = shares.taskFor(index, tail, retries);
    let made = yield keeps !== undefined && keeps > tail.length ? { ...part, keeps } : part;
    if (!made && seesEnough(job, task, index, tail)) made = tail;
    const isNear = job.missedAt - tail.length <= NEAR;
    const isLast = index === parts.length - 1;
    const spaced = made || !isNear ? undefined : withSpace(job, task, index + 1, tail, retries);
    if (spaced) made = yield shares.taskFor(index, spaced, retries);
    if (spaced && made) job.spacesNeeded++;
    if (!made && !isLast && retries % 2) made = yield* asSought(job, task, index, tail);
    if (made) tails[index--] = made;
    else if (isLast || !isNear || retries >= RETRIES * job.patience || job.isDeadEnd(task.tail)) {
      if (!isLast) task.tail.misses.count++;
      return undefined;
    } else {
      keeps = tail.length - 3 ** ++retries;
      index = Math.min(index + 1 + job.random.below(retries), parts.length - 1);
    }
  }
  return tails[0];
}

/** Divides the size of a task among parts that are written from the last to the first. */
export class Shares {
  private readonly job: Job;
  private readonly task: Task;
  private readonly parts: readonly Plan[];
  private readonly aimed: number;
  /** For each part, the sums over it and those before it: of their least sizes, and of their claims on the rest. */
  private readonly floors: number[] = [];
  private readonly claims: number[] = [];
  /** For each part, how much it may take beyond its least size; and how much all those before it may. */
  private readonly rooms: number[] = [];
  private readonly roomsBefore: number[] = [];

  constructor(job: Job, task: Task, parts: readonly Plan[]) {
    this.job = job;
    this.task = task;
    this.parts = parts;
    this.aimed = job.aimAmong(task, parts);
    const hungers = parts.map((part) => Math.min(part.appetite - part.least, task.size));
    const hungriest = hungers.reduce((most, hunger) => Math.max(most, hunger), 0);
    let [floor, claim, roomBefore] = [0, 0, 0];
    for (const [index, part] of parts.entries()) {
      const hunger = hungers[index];
      // A part is drawn out only if no other has a better use for the room.
      const room = hunger * 4 < hungriest ? hunger : part.most - part.least;
      floor += job.floorOf(part, index === this.aimed);
      if (hunger >= 0.5) claim += hunger * (0.02 + job.random.fraction() ** 2);
      this.floors.push(floor);
      this.claims.push(claim);
      this.rooms.push(room);
      this.roomsBefore.push(roomBefore);
      roomBefore += room;
    }
  }

  /** What the later parts did not use goes to this one. After `retries`, it may take a little more. */
  taskFor(index: number, tail: Tail, retries: number): Task {
    const { job, task, claims } = this;
    const plan = this.parts[index];
    const aims = index === this.aimed;
    const spare = Math.max(task.size - (tail.length - task.tail.length) - this.floors[index], 0);
    const share = claims[index] && spare * (1 - (claims[index - 1] ?? 0) / claims[index]);
    const owed = Math.max(share, spare - this.roomsBefore[index]);
    const more = retries && job.random.anyScale(4 * retries);
    const size = job.floorOf(plan, aims) + Math.min(owed + more, this.rooms[index]);
    return { plan, tail, size, aims, scene: task.scene };
  }
}

function partsFrom({ parts }: Plan, index: number): Node {
  return seqNode(parts.slice(index).map(({ node }) => node));
}

/** Whether a `peek` that failed does hold once it sees all of the later parts, and not only their start. */
function seesEnough(job: Job, task: Task, index: number, later: Tail): boolean {
  const isCutShort = later.length - task.tail.length > later.ahead.length / 2;
  const isLook = isCutShort && soughtBy(task.plan.parts[index]) !== undefined;
  return isLook && job.fits(task, later, partsFrom(task.plan, index));
}

/** Puts in the space that the parts from `index` on began without, which is far less work than to write them again. */
function withSpace(job: Job, task: Task, index: number, later: Tail, retries: number): Made {
  const made = later.spaced === task.tail.spaced ? undefined : later.spaced?.(retries);
  const fits =
    made && job.fits({ ...task, plan: task.plan.parts[index] }, made, partsFrom(task.plan, index));
  return fits ? { ...made, hasGoal: later.hasGoal } : undefined;
}

/** For a lookahead that chance does not satisfy: puts what it seeks over the start of the later parts. */
function* asSought(job: Job, task: Task, index: number, later: Tail): Making {
  const { parts } = task.plan;
  const sought = soughtBy(parts[index]);
  const text = sought && (yield* drafted(task, sought, sought.least + job.random.below(8)));
  if (text === undefined) return undefined;
  const own = front(later, task.tail.length);
  const whole = partsFrom(task.plan, index);
  for (const candidate of [text + own.slice(text.length), text + own, text, own + text]) {
    const made = job.put(candidate, task.tail);
    if (made && job.fits(task, made, whole)) return made;
  }
  return undefined;
}

const gates: WeakMap<Plan, readonly Plan[]> = /* @__PURE__ */ new WeakMap();

/** The parts that judge slots and read no input. They are asked first, as no text could change their answer. */
function gatesOf(plan: Plan): readonly Plan[] {
  if (!gates.has(plan)) {
    const found: Plan[] = [];
    const near = [...plan.parts];
    for (let index = 0; index < Math.min(near.length, MOST_NEAR); index++) {
      const part = near[index];
      if (slotsReadBy(part, 0) > 0) found.push(part);
      else if (ALWAYS_ENTERED.includes(part.node.kind))
        near.push(...part.parts.slice(0, MOST_NEAR));
    }
    gates.set(plan, found);
  }
  return gates.get(plan) as readonly Plan[];
}

const MOST_NEAR = 32;
const ALWAYS_ENTERED: readonly string[] = ["seq", "map", "label", "cut", "capture"];

/** How many slots `plan` reads, if it reads nothing else; or else `NaN`. */
function slotsReadBy({ node, parts }: Plan, depth: number): number {
  if (node.kind === "held") return node.matches ? Number.NaN : 1;
  if (node.kind === "succeed") return 0;
  const isPlain = node.kind === "look" || ALWAYS_ENTERED.includes(node.kind);
  return isPlain && depth < 4 ? sum(parts.map((part) => slotsReadBy(part, depth + 1))) : Number.NaN;
}
