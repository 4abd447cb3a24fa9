import {
  alt,
  chain,
  cut,
  eof,
  many,
  not,
  optional,
  type Parser,
  preceded,
  rule,
  seq,
  terminated,
} from "pairsec";
import { margin } from "./margin.ts";

const MISALIGNED =
  "this line is indented like none of the lines that enclose it; check its spaces and tabs";

/**
 * Matches lines that are indented alike, each with the block that is indented under it, and yields
 * what `build` makes of each. `line` must also consume the white space up to the next line's text.
 *
 * Margins are compared as text, so a tab is never guessed to be worth some number of spaces.
 */
export function block<L, T>(line: Parser<L>, build: (line: L, children: T[]) => T): Parser<T[]> {
  // The rule lets a block hold blocks, and makes `maxDepth` count them.
  const self: Parser<T[]> = rule("block", () =>
    // The first line's margin decides how the rest is read.
    chain(margin, (own) => {
      const aligned = margin.filter((next) => next === own, MISALIGNED);
      const deeper = margin.filter((next) => next !== own && next.startsWith(own), MISALIGNED);
      const item = seq(line, optional(preceded(deeper, self))).map(([head, children = []]) =>
        build(head, children),
      );
      // A bad line at this margin is this block's error: the blocks around it would blame the margin.
      const end = cut(alt(eof, not(aligned)).label("end of input"));
      return terminated(many(preceded(aligned, item)), end);
    }),
  );
  return self;
}
