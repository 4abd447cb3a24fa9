import { type Input, sourceOf, type Tokens } from "../graph/input.ts";
import type { Position } from "../graph/result.ts";
import { firstWhere } from "../run/offsets.ts";

/**
 * Makes a function from an offset in `input` to its line and column, both from 1.
 *
 * LF, CRLF and CR each end a line, and bytes have one line. The input is indexed once, as far as
 * it is asked about.
 *
 * @example
 * ```ts
 * const locate = locator("one\r\ntwo");
 * locate(6); // => { line: 2, column: 2 }
 * ```
 */
export function locator(input: string | Uint8Array | Tokens): (offset: number) => Position {
  const source = sourceOf(input);
  const starts = [0];
  const lineBreak = /\r(?!\n)|\n/g;
  /** Every line that starts up to this offset is in `starts`. */
  let indexed = 0;
  return (offset: number): Position => {
    if (typeof source === "string" && offset > indexed) {
      // One more unit tells a CR from a CRLF. The search must go no further: a line may be huge.
      const head = source.slice(0, offset + 1);
      lineBreak.lastIndex = indexed;
      while (lineBreak.test(head) && lineBreak.lastIndex <= offset)
        starts.push(lineBreak.lastIndex);
      indexed = Math.floor(offset);
    }
    const line = firstWhere(starts.length, (index: number): boolean => starts[index] > offset) || 1;
    return { line, column: offset - starts[line - 1] + 1 };
  };
}

interface Index {
  source: string;
  readonly locate: (offset: number) => Position;
}

const MOST_SHARED = 4;

/** The indexes of the texts last asked about, latest first. Held weakly, so it keeps no text for long. */
let shared: WeakRef<Index[]> | undefined;

/**
 * A `locator` for a parse that begins in the middle of its input. Such parses come many to a text,
 * and each failure would otherwise count the lines from the top.
 */
export function sharedLocator(input: Input): (offset: number) => Position {
  const source = sourceOf(input);
  if (typeof source !== "string" || typeof WeakRef !== "function") return locator(input);
  let indexes = shared?.deref();
  if (!indexes) {
    indexes = [];
    shared = new WeakRef(indexes);
  }
  const place = indexes.findIndex((index) => index.source === source);
  const [index] = place < 0 ? [{ source, locate: locator(source) }] : indexes.splice(place, 1);
  // An equal text that is another string takes a pass to compare, and the same string does not.
  index.source = source;
  if (indexes.unshift(index) > MOST_SHARED) indexes.pop();
  return index.locate;
}
