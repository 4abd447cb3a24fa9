// For tests of syntax trees. None of these uses the stack for a tree's depth.

interface Branching {
  readonly role: string;
  readonly kind: string;
  readonly field?: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly children: readonly this[];
}

/** `root` and all under it, each before its children. */
export function nodesOf<N extends Branching>(root: N): N[] {
  const nodes: N[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    for (let index = node.children.length - 1; index >= 0; index--)
      waiting.push(node.children[index]);
  }
  return nodes;
}

/** All that can be known of a tree, with a line for each node. */
export function listingOf(root: Branching): string[] {
  return nodesOf(root).map(
    ({ role, kind, field, start, end, children }) =>
      `${role} ${field ?? ""}:${kind} ${start}-${end} ${children.length}`,
  );
}

const SIGNS: Readonly<Record<string, string>> = { comment: "#", skipped: "-", missing: "+" };

/** The children of a small tree on one line, without space: `key:Kind(token +missing -skipped #comment)`. */
export function sketchOf({ children }: Branching): string {
  const sketch = (node: Branching): string => {
    const { role, kind, field, text } = node;
    const own =
      role === "branch" ? `${kind}(${sketchOf(node)})` : (SIGNS[role] ?? "") + (text || kind);
    return field === undefined ? own : `${field}:${own}`;
  };
  return children
    .filter(({ role }) => role !== "space")
    .map(sketch)
    .join(" ");
}

interface Change {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** `text` after `edits`, which are in order. */
export function edited(text: string, edits: readonly Change[]): string {
  return edits.reduceRight(
    (rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end),
    text,
  );
}

/** `text` with the fixes of all `errors`. */
export function fixed(
  text: string,
  errors: readonly { readonly fix: readonly Change[] }[],
): string {
  return edited(
    text,
    errors.flatMap(({ fix }) => fix),
  );
}
