// After an edit, a pass jumps over nearly all of a long text, so that need not be joined. An abridged edition is the text
// less the middle of each long chunk, with a stub for that chunk. A pass that looks across a seam tells nothing.
import { firstWhere } from "@pairsec/core/layers";
import {
  type Chunk,
  childrenOf,
  chunkOf,
  endOf,
  NO_CHILDREN,
  type Placed,
} from "../chunks/chunk.ts";
import { Shelf } from "../chunks/shelf.ts";
import type { Range } from "../edits.ts";
import type { Plan } from "../recording/reading.ts";
import type { Text } from "../text.ts";
import type { Job } from "./job.ts";

/** A text as the passes read it. */
export interface Edition {
  readonly text: string;
  readonly shelf: Shelf;
  /** What all the passes over it have in common. */
  readonly plan: Pick<Plan, "barred" | "seams">;
  /** From a position in it to an offset in the whole text, and back. */
  offsetOf(pos: number): number;
  positionOf(offset: number): number;
  /** The chunk of the whole text, for one that was made of this. */
  restored(root: Chunk): Chunk;
}

export function unabridged(text: Text, shelf: Shelf): Edition {
  const same = <T>(value: T): T => value;
  return {
    text: text.joined(),
    shelf,
    plan: { barred: [] },
    offsetOf: same,
    positionOf: same,
    restored: same,
  };
}

/** In chunks: the shortest text that is worth abridging, and the longest edition. */
const LEAST_TEXT = 64;
const MOST_EDITION = 256;

/** It keeps all of `near`. There is none if it would save little. */
export function abridged(
  { grammar, grain }: Job,
  text: Text,
  shelf: Shelf,
  near?: Range,
): Edition | undefined {
  if (text.length < LEAST_TEXT * grain) return undefined;
  /** How much of a chunk stays after its first token begins, and before its last ends. */
  const kept = grammar.slack + Math.ceil(grain / 4);
  const isNear = (one: Placed): boolean =>
    near !== undefined && one.start < near.end && endOf(one) > near.start;
  const [pieces, places, shifts]: [string[], number[], number[]] = [[], [], [0]];
  const originals = new Map<Chunk, Chunk>();
  let [from, dropped] = [0, 0];
  const placed = shelf.opened(isNear).map((one): Placed => {
    const { chunk } = one;
    const start = one.start - dropped;
    const [head, middle] = [chunk.first + kept, chunk.last - chunk.first - 2 * kept];
    if (middle < kept) return { start, chunk };
    pieces.push(text.slice(from, one.start + head));
    from = one.start + head + middle;
    places.push(start + head);
    dropped += middle;
    shifts.push(dropped);
    const stub = chunkOf(chunk.length - middle, chunk, {
      ...chunk,
      children: NO_CHILDREN,
      last: chunk.last - middle,
    });
    originals.set(stub, chunk);
    return { start, chunk: stub };
  });
  if (!dropped || text.length - dropped > MOST_EDITION * grain) return undefined;
  const offsetOf = (pos: number): number =>
    pos + shifts[firstWhere(places.length, (index) => places[index] > pos)];
  return {
    text: [...pieces, text.slice(from, text.length)].join(""),
    shelf: new Shelf(placed),
    plan: { barred: [], seams: { places, slack: grammar.slack } },
    offsetOf,
    positionOf(offset: number): number {
      const count = firstWhere(places.length, (index) => places[index] + shifts[index] > offset);
      return Math.max(offset - shifts[count], places[count - 1] ?? 0);
    },
    restored: (root) => restored(root, originals, offsetOf),
  };
}

/** `root` with the original of each stub, and with the lengths and offsets that follow from that. */
function restored(
  root: Chunk,
  originals: ReadonlyMap<Chunk, Chunk>,
  offsetOf: (pos: number) => number,
): Chunk {
  /** Whether it holds a seam, or a branch that it gave up has jumped over one. */
  const spansSeam = (one: Placed): boolean => {
    const [from, to] = [one.start - one.chunk.behind, endOf(one) + one.chunk.ahead];
    return offsetOf(to) - offsetOf(from) > to - from;
  };
  const outer: Placed[] = [{ start: 0, chunk: root }];
  for (const one of outer)
    for (const child of childrenOf(one))
      if (!originals.has(child.chunk) && spansSeam(child)) outer.push(child);
  const wholes = new Map(originals);
  for (const { start, chunk } of outer.reverse()) {
    const within = (offset: number): number =>
      offset < 0 ? offset : offsetOf(start + offset) - offsetOf(start);
    const children = chunk.children.map((child) => ({
      start: within(child.start),
      chunk: wholes.get(child.chunk) ?? child.chunk,
    }));
    const content = { ...chunk, children, first: within(chunk.first), last: within(chunk.last) };
    const length = within(chunk.length);
    const reach = {
      behind: offsetOf(start) - offsetOf(start - chunk.behind),
      ahead: within(chunk.length + chunk.ahead) - length,
    };
    wholes.set(chunk, chunkOf(length, { ...chunk, ...reach }, content));
  }
  return wholes.get(root) as Chunk;
}
