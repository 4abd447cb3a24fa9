import { type Engine, firstWhere, type Run } from "@pairsec/core/layers";
import type { Chunk, Placed } from "../chunks/chunk.ts";
import type { Shelf } from "../chunks/shelf.ts";
import { Slabs } from "../chunks/slabs.ts";

/** What a pass is to do beside reading. */
export interface Plan {
  readonly engine?: Engine;
  /** The chunks that it may jump over. */
  readonly source?: Shelf;
  /** It jumps over nothing that has read as far as this. */
  readonly limit?: number;
  /** The stretches in which it may not jump, as their values are judged. It adds to them. */
  readonly barred?: [start: number, end: number][];
  /** Where it puts the chunks that it packs, and how long they are at least. */
  readonly packs?: { readonly shelf: Shelf; readonly grain: number };
  /** Where text has been left out, in order; and how near to that a leaf may read. */
  readonly seams?: { readonly places: readonly number[]; readonly slack: number } | undefined;
  /** Whether it notes each round of each loop. */
  readonly surveys?: boolean;
}

/** Thrown when a value that is judged lacks the items that were jumped over. */
export const MISJUDGED: symbol = /* @__PURE__ */ Symbol("misjudged");

/** Thrown when a leaf may have looked across a seam. */
export const CROSSED: symbol = /* @__PURE__ */ Symbol("crossed");

/** Each stretch that is barred costs a pass. After this many, all the text is. */
const MOST_BARRED = 16;

/** The state of one pass that taps seldom need. */
export class Reading {
  readonly run: Run;
  readonly text: string;
  readonly hasSeams: boolean;
  readonly grain: number;
  readonly packs: Shelf | undefined;
  /** The chunks that events stand for. */
  readonly placed: Placed[] = [];
  readonly slabs: Slabs = new Slabs();
  readonly surveys: boolean;
  readonly limit: number;
  /** How many loops have been given a key. */
  loops: number = 0;
  private readonly plan: Plan;
  private readonly jumps: number[] = [];

  constructor(run: Run, plan: Plan) {
    this.run = run;
    this.text = run.text;
    this.plan = plan;
    this.hasSeams = plan.seams !== undefined;
    this.grain = plan.packs?.grain ?? 0;
    this.packs = plan.packs?.shelf;
    this.surveys = plan.surveys ?? false;
    this.limit = plan.limit ?? Infinity;
  }

  mayJumpAfter(pos: number): boolean {
    const { source, barred } = this.plan;
    return pos < (source?.end ?? 0) && !barred?.some(([start, end]) => pos > start && pos < end);
  }

  find(pos: number, fits: (chunk: Chunk) => boolean): Chunk | undefined {
    const { plan, limit } = this;
    if (!this.mayJumpAfter(pos)) return undefined;
    return plan.source?.find(
      pos,
      (chunk) => pos + chunk.length + chunk.ahead < limit && fits(chunk),
    );
  }

  /** This and `made` give the data of the chunk's event. */
  jumped(placed: Placed): number {
    this.jumps.push(placed.start);
    return this.placed.push(placed) - 1;
  }

  made(placed: Placed): number {
    this.packs?.put(placed);
    return this.placed.push(placed) - 1;
  }

  /** A leaf has examined the text from `start` to `end`. */
  checkSeams(start: number, end: number): void {
    const { places, slack } = this.plan.seams as NonNullable<Plan["seams"]>;
    if (places[firstWhere(places.length, (index) => places[index] >= start - slack)] <= end + slack)
      throw CROSSED;
  }

  /** The value of the text from `start` to `end` is about to be judged. */
  judged(start: number, end: number): void {
    const { barred = [] } = this.plan;
    if (!this.jumps.some((pos) => pos > start && pos < end)) return;
    barred.push(barred.length < MOST_BARRED ? [start, end] : [0, this.text.length]);
    throw MISJUDGED;
  }
}
