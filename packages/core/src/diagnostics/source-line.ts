import type { Diagnostic } from "../graph/result.ts";
import { firstWhere } from "../run/offsets.ts";
import { type Cell, cellCutter } from "./cells.ts";

/** Rows of source, and the terminal columns to mark under the last. */
export interface Snippet {
  readonly rows: readonly { readonly margin: string; readonly text: string }[];
  readonly indent: number;
  readonly width: number;
}

/** The terminal columns that a line may take, and those of them kept for what follows the caret. */
const COLUMNS = 100;
const COLUMNS_AFTER = 30;
/** Enough code units to fill the columns, without reading all of a huge line. */
const REACH = 1000;

/** Makes the function that shows the line on which an error starts, cut to fit around it. */
export function sourceLines(source: string): (error: Diagnostic) => Snippet {
  const cut = cellCutter(source);
  const isBreak = (at: number): boolean => source[at] === "\n" || source[at] === "\r";
  let stretch = { from: 0, to: 0, cells: [] as Cell[] };

  /** The stretches of a long line begin and end at multiples of `REACH`, so that errors share them. */
  const cellsAround = (start: number): Cell[] => {
    const block = start - (start % REACH);
    const [least, most] = [Math.max(block - REACH, 0), Math.min(block + 2 * REACH, source.length)];
    const isWithin = start >= stretch.from && start <= stretch.to;
    let from = isWithin ? Math.max(stretch.from, least) : start;
    let to = isWithin ? Math.min(stretch.to, most) : start;
    while (from > least && !isBreak(from - 1)) from--;
    while (to < most && !isBreak(to)) to++;
    if (from !== stretch.from || to !== stretch.to) stretch = { from, to, cells: cut(from, to) };
    return stretch.cells;
  };

  return (error: Diagnostic): Snippet => {
    let start = Math.min(error.start, source.length);
    if (source[start] === "\n" && source[start - 1] === "\r") start--;
    const cells = cellsAround(start);
    const caret = firstWhere(cells.length, (index: number): boolean => cells[index].end > start);
    const near = fitting(cells, caret, 1, COLUMNS_AFTER);
    const roomAfter = caret + near.length < cells.length ? COLUMNS_AFTER : widthOf(near);
    const before = fitting(cells, caret - 1, -1, COLUMNS - roomAfter).reverse();
    const after = fitting(cells, caret, 1, COLUMNS - widthOf(before));

    const head = before.length < caret ? "…" : "";
    const tail = caret + after.length < cells.length ? "…" : "";
    const marked = after.filter((cell, index) => index === 0 || cell.end <= error.end);
    return {
      rows: [{ margin: String(error.line), text: head + textOf(before) + textOf(after) + tail }],
      indent: head.length + widthOf(before),
      width: Math.max(widthOf(marked), 1),
    };
  };
}

function widthOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, cell) => sum + cell.width, 0);
}

function textOf(cells: readonly Cell[]): string {
  return cells.reduce((text, cell) => text + cell.text, "");
}

/** As many of `cells` as fit in `columns`, from `first` on in the given direction. */
function fitting(
  cells: readonly Cell[],
  first: number,
  direction: 1 | -1,
  columns: number,
): Cell[] {
  const taken: Cell[] = [];
  let used = 0;
  for (let index = first; index >= 0 && index < cells.length; index += direction) {
    used += cells[index].width;
    if (used > columns) break;
    taken.push(cells[index]);
  }
  return taken;
}
