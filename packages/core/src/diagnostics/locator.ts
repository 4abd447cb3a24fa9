import { type Input, sourceOf } from "../graph/input.ts";
import { firstWhere } from "../graph/offsets.ts";
import type { Position } from "../graph/result.ts";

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
export function locator(input: Input): (offset: number) => Position {
  const source = sourceOf(input);
  const starts = [0];
  const lineBreak = /\r\n?|\n/g;
  let more = typeof source === "string";
  return (offset: number): Position => {
    while (more && lineBreak.lastIndex <= offset) {
      more = lineBreak.test(source as string);
      if (more) starts.push(lineBreak.lastIndex);
    }
    const line = firstWhere(starts.length, (index: number): boolean => starts[index] > offset) || 1;
    return { line, column: offset - starts[line - 1] + 1 };
  };
}
