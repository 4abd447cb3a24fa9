// When a part cannot go before what follows it, it is mostly the start of that which is in the way. To write
// all of it again would take exponential time in a grammar that recurs on the right. So each part that is
// written is noted, and a second try takes over the notes that lie far enough from the start.
import { areAlike, type Slots } from "@pairsec/core/layers";
import type { Plan } from "./grammar/plan.ts";
import type { Tail } from "./tail.ts";
import type { Made, Making, Task } from "./task.ts";

/** A part that was written, from the place `from` to `made`. */
interface Note {
  readonly plan: Plan;
  readonly from: number;
  readonly slots: Slots;
  readonly made: Tail;
  parts: readonly Note[];
}

/** Only a part that is this near the start is ever written again by its own parts. */
const NEAR = 256;
/** How many notes a second try may pass over. */
const MOST_SKIPPED = 4;

/** A part that is being written. */
export class Frame {
  readonly making: Making;
  /** The place up to which what was written on the first try is kept. */
  readonly keeps: number;
  private readonly task: Task;
  private readonly notes: Note[] = [];
  private readonly former: readonly Note[];
  private used = 0;

  constructor(task: Task, making: Making, former: Note | undefined, keeps: number) {
    this.task = task;
    this.making = making;
    this.former = former?.parts ?? [];
    this.keeps = keeps;
  }

  /** The note of the last time that `part` was done, if this is a second try. */
  formerOf({ plan, tail, scene, keeps }: Task): Note | undefined {
    if (keeps === undefined && this.used === this.former.length) return undefined;
    const isIt = (note: Note): boolean =>
      note.plan === plan && note.from === tail.length && areAlike(note.slots, scene.slots);
    if (keeps !== undefined) return this.notes.find(isIt);
    const skipped = this.former.slice(this.used, this.used + MOST_SKIPPED).findIndex(isIt);
    if (skipped < 0) return undefined;
    this.used += skipped + 1;
    return this.former[this.used - 1];
  }

  /** Notes a part, in place of those that were given up for it. */
  note({ plan, tail: { length: from }, scene }: Task, made: Tail, parts: readonly Note[]): void {
    const { notes } = this;
    const isGivenUp = (note: Note): boolean =>
      note.made.length > from || (note.from === from && note.plan === plan);
    while (notes.length && isGivenUp(notes[notes.length - 1])) notes.pop();
    notes.push({ plan, from, slots: scene.slots, made, parts });
  }

  finish(made: Made, outer: Frame | undefined): void {
    if (!made) return;
    for (const note of this.notes) if (note.made.length < made.length - NEAR) note.parts = [];
    outer?.note(this.task, made, this.notes);
  }
}
