// The taps of a left-recursive rule. An extension begins at the start of the rule, and goes on from the events of
// its seed. Each rule of the cycle may have a seed of its own, so a plant keeps the last match of each.
import type { Tap } from "@pairsec/core/graph";
import { COUNT, lastBy, push, ROUND, take, tape } from "./tape.ts";
import type { Close } from "./taps.ts";
import { backTo } from "./traces.ts";

/** The cells of a plant: the one around it, the head at its start, and then the end and the head of each match. */
const OUTER = 0;
const BASE = 1;
const MATCHES = 2;

export function growthTap(rules: number, own: number): Tap {
  return {
    enter(pos: number): number {
      const plant = take(MATCHES + 2 * rules);
      tape.cells[plant + OUTER] = tape.plant;
      tape.cells[plant + BASE] = backTo(pos);
      tape.plant = plant;
      return plant;
    },
    leave(plant: number, _: number, end: number): void {
      const { cells } = tape;
      const match = plant + MATCHES + 2 * own;
      if (cells[match] === end) tape.head = cells[match + 1];
      tape.plant = cells[plant + OUTER];
    },
    undo(plant: number): void {
      tape.plant = tape.cells[plant + OUTER];
    },
  };
}

/** As `countAt`, for what begins with a seed. */
export function countAtSeed(): number {
  const { cells, plant } = tape;
  return cells[cells[plant + BASE] + COUNT];
}

/** For a branch of the rule `owner`: an extension of the rule `head`, or else a base. */
export function shootTap(
  close: Close,
  rules: number,
  owner: number,
  head: number | undefined,
): Tap {
  return {
    isBound: true,
    enter(): number {
      const { cells, plant } = tape;
      if (head === undefined)
        for (let rule = 0; rule < rules; rule++) cells[plant + MATCHES + 2 * rule] = -1;
      tape.head = cells[head === undefined ? plant + BASE : plant + MATCHES + 2 * head + 1];
      return countAtSeed();
    },
    leave(count: number, start: number, end: number): void {
      const match = tape.plant + MATCHES + 2 * owner;
      // The first match of a rule up to one place is the one that stands.
      if (tape.cells[match] === end) return;
      close(count, start, end);
      if (tape.reading.surveys) push(ROUND, match, end, lastBy(end));
      tape.cells[match] = end;
      tape.cells[match + 1] = tape.head;
    },
  };
}
