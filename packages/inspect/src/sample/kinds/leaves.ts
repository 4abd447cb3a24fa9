import type {
  CharsNode,
  FieldNode,
  LiteralNode,
  PrimitiveNode,
  RegexNode,
  SlotKey,
} from "@pairsec/core/graph";
import { valueIn } from "@pairsec/core/layers";
import { shapeOfLeaf } from "../grammar/lengths.ts";
import type { Job } from "../job.ts";
import { skippable, type Tail } from "../tail.ts";
import { forPart, type Made, type Making, type Task } from "../task.ts";
import { randomField, textOf, wished } from "../values/bytes.ts";
import { anyCase, written } from "../values/regex.ts";
import { owing } from "./look.ts";
import { padded } from "./placed.ts";

export function writeLiteral(job: Job, task: Task, literal: LiteralNode): Made {
  const { text, pattern, notBefore } = literal;
  if (!pattern && !notBefore) return job.put(text, task.tail) ?? job.miss(task);
  const cased = pattern?.ignoreCase
    ? written(anyCase(text), job.random, 0, task.scene).text
    : undefined;
  return job.offer(task, cased) ?? job.offer(task, text) ?? job.miss(task);
}

/** The scene's one wish; or, mostly, one of several. */
function wishOf({ random }: Job, { scene: { wishes } }: Task): string | undefined {
  return wishes.length === 1 || (wishes.length && random.chance(0.8))
    ? random.pick(wishes)
    : undefined;
}

/** How much longer a word is in the mood for long ones. */
const LONGER = 6;

export function writePattern(job: Job, task: Task, node: CharsNode | RegexNode): Made {
  const { random } = job;
  const { tail, plan, scene } = task;
  const shape = shapeOfLeaf(node);
  const hasAssertions = node.kind === "regex" && /\(\?<?[=!]|\\b|\$/i.test(node.pattern.source);
  const tries =
    (hasAssertions || (tail.owed.length && !shape.isBlank) ? 12 : node.kind === "regex" ? 3 : 1) *
    job.patience;
  const extra = scene.mood === "long" && !shape.isBlank ? LONGER : 0;
  const usual = shape.isBlank && scene.inLanguage ? Math.min(task.size, plan.most) : task.size;
  const isSpaced = shape.isBlank && !plan.least && usual < 1 && job.expectsSpace();
  let made = job.offer(task, isSpaced ? " " : wishOf(job, task));
  for (let tried = 0; tried < tries && !made; tried++) {
    const size = tried < 2 || tried % 2 ? usual + extra : random.anyScale(usual + 16);
    const { text, before } = written(shape, random, size, scene);
    if (before) job.expectBefore([before]);
    made = job.offer(task, text);
    // What follows may look behind for something that chance seldom ends with.
    const ending = !made && tail.owed.length ? random.pick([...job.contexts]) : "";
    if (ending) made = job.offer(task, text.slice(0, -ending.length) + ending);
  }
  // A loop that runs into what follows can stop only at its limit.
  if (!made && node.kind === "chars" && node.max < task.size + 64)
    made = job.offer(task, written(shape, random, 2 * node.max, scene).text);
  if (!made) return job.miss(task);
  if (plan.least) return owing(job, task, made);
  const isLeftOut = shape.isBlank && made.length === tail.length;
  return owing(job, task, isLeftOut ? unspaced(job, task, made) : skippable(made, tail));
}

export function writeField(job: Job, task: Task, node: FieldNode): Made {
  const { format } = node;
  const { tail, size, scene } = task;
  if (format.type === "align") return padded(tail, format.multiple);
  const takesRest = format.type === "bytes" || format.type === "utf8";
  if (takesRest && tail.length && !tail.ends.includes(0)) return job.miss(task);
  const wish = wishOf(job, task);
  const isNumberForText = wish && task.plan.most === Infinity && /^\d+$/.test(wish);
  const chosen = wish && !isNumberForText ? wished(node, wish) : undefined;
  const length = Math.max(Math.round(size), 0);
  const text = chosen ?? randomField(node, job.random, length, scene.mood === "low");
  const made = job.put(text, tail);
  return made && takesRest ? skippable(made, tail) : made;
}

export function writeHeld(job: Job, task: Task, held: { slot: SlotKey; matches: boolean }): Made {
  if (!held.matches) return task.tail;
  return job.offer(task, String(valueIn(task.scene.slots, held.slot))) ?? job.miss(task);
}

/** A primitive cannot be seen into. All that is known of it is what it offers to completion. */
export function writePrimitive(job: Job, task: Task, { complete }: PrimitiveNode): Made {
  for (const text of job.random.shuffled(complete?.("") ?? [])) {
    const made = job.offer(task, text);
    if (made) return made;
  }
  return job.miss(task);
}

/** What `printAs` gave is one input of its part, and may be the only one to be had. */
export function* writeSpelt(job: Job, task: Task, spelling: string | Uint8Array): Making {
  const isWanted = !task.aims && task.size < spelling.length + 8 && job.random.chance(0.5);
  const spelt = (): Made => {
    const made = job.offer(task, textOf(spelling));
    return made && !task.plan.least ? skippable(made, task.tail) : made;
  };
  return (isWanted && spelt()) || (yield forPart(task)) || spelt();
}

/** `made`, where the space of `task` was left out. A part before it that needs space may yet ask for it. */
export function unspaced(job: Job, task: Task, made: Tail): Tail {
  const spaced = (tries: number): Made => {
    const [first, second] = tries % 2 ? "\n " : " \n";
    const longer = job.offer(task, first) ?? job.offer(task, second) ?? job.offer(task, "\t");
    return longer && skippable(longer, task.tail);
  };
  return { ...made, spaced };
}
