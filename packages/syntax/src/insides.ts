// What editors need of a grammar and of a tree, beyond what users see.
import { nextAt } from "./completing/next.ts";
import type { Found } from "./completing/pass.ts";
import { type SyntaxTree, Tree } from "./tree.ts";
import { type Piece, pieceOf, piecesIn } from "./view/pieces.ts";
import { openRoot } from "./view/root.ts";

export type { Range } from "./edits.ts";
export { Fixes } from "./fixes.ts";
export { type Grammar, grammarOf, textNodeOf } from "./grammar/grammar.ts";
export { isToken, literalsOf } from "./grammar/tokens.ts";
export { sampleOf } from "./search/samples.ts";
export { unlessThrown } from "./search/unless-thrown.ts";
export { type Piece, pieceOf } from "./view/pieces.ts";

export interface Insides {
  /** A part of the text, for which the whole is not joined. */
  slice(start: number, end: number): string;
  /** The root, and the function that gives the children of a branch or a run under it. */
  open(): [root: Piece, childrenOf: (parent: Piece) => Piece[]];
  /** What could come next at `cursor`, once `added` has been typed there. */
  nextAt(cursor: number, added: string): Found;
}

export function insidesOf(tree: SyntaxTree): Insides {
  const { job, mended } = Tree.partsOf(tree);
  const { text } = mended;
  return {
    slice: (start, end) => text.slice(start, end),
    open() {
      const { part, texts } = openRoot(job, mended);
      const root = pieceOf("branch", { kind: part.kind, start: 0, end: text.length }, part);
      return [root, (parent) => piecesIn(texts, parent)];
    },
    nextAt: (cursor, added) => nextAt(job, mended, cursor, added),
  };
}
