import { childrenOf, isLeaf, MOST_RULES } from "../graph/children.ts";
import type { Node } from "../graph/node.ts";

const known = /* @__PURE__ */ new WeakMap<Node, boolean>();

/** Whether a `recover` might be met inside `root`. If not, nothing there needs a sequel. */
export function mayRecover(root: Node): boolean {
  if (known.has(root)) return known.get(root) as boolean;
  const parents = new Map<Node, Node[]>([[root, []]]);
  const holders = new Set<Node>();
  let rules = 0;
  for (const node of parents.keys()) {
    const isTooFar = node.kind === "rule" && rules++ >= MOST_RULES;
    const children = known.get(node) || isTooFar ? undefined : visibleChildren(node);
    if (!children) holders.add(node);
    for (const child of children ?? []) {
      if (known.get(child) === false) continue;
      if (!parents.has(child)) parents.set(child, []);
      parents.get(child)?.push(node);
    }
  }
  for (const node of holders) for (const parent of parents.get(node) ?? []) holders.add(parent);
  for (const node of parents.keys()) known.set(node, holders.has(node));
  return holders.has(root);
}

/** The children of a node that is no `recover`, and can hide none. */
function visibleChildren(node: Node): readonly Node[] | undefined {
  if (mayHoldRecover(node)) return undefined;
  try {
    return childrenOf(node);
  } catch {
    // A rule that cannot be built is a mistake only once a parse comes to it.
    return undefined;
  }
}

/** Whether `node` is a `recover`, or runs parts that are not among its children. */
function mayHoldRecover(node: Node): boolean {
  if (isLeaf(node)) return false;
  switch (node.kind) {
    case "recover":
    case "dependent":
      return true;
    case "seq":
    case "alt":
    case "cut":
    case "repeat":
    case "operators":
    case "look":
    case "capture":
    case "map":
    case "label":
    case "tap":
    case "spelling":
    case "rule":
    case "compiled":
    case "reparse":
    case "window":
    case "counted":
    case "gap":
    case "until":
    case "anyOrder":
    case "slot":
    case "growth":
    case "brackets":
    case "lexical":
    case "layout":
    case "pointer":
    case "tagged":
      return false;
  }
}
