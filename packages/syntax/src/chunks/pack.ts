// Events as bytes. Each is a few numbers, of seven bits a byte, lowest first. The first is twice its mark, and one
// more if it does not begin where the last leaf or chunk ended; the distance then follows. After that, a leaf has
// its length; a branch or a group how many events it holds; and a chunk, which is the next child, how many it
// stands for.
import {
  CHUNK,
  CLASS,
  CLASS_BITS,
  COUNT,
  DATA,
  END,
  isTokenType,
  LEAF,
  PREVIOUS,
  ROUND,
  TYPE,
  tape,
} from "../recording/tape.ts";
import { balanced } from "./balance.ts";
import { type Content, endOf, NO_CHILDREN, type Placed } from "./chunk.ts";

const MOST_BYTES_IN_EVENT = 15;
/** Where a chunk of up to this many events is put together. */
const USUAL = 1024;
const EVENTS: Int32Array = /* @__PURE__ */ new Int32Array(USUAL);
const BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(USUAL * MOST_BYTES_IN_EVENT);

function put(bytes: Uint8Array, at: number, number: number): number {
  let next = at;
  let rest = number;
  for (; rest > 127; rest >>>= 7) bytes[next++] = rest | 128;
  bytes[next] = rest;
  return next + 1;
}

/** Packs the events after `base` on the path to `head`, which begin at `start`. */
export function pack(head: number, base: number, start: number): Content {
  const { cells } = tape;
  const { placed, slabs } = tape.reading;
  const count = cells[head + COUNT] - cells[base + COUNT];
  const events = count > USUAL ? new Int32Array(count) : EVENTS;
  const bytes = count > USUAL ? new Uint8Array(count * MOST_BYTES_IN_EVENT) : BYTES;
  for (let index = count - 1, event = head; index >= 0; index--, event = cells[event + PREVIOUS])
    events[index] = event;
  let size = 0;
  let children: Placed[] | undefined;
  let pos = start;
  let first = -1;
  let last = -1;
  for (let index = 0; index < count; index++) {
    const event = events[index];
    const type = cells[event + TYPE];
    const mark = type >> CLASS_BITS;
    let number = cells[event + DATA];
    let distance = 0;
    if ((type & CLASS) === LEAF) {
      const end = cells[event + END];
      if (isTokenType(type)) {
        if (first < 0) first = number - start;
        last = end - start;
      }
      distance = number - pos;
      number = end - number;
      pos = end;
    } else if (type === CHUNK) {
      const pieces = [placed[number]];
      for (; index + 1 < count && cells[events[index + 1] + TYPE] === CHUNK; index++) {
        const next = placed[cells[events[index + 1] + DATA]];
        if (
          next.chunk.loop !== pieces[0].chunk.loop ||
          next.start !== endOf(pieces[pieces.length - 1])
        )
          break;
        pieces.push(next);
      }
      const whole = balanced(pieces);
      const { chunk } = whole;
      const at = whole.start - start;
      if (chunk.first >= 0 && first < 0) first = at + chunk.first;
      if (chunk.first >= 0) last = at + chunk.last;
      children ??= [];
      children.push({ start: at, chunk });
      number = pieces.length;
      pos = endOf(whole);
    } else if (type === ROUND) number = 0;
    else if (number <= 0) {
      distance = cells[event + END] + number - pos;
      number = 0;
    }
    size = put(bytes, size, mark * 2 + (distance > 0 ? 1 : 0));
    if (distance > 0) size = put(bytes, size, distance);
    size = put(bytes, size, number);
  }
  const from = slabs.keep(bytes, size);
  return {
    slab: slabs.current,
    from,
    to: from + size,
    children: children?.slice() ?? NO_CHILDREN,
    first,
    last,
    height: 0,
  };
}

/** Calls `visit` for each event of a chunk. */
export function unpack(
  { slab, from, to }: Content,
  visit: (mark: number, distance: number, number: number) => void,
): void {
  let at = from;
  const next = (): number => {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = (slab as Uint8Array)[at++];
      number |= (byte & 127) << shift;
      if (byte < 128) return number;
    }
  };
  while (at < to) {
    const head = next();
    visit(head >> 1, head & 1 ? next() : 0, next());
  }
}
