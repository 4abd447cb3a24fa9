import { reachableFrom } from "../graph/children.ts";
import type { Medium } from "../graph/input.ts";
import { mediumOf } from "../graph/medium.ts";
import type { Node } from "../graph/node.ts";

/** What `root` reads, unless all of it that can be seen works on any input. */
export function mediumIn(root: Node): Medium | undefined {
  let medium = mediumOf(root);
  if (!medium) for (const node of reachableFrom(root)) medium ??= mediumOf(node);
  return medium;
}
