// The pass that reads a text and packs its chunks.
import { type Chunk, endOf, rootOf } from "../chunks/chunk.ts";
import { pack } from "../chunks/pack.ts";
import type { Shelf } from "../chunks/shelf.ts";
import { record } from "../recording/record.ts";
import { lastBy, tape } from "../recording/tape.ts";
import type { Edition } from "./edition.ts";
import { type Job, matcherOf } from "./job.ts";

export interface Read {
  /** The whole text, if the grammar reads it. */
  readonly chunk: Chunk | undefined;
  /** About where the furthest token ends. */
  readonly far: number;
  /** The chunks that it was given, and those that it made. */
  readonly shelf: Shelf;
  /** How many bytes it packed. */
  readonly packed: number;
}

export function read(job: Job, { text, shelf: source, plan: common }: Edition): Read {
  const shelf = source.copy();
  const plan = { ...common, source, packs: { shelf, grain: job.grain } };
  return record(text, job.options, plan, matcherOf(job), (isRead) => ({
    chunk: isRead ? rootOf(text.length, pack(lastBy(text.length), 0, 0)) : undefined,
    far: tape.reading.placed.reduce((far, one) => Math.max(far, endOf(one)), tape.far),
    shelf,
    packed: tape.reading.slabs.total,
  }));
}
