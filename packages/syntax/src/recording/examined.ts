// What a leaf examined. Each notes the end of its match, and most look only a little beyond that, or beyond
// their start: the grammar's slack covers those. The others have taps of their own.

import type { Position } from "@pairsec/core";
import {
  hasUnit,
  type Node,
  type RegexNode,
  sharpFirstOf,
  type Tap,
  WIDE,
} from "@pairsec/core/graph";
import { type Outside, valueIn } from "@pairsec/core/layers";
import { meetsEnd, overshootOf, probeOf, SENTINEL } from "@pairsec/core/regex";
import { noteMatch, tape } from "./tape.ts";

/** A character may take two units, and a keyword looks at the one after it. */
export const LEAST_SLACK = 4;
/** A regex that may look further than this is asked how far it did. */
const MOST_SLACK = 64;

/** Notes that a step has examined the text from `start` to `end`, either of which may be outside it. */
export function noteExamined(start: number, end: number): void {
  tape.low = Math.min(tape.low, Math.max(start, 0));
  noteMatch(start, Math.min(end, tape.reading.text.length));
}

function before(note: (pos: number) => void): Tap {
  return {
    enter(pos: number): number {
      note(pos);
      return 0;
    },
  };
}

/** How far `leaf` may look outside its match; or else the tap that notes how far it did. */
export function examinerOf(leaf: Node): number | Tap {
  switch (leaf.kind) {
    case "literal":
      return 2 * leaf.text.length;
    case "chars":
      return 2 * leaf.min;
    case "regex": {
      const { ahead, behind } = overshootOf(leaf.pattern);
      if (behind > MOST_SLACK) return opaque(Infinity);
      return ahead > MOST_SLACK ? probing(leaf, behind) : Math.max(ahead, behind);
    }
    case "primitive":
      return opaque(leaf.lookahead ?? Infinity);
    case "held":
      return before((pos) =>
        noteExamined(pos, pos + 2 * String(valueIn(tape.reading.run.slots, leaf.slot)).length),
      );
    case "until":
      return {
        enter: (pos: number): number => pos,
        undo: (pos: number): void => noteExamined(pos, Infinity),
      };
    default:
      return 0;
  }
}

/** For a matcher that may look back as far as it likes, and `lookahead` past its start and its end. */
function opaque(lookahead: number): Tap {
  return {
    ...before((pos: number): void => noteExamined(0, pos + lookahead)),
    leave: (_: number, __: number, end: number): void => noteExamined(0, end + lookahead),
  };
}

/** Asks as a stream does, of ever longer pieces of the text, whether the regex meets their end. */
function probing(node: RegexNode, behind: number): Tap {
  const probe = probeOf(node.pattern);
  const { units, empty } = sharpFirstOf(node);
  const starts = Array.from({ length: WIDE + 1 }, (_, unit) => empty || hasUnit(units, unit));
  return before((pos: number): void => {
    const { text } = tape.reading;
    if (pos >= text.length || !starts[Math.min(text.charCodeAt(pos), WIDE)]) return;
    // The two more units keep `^` and half a character from seeing the cut.
    const from = Math.max(pos - behind - 2, 0);
    let end = pos;
    for (let size = MOST_SLACK / 2; end < text.length; size *= 2) {
      end = pos + size + ((text.codePointAt(pos + size - 1) ?? 0) > 0xffff ? 1 : 0);
      if (!meetsEnd(probe, text.slice(from, end) + SENTINEL, pos - from)) break;
    }
    noteExamined(from, end);
  });
}

/** Learns what layout looks back at, as the view of a stream does. The text is whole, and a regex has a tap of its own. */
export const OUTSIDE: Outside = {
  offset: 0,
  noteBehind(from: number, pos: number): void {
    const { text } = tape.reading;
    let start = from;
    while (text[start - 1] === " " || text[start - 1] === "\t") start--;
    noteExamined(start, pos);
  },
  // An error is placed once its offsets have been led back to the original.
  locate: (): Position => ({ line: 1, column: 1 }),
  noteEnd(): void {},
  noteRegex(): void {},
  noteSuggestion(): void {},
  saveWindow(): void {},
  restoreWindow(): void {},
};
