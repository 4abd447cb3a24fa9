import type { Edit, SyntaxTree } from "@pairsec/syntax";
import { type Insides, insidesOf, type Piece, pieceOf } from "@pairsec/syntax/insides";
import type { Log } from "./callbacks.ts";

/** One version of a text, with its tree; or else with what a callback of the grammar threw. */
export class Reading {
  readonly text: string;
  readonly tree: SyntaxTree | undefined;
  readonly thrown: unknown;
  private readonly insides: Insides | undefined;
  private readonly parse: (text: string) => SyntaxTree;

  /** `old` is the tree that `edits` lead here from. */
  constructor(
    parse: (text: string) => SyntaxTree,
    text: string,
    old?: SyntaxTree,
    edits: readonly Edit[] = [],
  ) {
    this.parse = parse;
    try {
      this.tree = old ? old.edit(edits) : parse(text);
      this.insides = insidesOf(this.tree);
    } catch (error) {
      this.thrown = error;
    }
    this.text = this.tree?.text ?? text;
  }

  slice(start: number, end: number): string {
    return (this.insides ?? this.text).slice(start, end);
  }

  /** `edits` are in order. */
  edited(edits: readonly Edit[]): Reading {
    if (!edits.length) return this;
    let [text, pos] = ["", 0];
    for (const edit of edits) {
      text += this.slice(pos, edit.start) + edit.text;
      pos = edit.end;
    }
    return new Reading(this.parse, text + this.slice(pos, this.text.length), this.tree, edits);
  }

  /** The edit that puts `text` in place of a stretch, less all that is alike at either end. There is none if all is. */
  difference(start: number, end: number, text: string): Edit[] {
    const old = this.slice(start, end);
    if (old === text) return [];
    const most = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    for (let step = 4096; step >= 1; step /= 16)
      while (head + step <= most && old.slice(head, head + step) === text.slice(head, head + step))
        head += step;
    const ending = (of: string, size: number): string =>
      of.slice(of.length - tail - size, of.length - tail);
    for (let step = 4096; step >= 1; step /= 16)
      while (head + tail + step <= most && ending(old, step) === ending(text, step)) tail += step;
    return [{ start: start + head, end: end - tail, text: text.slice(head, text.length - tail) }];
  }

  /** What could come next at `cursor`, once `added` has been typed there. Callbacks are given that text too, and may throw. */
  nextAt(cursor: number, added: string, log: Log): ReturnType<Insides["nextAt"]> {
    try {
      if (this.insides) return this.insides.nextAt(cursor, added);
    } catch (error) {
      log(error);
    }
    return { offers: [], dues: [] };
  }

  /** The root, and the function that gives the children of a piece. With no tree, all the text is skipped. */
  open(): [root: Piece, childrenOf: (parent: Piece) => Piece[]] {
    const all = { start: 0, end: this.text.length };
    return (
      this.insides?.open() ?? [
        pieceOf("branch", { ...all, kind: "root" }),
        () => [pieceOf("skipped", { ...all, kind: "skipped" })],
      ]
    );
  }
}
