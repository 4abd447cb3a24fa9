// A callback that judges a value decides the parse. That value must be whole, and may tell it where it stands.
import type { Tap } from "@pairsec/core/graph";
import { noteExamined } from "./examined.ts";
import { tape } from "./tape.ts";

export const SPANNED: Tap = {
  leave(_: number, start: number): void {
    if (start > tape.lastSpan) tape.lastSpan = start;
  },
};

/** An offset depends on all the text before it. */
function noteOffsets(_: number, start: number, end: number): void {
  if (tape.lastSpan >= start) noteExamined(0, end);
}

export const JUDGED_BLINDLY: Tap = { leave: noteOffsets };

/** A jump inside the part would have left items out of its value. */
export const JUDGED: Tap = {
  leave(mark: number, start: number, end: number): void {
    noteOffsets(mark, start, end);
    if (tape.lastJump > start) tape.reading.judged(start, end);
  },
};
