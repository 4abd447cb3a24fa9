import { beginsLine, type Line, type Lines, marginOf } from "./lines.ts";
import type { Spot } from "./shapes/spot.ts";

/** The text to hide. A closer stays in sight. */
export interface Fold {
  readonly from: number;
  readonly to: number;
  readonly isComment?: boolean;
}

/** The fold that begins on a line. Of several, it is the one that ends on the last line; and of those, the innermost. */
export function foldAt(root: Spot, lines: Lines, line: Line): Fold | undefined {
  const path = root.pathTo(line.to);
  const folds = path.flatMap((spot) => foldsIn(spot, lines, line));
  const lastLineOf = ({ to }: Fold): number => lines.lineAt(to).from;
  const best = folds.reduce<Fold | undefined>(
    (a, b) => (a && lastLineOf(a) > lastLineOf(b) ? a : b),
    undefined,
  );
  const fold = best ?? unindented(path.slice(1).reverse(), line);
  return fold && fold.to > line.to ? fold : undefined;
}

function foldsIn(spot: Spot, lines: Lines, line: Line): Fold[] {
  const { role } = spot.sort;
  if (spot.isLeaf)
    return spot.start < line.from
      ? []
      : [{ from: line.to, to: spot.end, isComment: role === "comment" }];
  const own = childrenOn(spot, line);
  const open: Spot[] = [];
  for (const child of own) {
    if (child.sort.side > 0) open.push(child);
    else if (child.sort.side < 0) open.pop();
  }
  const closer = open[0]?.partner;
  const body = own.length
    ? bodyEnd(spot, lines, line, Math.max(closer?.end ?? 0, line.to))
    : undefined;
  return [
    ...(body === undefined ? [] : [{ from: line.to, to: body }]),
    ...(closer && closer.start > line.to ? [{ from: open[0].end, to: closer.start }] : []),
  ];
}

/** The children of a branch that have a part on a line, comments aside. */
function childrenOn(branch: Spot, { from, to }: Line): Spot[] {
  const own: Spot[] = [];
  for (const child of branch.after(from)) {
    if (child.start >= to) break;
    if (child.sort.role !== "comment") own.push(child);
  }
  return own;
}

/** Where the children after `pos` end that are indented under a line, if any are. */
function bodyEnd(branch: Spot, lines: Lines, line: Line, pos: number): number | undefined {
  const margin = marginOf(lines, line).length;
  let end: number | undefined;
  for (const child of branch.after(pos)) {
    if (child.start < pos || child.sort.role === "comment") continue;
    if (!beginsLine(lines, child.start)) end &&= child.end;
    else if (child.start - lines.lineAt(child.start).from > margin) end = child.end;
    else return end && isLastWord(child, branch) ? child.start : end;
  }
  return end;
}

/** Where nothing is indented, the innermost branch folds that begins on the line with a token of its own there. */
function unindented(branches: readonly Spot[], line: Line): Fold | undefined {
  const branch = branches.find(
    (spot) =>
      spot.start >= line.from &&
      childrenOn(spot, line).some(({ isToken, sort }) => isToken && sort.nature !== "punctuation"),
  );
  if (!branch) return undefined;
  const [last] = branch.before();
  return { from: line.to, to: isLastWord(last, branch) ? last.start : branch.end };
}

/** Whether `child` is a keyword that ends `branch`, as `end` may. */
function isLastWord(child: Spot, branch: Spot): boolean {
  return child.sort.nature === "keyword" && child.end === branch.end;
}
