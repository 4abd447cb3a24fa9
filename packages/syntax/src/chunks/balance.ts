// A long loop is a balanced tree of chunks, so that an edit in it leaves few pieces to jump over.
import { chunkOf, endOf, type Placed } from "./chunk.ts";

const MOST_CHILDREN = 16;

/** One chunk for `pieces`, which follow each other in one loop. Low ones are gathered first, as in a B-tree. */
export function balanced(pieces: readonly Placed[]): Placed {
  let level = pieces;
  for (let height = 0; level.length > 1; height++) {
    const next: Placed[] = [];
    for (let from = 0; from < level.length; ) {
      let to = from;
      while (to < level.length && level[to].chunk.height <= height) to++;
      const count = Math.ceil((to - from) / MOST_CHILDREN);
      const edge = (index: number): number => from + Math.floor(((to - from) * index) / count);
      for (let index = 0; index < count; index++)
        next.push(joined(level.slice(edge(index), edge(index + 1))));
      if (to < level.length) next.push(level[to]);
      from = to + 1;
    }
    level = next;
  }
  return level[0];
}

function joined(pieces: readonly Placed[]): Placed {
  if (pieces.length === 1) return pieces[0];
  const [{ start, chunk: head }] = pieces;
  const tail = pieces[pieces.length - 1];
  const end = endOf(tail);
  let [depth, behind, ahead, height, first, last] = [0, 0, 0, 0, -1, -1];
  const children = pieces.map((piece): Placed => {
    const { chunk } = piece;
    const at = piece.start - start;
    depth = Math.max(depth, chunk.depth);
    behind = Math.max(behind, chunk.behind - at);
    ahead = Math.max(ahead, endOf(piece) + chunk.ahead - end);
    height = Math.max(height, chunk.height + 1);
    if (chunk.first >= 0 && first < 0) first = at + chunk.first;
    if (chunk.first >= 0) last = at + chunk.last;
    return { start: at, chunk };
  });
  const { loop, setting, slots } = head;
  const { trail, indent } = tail.chunk;
  const conditions = { loop, setting, slots, depth, behind, ahead, trail, indent };
  return {
    start,
    chunk: chunkOf(end - start, conditions, {
      slab: undefined,
      from: 0,
      to: 0,
      children,
      first,
      last,
      height,
    }),
  };
}
