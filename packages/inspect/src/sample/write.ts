// The walk: how an input of each kind of node is written.

import { Frame } from "./frame.ts";
import type { Plan } from "./grammar/plan.ts";
import type { Job } from "./job.ts";
import { writeAnyOrder } from "./kinds/any-order.ts";
import { writeMapped } from "./kinds/checksum.ts";
import { writeChoice } from "./kinds/choice.ts";
import { writeDependent, writeSlot } from "./kinds/dependent.ts";
import { writeFiltered } from "./kinds/filter.ts";
import { writeGap, writeLayout } from "./kinds/layout.ts";
import {
  writeField,
  writeHeld,
  writeLiteral,
  writePattern,
  writePrimitive,
  writeSpelt,
} from "./kinds/leaves.ts";
import { writeLook, writeUntil } from "./kinds/look.ts";
import { writeOperators, writeRepeat } from "./kinds/loop.ts";
import { writeChecked, writeReparse } from "./kinds/nested.ts";
import { writePointer } from "./kinds/placed.ts";
import { writeSequence } from "./kinds/sequence.ts";
import { writeCounted, writeWindow } from "./kinds/sized.ts";
import { forPart, type Made, type Making, type Task, within } from "./task.ts";

/** Past half of the default `maxDepth`, each part is as short as it can be; and past all of it, none is. */
const DEEP = 500;
const TOO_DEEP = 1000;

/** Does `root`, unless the job's work passes `mostWork` first. */
export function write(job: Job, root: Task, mostWork: number): Made {
  const open: Frame[] = [];
  let next: Frame | Made = start(job, root, undefined);
  while (job.work++ < mostWork) {
    const made: Made = next instanceof Frame ? undefined : next;
    if (next instanceof Frame) open.push(next);
    const frame = open.at(-1);
    if (!frame) return made;
    const step: IteratorResult<Task, Made> = frame.making.next(made);
    if (step.done) {
      open.pop();
      frame.finish(step.value, open.at(-1));
      next = step.value;
    } else next = start(job, step.value, frame);
  }
  return undefined;
}

function start(job: Job, asked: Task, outer: Frame | undefined): Frame | Made {
  const { plan, tail, size, aims, scene } = asked;
  const former = outer?.formerOf(asked);
  const keeps = asked.keeps ?? outer?.keeps ?? 0;
  const isKept = former !== undefined && former.made.length <= keeps;
  const branch = tail.length < keeps ? former?.parts.at(-1)?.plan : undefined;
  let next: Task | Making | Made = isKept ? former.made : { plan, tail, size, aims, scene };
  for (; next && "plan" in next; job.work++) next = begin(job, next, branch);
  if (next && "next" in next) return new Frame(asked, next, former, keeps);
  if (next) outer?.note(asked, next, []);
  return next;
}

/**
 * Gives the outcome, or another task that comes to the same, or the steps that lead to it. In a second try,
 * `branch` is the part that holds what is kept.
 */
function begin(job: Job, task: Task, branch: Plan | undefined): Task | Making | Made {
  const { node, least } = task.plan;
  if (least === Infinity) return job.miss(task);
  switch (node.kind) {
    case "literal":
      return writeLiteral(job, task, node);
    case "chars":
    case "regex":
      return writePattern(job, task, node);
    case "field":
      return writeField(job, task, node);
    case "held":
      return writeHeld(job, task, node);
    case "primitive":
      return writePrimitive(job, task, node);
    case "token":
      return job.miss(task);
    case "succeed":
      return task.tail;
    case "eof":
      return task.tail.length ? job.miss(task) : task.tail;
    case "seq":
      return writeSequence(job, task);
    case "alt":
      return writeChoice(job, task, branch);
    case "repeat":
      return writeRepeat(job, task, node);
    case "operators":
      return writeOperators(job, task, node);
    case "anyOrder":
      return writeAnyOrder(job, task, node);
    case "look":
      return writeLook(job, task, node);
    case "until":
      return writeUntil(job, task);
    case "map":
      if (node.fallible) return writeFiltered(job, task, node);
      return node.from ? writeMapped(job, task) : forPart(task);
    case "spelling":
      return writeSpelt(job, task, node.spelling as string | Uint8Array);
    case "dependent":
      return writeDependent(job, task, node.next);
    case "slot":
      return writeSlot(job, task, node);
    case "reparse":
      return writeReparse(job, task, node);
    case "window":
      return writeWindow(job, task, node);
    case "counted":
      return writeCounted(job, task, node);
    case "pointer":
      return writePointer(job, task, Number(node.offset));
    case "gap":
      return writeGap(job, task);
    case "layout":
      return writeLayout(job, task, node);
    case "growth":
      return writeChecked(job, task);
    case "rule":
      return enter(job, task, node.name);
    case "lexical":
      return forPart(node.role === "language" ? within(task, { inLanguage: true }) : task);
    case "seed":
    case "cut":
    case "capture":
    case "label":
    case "recover":
    case "compiled":
    case "tagged":
    case "brackets":
    case "tap":
      return forPart(task);
  }
}

function enter(job: Job, task: Task, name: string): Task | Making | Made {
  const outer = task.scene.rule;
  const depth = (outer?.depth ?? 0) + 1;
  if (depth > TOO_DEEP) return job.miss(task, "it nests deeper than the default maxDepth");
  const inside = within(task, { rule: { name, depth, outer } });
  if (depth > DEEP) return forPart({ ...inside, size: 0, aims: false });
  // The usual checks are local. Once an attempt has failed for all that, each rule is read whole.
  return job.patience > 1 ? writeChecked(job, inside) : forPart(inside);
}
