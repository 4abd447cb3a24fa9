import type { SyntaxNode, SyntaxTree } from "pairsec/syntax";
import type { TreeRow } from "../protocol.ts";

/** How many siblings are shown on each side of the way to the cursor, and how many levels of that. */
const MOST_SIBLINGS = 30;
const MOST_LEVELS = 100;

/** The tree, with only the branches open that lead to the leaf at the cursor. */
export function rowsAround(tree: SyntaxTree, cursor: number): TreeRow[] {
  const isBlank = ({ text, role, children }: SyntaxNode): boolean =>
    role !== "missing" && !children.length && !text.trim();
  const offset = Math.min(cursor, tree.text.length);
  const [after, before] = [tree.at(offset), tree.at(Math.max(offset - 1, 0))];
  const path: SyntaxNode[] = [];
  for (
    let node: SyntaxNode | undefined = isBlank(after) ? before : after;
    node && path.length < MOST_LEVELS;
    node = node.parent
  )
    path.unshift(node);
  const current = path.filter((node) => !isBlank(node)).at(-1);

  const rowsOf = (node: SyntaxNode, depth: number): TreeRow[] => {
    const { role, kind, field, start, end } = node;
    const row = { depth, role, kind, field, start, end, isAtCursor: node === current };
    if (node !== path[depth]) return [row];
    const children = node.children.filter((child) => !isBlank(child));
    const next = children.findIndex((child) => child.end >= (path[depth + 1]?.end ?? 0));
    const at = next < 0 ? children.length : next;
    const [from, to] = [Math.max(at - MOST_SIBLINGS, 0), at + MOST_SIBLINGS];
    const more = (rest: readonly SyntaxNode[]): TreeRow[] =>
      rest.slice(0, 1).map(({ start, end }) => ({
        depth: depth + 1,
        role: "more",
        kind: `${rest.length} more`,
        start,
        end,
      }));
    return [
      row,
      ...more(children.slice(0, from).reverse()),
      ...children.slice(from, to).flatMap((child) => rowsOf(child, depth + 1)),
      ...more(children.slice(to)),
    ];
  };
  return rowsOf(path[0], 0);
}
