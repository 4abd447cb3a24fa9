// What a language skips.
import { eof, GrammarError, newline, rest, takeWhile } from "@pairsec/core";
import {
  altNode,
  gapNode,
  layoutNode,
  lookNode,
  repeatNode,
  seqNode,
  succeedNode,
} from "@pairsec/core/build";
import { type Node, nodeOf, type SlotKey } from "@pairsec/core/graph";
import { matchRegex } from "@pairsec/core/regex";

export interface Trivia {
  readonly space: Node | undefined;
  readonly comments: readonly Node[];
}

function loop(inner: Node, min: number = 0): Node {
  return repeatNode(inner, { min, max: Infinity });
}

/** What is skipped after a token. `comment` is the choice among the comments, if there are any. */
export function skipperOf(
  space: Node | undefined,
  comment: Node | undefined,
  breaks: "kept" | "added" | "as space has it",
): Node {
  if (space && mayBeEmpty(space))
    throw new GrammarError(
      "language: space can match nothing; make it one or more characters, as /\\s+/ is",
    );
  if (space?.kind === "regex" && breaks === "kept" && matchRegex(space.pattern, "\n", 0) > 0)
    throw new GrammarError(
      "language: with lines, space must not match a line break; use /[ \\t]+/",
    );
  const white = breaks === "kept" ? /[^\S\r\n]/ : /\s/;
  if (!space && !comment) return gapNode(nodeOf(takeWhile(white)), true);
  const pieces = [
    space ?? nodeOf(takeWhile(white, { min: 1 })),
    ...(space && breaks === "added" ? [nodeOf(newline)] : []),
    ...(comment ? [comment] : []),
  ];
  return gapNode(loop(pieces.length > 1 ? altNode(pieces) : pieces[0]), true);
}

function mayBeEmpty(node: Node): boolean {
  if (node.kind === "regex") return matchRegex(node.pattern, "", 0) === 0;
  if (node.kind === "chars" || node.kind === "repeat") return node.min === 0;
  return (node.kind === "gap" || node.kind === "label") && mayBeEmpty(node.inner);
}

/** The gaps of a language with lines. */
export interface LineGaps {
  /** The blank and comment lines before its first token. */
  readonly start: Node;
  /** What `lineEnd` is. */
  readonly end: Node;
}

export function lineGapsOf(skipper: Node, margin: SlotKey): LineGaps {
  const blanks = nodeOf(takeWhile(/[ \t]/));
  const line = seqNode([nodeOf(newline), layoutNode("indent", blanks, margin), skipper]);
  const start = gapNode(seqNode([layoutNode("start", blanks, margin), skipper, loop(line)]), true);
  const breaks = { ...gapNode(loop(line, 1), true), endsLine: true };
  const lines = seqNode([breaks, succeedNode(undefined)], 1);
  return { start, end: altNode([lines, nodeOf(eof)]) };
}

/** What the search of a recovery passes over whole. A comment that is left open takes all the rest. */
export function commentOr(other: Node | undefined, comment: Node): Node {
  const isOpen = lookNode(altNode([comment, succeedNode(undefined)]), true);
  return altNode([seqNode([isOpen, nodeOf(rest)]), comment, ...(other ? [other] : [])]);
}
