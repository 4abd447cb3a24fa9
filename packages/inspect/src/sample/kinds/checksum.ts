// Filters that chance cannot pass, as that of a checksum. The grammar's own inverses may know how to.
import { type Node, reachableFrom } from "@pairsec/core/graph";
import { plainLayer, preparer } from "@pairsec/core/layers";
import type { Job } from "../job.ts";
import { afresh, front, type Tail } from "../tail.ts";
import { forPart, type Made, type Making, type Task, type Waiver, within } from "../task.ts";
import { holding } from "./nested.ts";

/** A `tryMap` that checks a sum mostly yields one of the things that it read, and its inverse works the sum out. */
export function inverted(job: Job, task: Task, read: unknown): Made {
  const { node } = task.plan;
  if (node.kind !== "map" || !node.from || node.from === node.to) return undefined;
  const isWhole = typeof read !== "object" || read === null || ArrayBuffer.isView(read);
  for (const value of [read, ...(isWhole ? [] : Object.values(read).slice(0, 8))]) {
    const made = job.offer(task, job.print(node, value));
    if (made) return made;
  }
  return undefined;
}

/** A frame that ends in a sum of one byte passes with one of that byte's values. */
export function withCheckByte(job: Job, task: Task, draft: Tail): Made {
  const body = front(draft, task.tail.length + 1);
  for (let byte = 0; byte < 256 && body.length < 4096; byte++) {
    const made = job.offer(task, body + String.fromCharCode(byte));
    if (made) return holding(made, draft);
  }
  return undefined;
}

/** A map with an inverse. Once its part has had to be printed, that is tried first. */
export function* writeMapped(job: Job, task: Task): Making {
  if (job.printed.has(task.plan.node)) return (yield* printed(job, task)) ?? (yield forPart(task));
  const { size } = job.hard;
  const made = yield forPart(task);
  return made && job.hard.size === size ? made : ((yield* printed(job, task)) ?? made);
}

/** Writes a map's part as if the filters that are hard to pass were not there, and prints the value of that. */
export function* printed(job: Job, task: Task): Making {
  const { node } = task.plan;
  const waiver = task.scene.waiver ? undefined : (job.printed.get(node) ?? waiverFor(job, node));
  if (!waiver) return undefined;
  const lax = within({ ...task, tail: afresh(task.tail) }, { waiver });
  for (let tries = 0; tries < 3; tries++) {
    const draft = yield forPart(lax);
    const read = draft && job.read(lax, draft, node, true);
    const made = read && read.end >= 0 ? job.offer(task, job.print(node, read.value)) : undefined;
    if (!made) continue;
    job.printed.set(node, waiver);
    return holding(made, draft);
  }
  return undefined;
}

function waiverFor(job: Job, map: Node): Waiver | undefined {
  if (!job.hard.size) return undefined;
  const inside = reachableFrom(map);
  job.work += inside.size;
  // Only a `filter` yields what it was given, and so can be left out.
  const hard = [...job.hard].filter(
    (one) => one !== map && one.kind === "map" && one.from === one.to && inside.has(one),
  );
  const hopeless = hard.filter((one) => job.hopeless.has(one));
  const nodes = new Set(hopeless.length ? hopeless : hard);
  const prepare = preparer((one, keep, self) =>
    one.kind === "compiled" || (one.kind === "map" && nodes.has(one))
      ? self(one.inner, keep)
      : plainLayer(one, keep, self),
  );
  return nodes.size ? { nodes, prepare } : undefined;
}
