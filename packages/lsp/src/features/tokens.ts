import { TOKEN_CLASSES } from "@pairsec/editing";
import type { Range, SemanticTokens } from "vscode-languageserver";
import type { Document } from "../document.ts";

/** Each token is five numbers, and stands on one line: few clients take one that is on several. */
export function semanticTokens(document: Document, range?: Range): SemanticTokens {
  const data: number[] = [];
  const { start: from, end: to } = range ? document.offsetsOf(range) : { start: 0, end: Infinity };
  let [lastLine, lastColumn] = [0, 0];
  let number = 0;
  let line = document.line(number);
  document.root.forEachLeaf(from, to, ({ style }, start, end): void => {
    if (!style) return;
    if (start > line.to) {
      number = document.positionOf(start).line;
      line = document.line(number);
    }
    for (; ; line = document.line(++number)) {
      const [first, last] = [Math.max(start, line.from), Math.min(end, line.to)];
      if (last > first) {
        const column = first - line.from;
        const step = number === lastLine ? column - lastColumn : column;
        data.push(number - lastLine, step, last - first, TOKEN_CLASSES.indexOf(style), 0);
        [lastLine, lastColumn] = [number, column];
      }
      if (end <= line.to) return;
    }
  });
  return { data };
}
