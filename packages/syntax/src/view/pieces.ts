// A tree as an editor takes it: without its space and its empty branches, and with each chunk still whole, so that what
// was made of that for an earlier text can be used again.
import type { Range } from "../edits.ts";
import type { Mark } from "../grammar/marks.ts";
import { type Leaf, leavesBetween, leavesOf, type Role, type Texts } from "./leaves.ts";
import { type Opened, partsIn } from "./opened.ts";
import type { Part } from "./parts.ts";

export interface Piece extends Range {
  /** A `run` stands for some of the children of the branch around it. */
  readonly role: Exclude<Role, "space"> | "run";
  readonly kind: string;
  readonly field: string | undefined;
  /** Whether it is a literal token, or the branch of a rule. */
  readonly isLiteral: boolean;
  readonly isRule: boolean;
  /** Runs that have one key and one field hold the same, in whichever tree they stand. One with a fix in it has none. */
  readonly key: object | undefined;
  readonly part: Part | undefined;
}

export function pieceOf(
  role: Piece["role"],
  { kind, start, end }: Omit<Leaf, "role">,
  part?: Part,
  key?: object,
): Piece {
  const mark = part?.source as Mark | undefined;
  const isLiteral = mark?.role === "token" && mark.isLiteral;
  const field = part?.field ?? undefined;
  return { role, kind, field, start, end, isLiteral, isRule: mark?.role === "rule", key, part };
}

/** The children of a branch or a run. */
export function piecesIn(texts: Texts, parent: Piece): Piece[] {
  const { fixes } = texts;
  const own = parent.part as Part;
  const pieces: Piece[] = [];
  const addLeaves = (leaves: readonly Leaf[], part?: Part): void => {
    for (const leaf of leaves)
      if (leaf.role !== "space")
        pieces.push(pieceOf(leaf.role, leaf, leaf.role === "skipped" ? undefined : part));
  };
  /** Where the last part ends, in the fixed text and in the original. */
  let [fixedEnd, end] = [own.start, parent.start];
  const addGap = (fixedStart: number, start: number): void => {
    if (fixedStart > fixedEnd || start > end)
      addLeaves(
        leavesBetween(texts, { start: fixedEnd, end: fixedStart }, { start: end, end: start }),
      );
  };
  for (const part of own.role === "chunk" ? partsIn(own) : own.parts) {
    if (part.start === part.end) continue;
    const place = fixes.traced({ kind: part.kind, start: part.start, end: part.end });
    addGap(part.start, place.start);
    if (part.role === "token") addLeaves(leavesOf(texts, part as Leaf), part);
    else if (part.role === "branch") pieces.push(pieceOf("branch", place, part));
    else {
      const isIntact = !fixes.within(part.start, part.end).length;
      const { chunk } = (part.source as Opened).placed;
      pieces.push(pieceOf("run", place, part, isIntact ? chunk : undefined));
    }
    [fixedEnd, end] = [part.end, place.end];
  }
  addGap(own.end, parent.end);
  return pieces;
}
