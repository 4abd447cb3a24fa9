import { syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { SyntaxNode } from "@lezer/common";
import { Spot } from "@pairsec/editing";
import type { GrammarParser, Source } from "./parser.ts";
import { shapeOf } from "./trees.ts";

/** The part of a document that is in our language. It is all of it, unless another language has that inside. */
export interface Region extends Source {
  /** Its tree, which may not yet reach its end. */
  readonly root: Spot;
  readonly isWhole: boolean;
  /** From a position in the document to an offset in the text that was read, and back. */
  offsetOf(pos: number): number;
  rangeOf(range: { start: number; end: number }): { from: number; to: number };
}

export function regionAt(
  { sources, service }: GrammarParser,
  state: EditorState,
  pos: number,
): Region | undefined {
  const tree = syntaxTree(state);
  const innermost = sources.has(tree)
    ? [tree.topNode]
    : [tree.resolveInner(pos, -1), tree.resolveInner(pos, 1)];
  for (const inner of innermost)
    for (let node: SyntaxNode | null = inner; node; node = node.parent) {
      const source = node.tree && sources.get(node.tree);
      if (!source || !node.tree) continue;
      const { holes, reading } = source;
      const base = node.from;
      return {
        ...source,
        root: new Spot(service.workshop.sorts, shapeOf(node.tree), base),
        isWhole: source.builder.result?.shape === shapeOf(node.tree),
        offsetOf(at: number): number {
          const hole = holes.all.filter(({ start }) => base + start < at).at(-1);
          const offset = hole ? hole.to + Math.max(at - base - hole.end, 0) : at - base;
          return Math.min(Math.max(offset, 0), reading.text.length);
        },
        rangeOf({ start, end }) {
          const own = holes.traced({ start, end });
          return { from: base + own.start, to: base + own.end };
        },
      };
    }
  return undefined;
}
