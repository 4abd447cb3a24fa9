// Folds and selections.
import { beginsLine, foldAt } from "@pairsec/editing";
import type { FoldingRange, Position, SelectionRange } from "vscode-languageserver";
import type { Document } from "../document.ts";
import { FoldingRangeKind } from "../protocol.ts";

export function foldingRanges(document: Document, isByLines: boolean): FoldingRange[] {
  const { root, lineCount } = document;
  const ranges: FoldingRange[] = [];
  for (let number = 0; number < lineCount; number++) {
    const fold = foldAt(root, document, document.line(number));
    if (!fold) continue;
    const { start, end } = document.rangeOf({ start: fold.from, end: fold.to });
    const kind = fold.isComment ? FoldingRangeKind.Comment : undefined;
    // The line of a closer stays in sight.
    const endLine = isByLines && beginsLine(document, fold.to) ? end.line - 1 : end.line;
    const columns = isByLines
      ? {}
      : { startCharacter: start.character, endCharacter: end.character };
    if (endLine > number) ranges.push({ startLine: number, endLine, ...columns, kind });
  }
  return ranges;
}

/** It grows by each node around the position, and by each pair: first what is inside that, and then all of it. */
export function selectionRange(document: Document, position: Position): SelectionRange {
  const { root } = document;
  const cursor = document.offsetOf(position);
  // At the end of a word, that is meant, and not the space or the mark after it.
  const isAfterWord = /^[\p{L}\p{N}_](?![\p{L}\p{N}_])/u.test(
    document.sliceString(Math.max(cursor - 1, 0), cursor + 1),
  );
  const unit = isAfterWord && cursor ? cursor - 1 : cursor;
  const stretches = root
    .pathTo(unit + 1, ({ end }) => end > unit)
    .flatMap((spot) => [
      spot,
      ...spot
        .openersAt(unit + 1)
        .reverse()
        .flatMap((opener) => {
          const closer = opener.partner ?? opener;
          return [
            { start: opener.start, end: closer.end },
            { start: opener.end, end: closer.start },
          ];
        }),
    ]);
  let [outer, selection]: [{ start: number; end: number }, SelectionRange] = [
    root,
    { range: document.rangeOf(root) },
  ];
  for (const { start, end } of stretches) {
    const isInside =
      start >= outer.start && end <= outer.end && end - start < outer.end - outer.start;
    if (!isInside || start > cursor || end < cursor || start === end) continue;
    outer = { start, end };
    selection = { range: document.rangeOf(outer), parent: selection };
  }
  return selection;
}
