import { childrenOf } from "../graph/children.ts";
import { nameOf } from "../graph/names.ts";
import type { Node } from "../graph/node.ts";

/** Names a node by the first thing in it that has a name. */
export function leadingName(node: Node): string {
  const name = node.kind === "rule" ? node.name : nameOf(node);
  const [first] =
    name === undefined ? childrenOf(node).filter(({ kind }) => kind !== "succeed") : [];
  return name ?? (first ? leadingName(first) : "nothing");
}
