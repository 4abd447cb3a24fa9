// Content whose length or count comes first. That is worked out from the content, and printed.
import { repeatNode, succeedNode, windowNode } from "@pairsec/core/build";
import type { CountedNode, Node, WindowNode } from "@pairsec/core/graph";
import { capacityOf, fixedSize } from "../grammar/lengths.ts";
import type { Job } from "../job.ts";
import type { Tail } from "../tail.ts";
import type { Made, Making, Task } from "../task.ts";
import { writeDependent } from "./dependent.ts";
import { writeRounds } from "./loop.ts";
import { alone, holding, shrunk } from "./nested.ts";
import { aligned, withPointers } from "./placed.ts";

const TRIES = 4;

function printSize(job: Job, node: Node, size: number): string | undefined {
  return job.print(node, size) ?? job.print(node, BigInt(size));
}

function framed(job: Job, { tail }: Task, text: string, content: Tail): Made {
  const made = holding(job.put(text, tail), content);
  return made && withPointers(made, content);
}

export function* writeWindow(job: Job, task: Task, node: WindowNode): Making {
  const [length] = task.plan.parts;
  const fixed = fixedSize(length);
  if (fixed !== undefined) return yield* writeExactly(job, task, fixed);
  for (let tries = 0; tries < TRIES; tries++) {
    const size = Math.min(shrunk(task, tries + 1) - length.least, capacityOf(node.length));
    const content = yield alone(task, 1, size);
    if (!content) return undefined;
    const text = aligned(content);
    const prefix = printSize(job, node.length, text.length);
    if (prefix !== undefined) return framed(job, task, prefix + text, content);
  }
  // The length has no inverse, or allows only some values: so it is drawn first.
  return yield* writeDependent(job, task, (size) =>
    windowNode(succeedNode(sizeOf(size)), node.inner),
  );
}

function sizeOf(value: unknown): number {
  const size = Number(value);
  return Number.isInteger(size) && size >= 0 ? size : Infinity;
}

function* writeExactly(job: Job, task: Task, length: number): Making {
  let size = length;
  for (let tries = 0; tries < 8 * TRIES * job.patience; tries++) {
    const inside = alone(task, 1, size);
    const content = yield inside;
    if (!content) return undefined;
    const text = aligned(content);
    if (text.length === length) return framed(job, task, text, content);
    // Content that ends in a loop or in free bytes can be cut, or filled out.
    for (const filler of ["\0", "a"]) {
      const fitted = text.slice(0, length).padEnd(length, filler);
      if (job.offer(inside, fitted)) return framed(job, task, fitted, content);
    }
    size = tries % 4 === 3 ? length : Math.max(size + (length - text.length) / 2, 0);
  }
  return job.miss(task, `its content must take just ${length} bytes`);
}

export function* writeCounted(job: Job, task: Task, node: CountedNode): Making {
  const [count, item] = task.plan.parts;
  for (let tries = 0; tries < TRIES; tries++) {
    const size = shrunk(task, tries + 1) - count.least;
    const max = Math.min(capacityOf(node.count), Math.ceil(Math.max(size, 1)));
    const tails = yield* writeRounds(job, { ...task, size }, { item, min: 0, max });
    const prefix = tails && printSize(job, node.count, tails.length - 1);
    if (tails && prefix !== undefined) return job.put(prefix, tails[tails.length - 1]);
  }
  return yield* writeDependent(job, task, (value) =>
    repeatNode(node.inner, { min: sizeOf(value), max: sizeOf(value) }),
  );
}
