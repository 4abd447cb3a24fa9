import type { Position } from "@pairsec/core";
import type { Content } from "./content.ts";

export const ORIGIN: Position = { line: 1, column: 1 };

/** Where `relative`, a position in a part of the input, lies if that part begins at `base`. */
export function within(base: Position, { line, column }: Position): Position {
  return { line: base.line + line - 1, column: line > 1 ? column : base.column + column - 1 };
}

/** The position of offset `end` in `content`, which begins at `base`. It builds no index. */
export function advance(base: Position, content: Content, end: number): Position {
  let line = 1;
  let lineStart = 0;
  if (typeof content === "string") {
    for (const mark of "\n\r") {
      for (
        let at = content.indexOf(mark);
        at >= 0 && at < end;
        at = content.indexOf(mark, at + 1)
      ) {
        // A CRLF counts at its LF, even when `end` lies between the two.
        if (mark === "\r" && content[at + 1] === "\n") continue;
        line++;
        lineStart = Math.max(lineStart, at + 1);
      }
    }
  }
  return within(base, { line, column: end - lineStart + 1 });
}
