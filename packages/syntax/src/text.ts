import { firstWhere } from "@pairsec/core/layers";
import type { Edit } from "./edits.ts";

/** After so many edits, a text is joined. */
const MOST_PIECES = 256;

/**
 * A text that is being edited, as pieces of other strings. To read one unit of a string that was made by joining
 * others copies all of it, which for a long text takes longer than all the rest of an edit.
 */
export class Text {
  readonly length: number;
  private pieces: readonly string[];
  /** Where each piece ends. */
  private ends: readonly number[];

  constructor(pieces: readonly string[]) {
    let end = 0;
    this.pieces = pieces;
    this.ends = pieces.map(({ length }) => (end += length));
    this.length = end;
  }

  slice(start: number, end: number): string {
    if (this.pieces.length === 1) return this.pieces[0].slice(start, end);
    return this.piecesIn(start, end).reduce((all, piece) => all + piece, "");
  }

  /** All of it, to be read. It is then one piece. */
  joined(): string {
    this.pieces = [this.slice(0, this.length)];
    this.ends = [this.length];
    return this.pieces[0];
  }

  /** `edits` are in order. */
  edited(edits: readonly Edit[]): Text {
    if (!edits.length) return this;
    const pieces = edits.flatMap(({ start, text }, index) => [
      ...this.piecesIn(index && edits[index - 1].end, start),
      text,
    ]);
    const text = new Text(
      pieces.concat(this.piecesIn(edits[edits.length - 1].end, this.length)).filter(Boolean),
    );
    if (text.pieces.length > MOST_PIECES) text.joined();
    return text;
  }

  private piecesIn(start: number, end: number): string[] {
    const { pieces, ends } = this;
    const found: string[] = [];
    for (
      let index = firstWhere(ends.length, (at) => ends[at] > start);
      index < ends.length;
      index++
    ) {
      const from = ends[index] - pieces[index].length;
      if (from >= end) break;
      found.push(pieces[index].slice(Math.max(start - from, 0), end - from));
    }
    return found;
  }
}
