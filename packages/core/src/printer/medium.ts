import { reachableFrom } from "../graph/children.ts";
import type { Medium } from "../graph/input.ts";
import { mediumOf } from "../graph/medium.ts";
import type { Node } from "../graph/node.ts";

const known: WeakMap<Node, Medium | undefined> = /* @__PURE__ */ new WeakMap();

/** What `root` reads, unless all of it that can be seen works on any input. */
export function mediumIn(root: Node): Medium | undefined {
  if (!known.has(root)) known.set(root, mediumOf(root) ?? firstMediumIn(reachableFrom(root)));
  return known.get(root);
}

function firstMediumIn(nodes: Iterable<Node>): Medium | undefined {
  for (const node of nodes) {
    const medium = node.kind === "window" || node.kind === "counted" ? "bytes" : mediumOf(node);
    if (medium) return medium;
  }
  return undefined;
}
