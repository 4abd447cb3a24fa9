import type { Ranked } from "@pairsec/core/graph";
import { firstWhere } from "@pairsec/core/layers";
import { matchRegex } from "@pairsec/core/regex";
import { childrenOf, endOf, type Placed } from "../chunks/chunk.ts";
import { unpack } from "../chunks/pack.ts";
import type { Range } from "../edits.ts";
import type { Mark, TokenMark } from "../grammar/marks.ts";
import type { Text } from "../text.ts";
import { branchOf, keyed, NO_PARTS, type Part, resolved } from "./parts.ts";

interface Contents {
  readonly parts: Part[];
  readonly comments: readonly Range[];
  readonly children: readonly Opened[];
}

/** A chunk where it stands in one tree. It is unpacked when first looked into. */
export class Opened implements Range {
  readonly start: number;
  readonly end: number;
  readonly placed: Placed;
  private readonly marks: readonly Mark[];
  private readonly text: Text;
  private unpacked: Contents | undefined = undefined;

  /** `text` is the fixed one. */
  constructor(placed: Placed, marks: readonly Mark[], text: Text) {
    this.start = placed.start;
    this.end = endOf(placed);
    this.placed = placed;
    this.marks = marks;
    this.text = text;
  }

  /** The parts at its top. They are the caller's to change, so only one may ask. */
  get parts(): Part[] {
    return this.contents.parts;
  }

  /** The comments from `start` to `end`, in order. */
  commentsIn(start: number, end: number): Range[] {
    const overlapping = <T extends Range>(row: readonly T[]): T[] =>
      row.slice(
        firstWhere(row.length, (index) => row[index].end > start),
        firstWhere(row.length, (index) => row[index].start >= end),
      );
    const [found, open]: [Range[], Opened[]] = [[], [this]];
    for (const { contents } of open) {
      for (const comment of overlapping(contents.comments)) found.push(comment);
      for (const child of overlapping(contents.children)) open.push(child);
    }
    return found.sort((a, b) => a.start - b.start);
  }

  private get contents(): Contents {
    this.unpacked ??= this.unpack();
    return this.unpacked;
  }

  /** What stands for it among the parts of a branch. Only with a token does it have a place of its own there. */
  private standIns(): Part[] {
    const { first, last } = this.placed.chunk;
    if (first < 0) return this.parts;
    const [start, end] = [this.start + first, this.start + last];
    return [
      { role: "chunk", kind: "", field: undefined, start, end, parts: NO_PARTS, source: this },
    ];
  }

  private unpack(): Contents {
    const { marks, text } = this;
    const { chunk } = this.placed;
    const children = childrenOf(this.placed).map((child) => new Opened(child, marks, text));
    const comments: Range[] = [];
    if (!chunk.slab)
      return { parts: children.flatMap((child) => child.standIns()), comments, children };

    const parts: Part[] = [];
    /** For each event so far, how many parts and comments stood before all that it holds. */
    const [heights, commentsBefore]: number[][] = [[], []];
    let [pos, nextChild] = [this.start, 0];
    const add = (more: readonly Part[]): void => {
      for (const part of more) parts.push(part);
    };
    unpack(chunk, (number: number, distance: number, size: number): void => {
      const mark = marks[number];
      const start = pos + distance;
      for (let count = mark.role === "chunk" ? size : 1; count > 0; count--) {
        heights.push(parts.length);
        commentsBefore.push(comments.length);
      }
      if (mark.role === "chunk") {
        add(children[nextChild].standIns());
        pos = children[nextChild++].end;
      } else if (mark.role === "token") {
        pos = start + size;
        const kind = mark.kind ?? literalOf(mark, text.slice(start, pos));
        parts.push({
          role: "token",
          kind,
          field: mark.field,
          start,
          end: pos,
          parts: NO_PARTS,
          source: mark,
        });
      } else if (mark.role === "comment" || mark.role === "aside") {
        pos = start + size;
        const range = mark.role === "aside" ? trimmed(text, start, pos) : { start, end: pos };
        if (range.end > range.start) comments.push(range);
      } else if (mark.role !== "round") {
        const first = heights.length - 1 - size;
        add(
          held(mark, parts.splice(heights[first]), comments[commentsBefore[first]]?.start ?? start),
        );
      }
    });
    // Where a text could not be read to its end, an expression may have been left open.
    return {
      parts: parts.flatMap((part) => (part.role === "sign" ? part.parts : part)),
      comments,
      children,
    };
  }
}

/** What a branch or a group makes of its parts. */
function held(mark: Mark, parts: Part[], at: number): Part[] {
  switch (mark.role) {
    case "field":
      return keyed(parts, mark.field);
    case "expression":
      return resolved(parts);
    case "sign":
      return [{ ...branchOf("", parts, at), role: "sign", source: mark.operator as Ranked }];
    case "rule": {
      let own = parts;
      while (own.length === 1 && own[0].role === "chunk") own = partsIn(own[0]);
      if (own.length === 1 && own[0].role === "branch") return own;
      return [Object.assign(branchOf(mark.kind, own, at), { source: mark })];
    }
    default:
      return [branchOf((mark as Mark & { kind: string }).kind, parts, at)];
  }
}

/** The parts that the part for a chunk stands for. */
export function partsIn({ source, field }: Part): Part[] {
  return keyed((source as Opened).parts, field);
}

/** The text of the literal that matched `text`. */
function literalOf({ folded }: TokenMark, text: string): string {
  return (
    folded.find(({ pattern }) => matchRegex(pattern as RegExp, text, 0) === text.length)?.text ??
    text
  );
}

function trimmed(text: Text, start: number, end: number): Range {
  const rest = text.slice(start, end).trimStart();
  return { start: end - rest.length, end: end - rest.length + rest.trimEnd().length };
}
