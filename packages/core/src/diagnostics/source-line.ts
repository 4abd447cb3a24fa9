import stringWidth from "string-width";
import type { Diagnostic } from "../graph/result.ts";
import { escapeControls } from "./quote.ts";

/** Rows of source, and the terminal columns to mark under the last. */
export interface Snippet {
  readonly rows: readonly { readonly margin: string; readonly text: string }[];
  readonly indent: number;
  readonly width: number;
}

/** The terminal columns that a line may take, and those of them kept for what follows the caret. */
const COLUMNS = 100;
const COLUMNS_AFTER = 30;
const TAB_STOP = 4;
/** Enough code units to fill the columns, without reading all of a huge line. */
const REACH = 1000;

/** What a reader sees as one character, as it is to be shown. */
interface Cell {
  readonly text: string;
  readonly width: number;
  /** The offset just after it. */
  readonly end: number;
}

/** The line on which `error` starts, cut to fit around it. */
export function sourceLine(source: string, error: Diagnostic): Snippet {
  let start = Math.min(error.start, source.length);
  if (source[start] === "\n" && source[start - 1] === "\r") start--;
  const isBreak = (at: number): boolean => source[at] === "\n" || source[at] === "\r";
  let from = start;
  let to = start;
  while (from > 0 && start - from < REACH && !isBreak(from - 1)) from--;
  while (to < source.length && to - start < REACH && !isBreak(to)) to++;

  const cells = cellsOf(source.slice(from, to), from);
  const caret = cells.filter((cell) => cell.end <= start).length;
  const roomAfter = Math.min(widthOf(cells.slice(caret)), COLUMNS_AFTER);
  const before = fitting(cells.slice(0, caret).reverse(), COLUMNS - roomAfter).reverse();
  const after = fitting(cells.slice(caret), COLUMNS - widthOf(before));

  const head = before.length < caret ? "…" : "";
  const tail = caret + after.length < cells.length ? "…" : "";
  const text = head + [...before, ...after].map((cell) => cell.text).join("") + tail;
  const marked = after.filter((cell, index) => index === 0 || cell.end <= error.end);
  return {
    rows: [{ margin: String(error.line), text }],
    indent: head.length + widthOf(before),
    width: Math.max(widthOf(marked), 1),
  };
}

function cellsOf(line: string, offset: number): Cell[] {
  const cells: Cell[] = [];
  let column = 0;
  for (const { segment, index } of new Intl.Segmenter().segment(line)) {
    // Inside a cluster, a joiner or a tag is part of an emoji or a letter, and does no harm.
    let text = /^[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u.test(segment)
      ? escapeControls(segment)
      : segment;
    // Terminals disagree about tabs, so they become spaces.
    if (segment === "\t") text = " ".repeat(TAB_STOP - (column % TAB_STOP));
    const width = stringWidth(text);
    cells.push({ text, width, end: offset + index + segment.length });
    column += width;
  }
  return cells;
}

function widthOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, cell) => sum + cell.width, 0);
}

/** The longest start of `cells` that fits in `columns`. */
function fitting(cells: readonly Cell[], columns: number): Cell[] {
  let used = 0;
  return cells.filter((cell: Cell): boolean => {
    used += cell.width;
    return used <= columns;
  });
}
