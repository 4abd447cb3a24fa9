import { byId, note, span } from "./dom.ts";
import type { Range } from "./editors.ts";
import type { TreeRow } from "./protocol.ts";
import { excerpt, row } from "./rows.ts";

/** Shows the syntax tree, scrolled to the node at the cursor. */
export function showTree(
  rows: readonly TreeRow[],
  input: string,
  select: (range: Range) => void,
): void {
  const panel = byId("tree");
  const elements = rows.map((node): HTMLElement => {
    const { depth, role, kind, field, start, end } = node;
    const isLiteral = role === "token" && kind === input.slice(start, end);
    const parts = [
      ...(field ? [span("place", `${field}:`)] : []),
      ...(isLiteral ? [] : [span("rule", role === "missing" ? `missing ${kind}` : kind)]),
      ...(role === "more" ? [] : [excerpt(input, node)]),
    ];
    // A selection's head is the cursor, so the node's start is what opens.
    const made = row(role, depth, () => select({ start: end, end: start }), parts);
    if (node.isAtCursor) made.ariaCurrent = "true";
    return made;
  });
  panel.replaceChildren(...(rows.length ? elements : [note("Only text has a syntax tree.")]));
  const current = elements[rows.findIndex(({ isAtCursor }) => isAtCursor)];
  if (current) panel.scrollTop = current.offsetTop - panel.offsetTop - panel.clientHeight / 2;
}
