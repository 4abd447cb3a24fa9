import { alt, type Diagnostic, eof, many, newline, type Parser, seq } from "pairsec";
import { checkDecoded, InputError } from "../support/index.ts";
import { row } from "./grammar.ts";

/** In characters. A quote that is never closed is then reported before it fills a small heap. */
export const LONGEST_ROW = 24_000_000;

/** How a file is written. */
export interface Dialect {
  readonly separator: string;
  readonly quotes: boolean;
  /** How many lines stand above the table. */
  readonly skip: number;
}

/** The item to stream. The skipped lines, whatever is in them, come as one row with no cells. */
export function itemOf({ separator, quotes, skip }: Dialect): Parser<string[]> {
  if (!skip) return row(separator, quotes);
  const line = seq(/[^\r\n]*/, alt(newline, eof));
  // `^` matches at the start of the stream only.
  const skipped = seq(/^/, many(alt(newline, seq(/[^\r\n]/, line)), { max: skip }));
  return alt(skipped.as<string[]>([]), row(separator, quotes));
}

/** How many lines an item took. */
export function linesIn(cells: readonly string[], { skip }: Dialect): number {
  let lines = cells.length ? 1 : skip;
  for (const cell of cells) if (/[\r\n]/.test(cell)) lines += cell.split(/\r\n?|\n/).length - 1;
  return lines;
}

/** Whether a row is a blank line, or what a spreadsheet writes for an empty row. */
export function isEmpty(cells: readonly string[]): boolean {
  return cells.length === 1 ? !cells[0].trim() : filledWidth(cells) === 0;
}

/** The number of cells, but for empty ones at the end. */
export function filledWidth(cells: readonly string[]): number {
  let width = cells.length;
  while (width && !cells[width - 1]) width--;
  return width;
}

export function cellCount(count: number): string {
  return `${count} ${count === 1 ? "cell" : "cells"}`;
}

/** What is wrong with a line of the input called `name`. */
export function fault(name: string, line: number, message: string): InputError {
  return new InputError(`${name}: line ${line}: ${message}`);
}

/** The grammar accepts any text, but for a quote that is left open. */
export function parseFault(name: string, error: Diagnostic): InputError {
  checkDecoded(name, error);
  const cause =
    error.kind === "limit"
      ? `this row has over ${LONGEST_ROW} characters, perhaps because a quote is never closed`
      : `${error.message} (it opens at column ${error.column})`;
  const cure =
    'close it and write any quote inside as "", or use --no-quotes if quotes are plain text';
  return fault(name, error.line, `${cause}; ${cure}`);
}
