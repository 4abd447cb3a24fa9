// How far a line is indented. A grammar says nothing of style, so a line follows the one of its level before it, and
// otherwise stands one unit inside what is open.
import type { IndentContext } from "@codemirror/language";
import { logException } from "@codemirror/view";
import { beginsLine, type Lexicon, marginOf, type Spot } from "@pairsec/editing";
import type { Region } from "./region.ts";

/** How many siblings back one is looked for that begins a line. */
const MOST_SIBLINGS = 256;

/** The line that begins at `pos`, or would after a break there. */
interface Query {
  readonly context: IndentContext;
  readonly root: Spot;
  readonly pos: number;
  /** Where its first token begins, if it has one. */
  readonly first: number | undefined;
}

/** Gives `null` where a line is to be left as it is. */
export function indentationAt(
  region: Region,
  { hasLayout }: Lexicon,
  context: IndentContext,
  pos: number,
): number | null {
  const after = context.textAfterPos(pos);
  const { root } = region;
  const query = { context, root, pos, first: after.trim() ? pos + after.search(/\S/) : undefined };
  if (pos > root.end) return null;
  const path = root.pathTo(pos, (spot) => spot.end > pos || isUnfinished(spot));
  for (const spot of path.reverse()) {
    if (spot.sort.role !== "branch" && spot.sort.role !== "root") return null;
    const width = inBrackets(spot, query) ?? (hasLayout ? undefined : inBranch(spot, query));
    if (width !== undefined) return width;
  }
  return hasLayout ? inLayout(region, query) : 0;
}

/** Whether it ends with a token that is missing. */
function isUnfinished(branch: Spot): boolean {
  const last = branch.pathTo(branch.end + 1, () => true).at(-1);
  return last?.sort.role === "missing" && !branch.isLeaf;
}

function inBrackets(branch: Spot, query: Query): number | undefined {
  const { context, pos } = query;
  // A closer that is missing has not been typed yet.
  let reach = pos;
  for (const child of branch.before(pos)) {
    if (child.end > child.start) break;
    reach = child.start;
  }
  const [opener] = branch.openersAt(reach);
  if (!opener) return undefined;
  const base = baseAt(opener.start, query);
  if (firstIn(branch, query)?.sort.side === -1) return base;
  return deeper(alignedIn(branch, query, opener.end), base, context);
}

/** The indentation of the line at `start`. A line that begins inside brackets and leaves them continues that of their opener. */
function baseAt(start: number, { context, root }: Query): number {
  const { doc } = context.state;
  for (let at = start; ; ) {
    const { from } = doc.lineAt(at);
    const opener = root
      .pathTo(from)
      .flatMap((spot) => spot.openersAt(from))
      .find(({ partner }) => partner && partner.end <= at && !beginsLine(doc, partner.start));
    if (!opener) return context.lineIndent(at, 1);
    at = opener.start;
  }
}

function inBranch(branch: Spot, query: Query): number | undefined {
  const { context } = query;
  const aligned = alignedIn(branch, query, branch.start);
  if (!hasBody(branch)) return aligned;
  const base = context.lineIndent(branch.start, 1);
  const [[head], next] = [branch.after(), firstIn(branch, query)];
  // A clause such as `else` is a keyword of the branch, or an item of the list that the branch begins with.
  const isClause = next?.sort.nature === "keyword" && !next.sort.field;
  if (isClause || (next?.sort.field && next.sort.field === head.sort.field)) return base;
  const [last] = branch.before(query.pos);
  const isInClause = last.sort.role === "branch" && (aligned ?? base) <= base;
  return deeper(isInClause ? alignedIn(last, query, last.start) : aligned, base, context);
}

/** Whether a branch is one thing with parts, and not a list of things. A rule may be either. */
function hasBody(branch: Spot): boolean {
  const [last] = branch.before();
  if (branch.sort.role === "root") return false;
  if (branch.sort.isRule) return last.sort.nature === "keyword";
  let count = 0;
  for (const { isToken, sort } of branch.after()) {
    if (isToken && sort.kind !== ";" && sort.kind !== ",") return true;
    if (++count > MOST_SIBLINGS) break;
  }
  return last.sort.nature === "keyword";
}

function deeper(aligned: number | undefined, base: number, { unit }: IndentContext): number {
  return aligned !== undefined && aligned > base ? aligned : base + unit;
}

/** The child of `branch` that begins the line. */
function firstIn(branch: Spot, { first }: Query): Spot | undefined {
  if (first === undefined) return undefined;
  for (const child of branch.after(first))
    if (child.end > first) return child.start === first ? child : undefined;
  return undefined;
}

/** The indentation of the last child from `from` on that begins an earlier line. */
function alignedIn(branch: Spot, { context, pos }: Query, from: number): number | undefined {
  let [count, closed] = [0, 0];
  for (const { start, end, sort } of branch.before(pos)) {
    if (start < from || ++count > MOST_SIBLINGS) break;
    closed = Math.max(closed - sort.side, 0);
    if (!closed && end > start && sort.role !== "comment" && beginsLine(context.state.doc, start))
      return context.lineIndent(start, 1);
  }
  return undefined;
}

/** Where indentation has a meaning, only a new line is given one: a deeper one, if nothing may stand at the present one. */
function inLayout({ reading, offsetOf }: Region, { context, pos }: Query): number | null {
  if (context.simulatedBreak !== pos) return null;
  const { doc } = context.state;
  const margin = marginOf(doc, { from: doc.lineAt(pos).from, to: pos });
  const fits = (indentation: string): boolean => {
    const { offers, dues } = reading.nextAt(offsetOf(pos), `\n${indentation}`, (error) =>
      logException(context.state, error),
    );
    return offers.length + dues.length > 0;
  };
  const isOpened = !fits(margin) && fits(margin + (margin.at(-1) ?? " "));
  return isOpened ? context.countColumn(margin) + context.unit : null;
}
