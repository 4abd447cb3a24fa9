// After an edit, a pass jumps over nearly all of a long text, so that need not be joined. It is given the text less the
// middle of each long chunk, and a stub for that chunk. If it looks across a seam, or fails, it tells nothing.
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
import { CROSSED } from "../recording/reading.ts";
import type { Text } from "../text.ts";
import type { Job } from "./job.ts";
import { read } from "./read.ts";

/** To join a text that is shorter than this many chunks takes no time. */
const LEAST_CHUNKS = 64;

/** The chunk of all of `text`, if the grammar reads it, and an abridged text shows that. */
export function readAbridged(job: Job, text: Text, shelf: Shelf): Chunk | undefined {
  if (text.length < LEAST_CHUNKS * job.grain) return undefined;
  const { slack } = job.grammar;
  /** How much of each end of a chunk stays. */
  const kept = slack + Math.ceil(job.grain / 4);
  const [pieces, seams, shifts]: [string[], number[], number[]] = [[], [], [0]];
  const originals = new Map<Chunk, Chunk>();
  let [from, dropped] = [0, 0];
  const placed = shelf.placed.map((one): Placed => {
    const { chunk } = one;
    const start = one.start - dropped;
    const middle = chunk.length - 2 * kept;
    if (
      middle < kept ||
      chunk.first < 0 ||
      chunk.first >= kept ||
      chunk.last <= chunk.length - kept
    )
      return { start, chunk };
    pieces.push(text.slice(from, one.start + kept));
    from = endOf(one) - kept;
    seams.push(start + kept);
    dropped += middle;
    shifts.push(dropped);
    const stub = chunkOf(2 * kept, chunk, {
      ...chunk,
      children: NO_CHILDREN,
      last: chunk.last - middle,
    });
    originals.set(stub, chunk);
    return { start, chunk: stub };
  });
  if (2 * dropped < text.length) return undefined;
  try {
    const short = [...pieces, text.slice(from, text.length)].join("");
    const { chunk } = read(job, short, new Shelf(placed), {
      barred: [],
      seams: { places: seams, slack },
    });
    const offsetOf = (pos: number): number =>
      pos + shifts[firstWhere(seams.length, (index) => seams[index] > pos)];
    return chunk && job.grammar.slack === slack ? restored(chunk, originals, offsetOf) : undefined;
  } catch (error) {
    if (error !== CROSSED) throw error;
    return undefined;
  }
}

/** `root` with the original of each stub, and with the lengths and offsets that follow from that. */
function restored(
  root: Chunk,
  originals: ReadonlyMap<Chunk, Chunk>,
  offsetOf: (pos: number) => number,
): Chunk {
  const holdsSeam = (one: Placed): boolean =>
    offsetOf(endOf(one)) - offsetOf(one.start) > one.chunk.length;
  const outer: Placed[] = [{ start: 0, chunk: root }];
  for (const one of outer)
    for (const child of childrenOf(one))
      if (!originals.has(child.chunk) && holdsSeam(child)) outer.push(child);
  const wholes = new Map(originals);
  for (const { start, chunk } of outer.reverse()) {
    const within = (offset: number): number =>
      offset < 0 ? offset : offsetOf(start + offset) - offsetOf(start);
    const children = chunk.children.map((child) => ({
      start: within(child.start),
      chunk: wholes.get(child.chunk) ?? child.chunk,
    }));
    const content = { ...chunk, children, first: within(chunk.first), last: within(chunk.last) };
    wholes.set(chunk, chunkOf(within(chunk.length), chunk, content));
  }
  return wholes.get(root) as Chunk;
}
