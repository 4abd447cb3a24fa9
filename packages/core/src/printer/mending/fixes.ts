import type { MapNode, Node } from "../../graph/node.ts";

/** One departure from the plainest way to print. */
export interface Fix {
  /** A choice or an expression, or a dropped part that is to be spelt out. Without one, it adds a space. */
  readonly node: Node | undefined;
  /** The value that the node is given, or that it stands beside. For a space, the characters on its two sides. */
  readonly value: unknown;
  /** The branch that is to be tried first. */
  readonly branch?: Node;
}

/** The fixes that are in force. */
export class Fixes {
  private byNode = new Map<Node | undefined, Map<unknown, Fix>>();
  private readonly sources = new Map<MapNode, Map<unknown, unknown>>();

  replace(fixes: readonly Fix[]): void {
    this.byNode = new Map();
    for (const fix of fixes) tableIn(this.byNode, fix.node).set(fix.value, fix);
  }

  get(node: Node | undefined, value: unknown): Fix | undefined {
    return this.byNode.get(node)?.get(value);
  }

  /** What the `from` of `node` makes of `value`. A fix knows a value by identity, so it is made only once. */
  sourceOf(node: MapNode, value: unknown): unknown {
    const known = tableIn(this.sources, node);
    if (Object.is(value, -0) || !known.has(value)) known.set(value, node.from?.(value));
    const source = known.get(value);
    if (value === 0) known.delete(value);
    return source;
  }
}

/** The table for `owner`, which is made on first use. */
export function tableIn<Owner, T>(
  tables: Map<Owner, Map<unknown, T>>,
  owner: Owner,
): Map<unknown, T> {
  let table = tables.get(owner);
  if (!table) {
    table = new Map();
    tables.set(owner, table);
  }
  return table;
}
