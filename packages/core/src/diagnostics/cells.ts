import stringWidth from "string-width";
import { escapeControls } from "../text/quote.ts";

/** What a reader sees as one character, as it is to be shown. */
export interface Cell {
  readonly text: string;
  /** In terminal columns. */
  readonly width: number;
  /** The offset just after it. */
  readonly end: number;
}

const TAB_STOP = 4;

/** Segmenting costs each cluster a pass over the whole string in some engines, so it gets this much. */
const PIECE = 128;

let segmenter: Intl.Segmenter | undefined;

/** Makes the function that cuts a stretch of one line of `source` into cells. */
export function cellCutter(source: string): (from: number, to: number) => Cell[] {
  const widths = new Map<string, number>();
  const widthOf = (text: string): number => {
    if (!widths.has(text)) widths.set(text, stringWidth(text));
    return widths.get(text) as number;
  };

  return (from: number, to: number): Cell[] => {
    const cells: Cell[] = [];
    let column = 0;
    const add = (text: string, width: number, length: number): void => {
      from += length;
      column += width;
      cells.push({ text, width, end: from });
    };
    while (from < to) {
      const unit = source.charCodeAt(from);
      // No ASCII character joins the one before it.
      if (unit >= 32 && unit < 127 && !(source.charCodeAt(from + 1) > 127)) add(source[from], 1, 1);
      else {
        for (const cluster of clustersAt(source, from, to)) {
          const text = shown(cluster, column);
          add(text, widthOf(text), cluster.length);
        }
      }
    }
    return cells;
  };
}

/** One or more whole grapheme clusters, from `from` on. */
function clustersAt(source: string, from: number, to: number): string[] {
  segmenter ??= new Intl.Segmenter();
  for (let size = PIECE; ; size *= 2) {
    let end = Math.min(from + size, to);
    if (end < to && (source.codePointAt(end - 1) as number) > 0xffff) end++;
    const clusters = Array.from(
      segmenter.segment(source.slice(from, end)),
      ({ segment }) => segment,
    );
    // The last may go on in the next piece.
    if (end < to) clusters.pop();
    if (clusters.length) return clusters;
  }
}

function shown(cluster: string, column: number): string {
  // Terminals disagree about tabs, so they become spaces.
  if (cluster === "\t") return " ".repeat(TAB_STOP - (column % TAB_STOP));
  // Inside a cluster, a joiner or a tag is part of an emoji or a letter, and does no harm.
  return /^[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u.test(cluster) ? escapeControls(cluster) : cluster;
}
