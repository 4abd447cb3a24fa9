// Left recursion writes both operators and lists. An error calls only the first "operator".
import { childrenOf } from "../graph/children.ts";
import { isSilent } from "../graph/names.ts";
import type { Node } from "../graph/node.ts";

/** A sign is near the top of what follows a rule's head. */
const MOST_DEPTH = 16;

/**
 * Whether `node` reads like the sign of an operator: a literal but for a separator, something in
 * brackets or quotes, or a symbol and what it takes. A statement or an item of a list does not.
 */
export function isSign(node: Node, depth: number = 0): boolean {
  if (node.kind === "tap") return isSign(node.inner, depth);
  if (depth > MOST_DEPTH || (node.kind === "layout" && node.role !== "token")) return false;
  if (node.kind === "literal") return node.text !== "," && node.text !== ";";
  if (node.kind === "brackets" || (node.kind === "seq" && node.encloses)) return true;
  if (node.kind === "lexical") return node.role !== "name";
  const parts = childrenOf(node).filter((part) => !isSilent(part));
  if (node.kind === "alt") return parts.every((branch) => isSign(branch, depth + 1));
  const [first] = parts;
  if (!first || !isSign(first, depth + 1)) return false;
  return parts.length === 1 || !beginsWithWord(first, depth + 1);
}

function beginsWithWord(node: Node, depth: number): boolean {
  if (node.kind === "literal") return /^\p{L}/u.test(node.text);
  if (node.kind === "tap") return beginsWithWord(node.inner, depth);
  const first = childrenOf(node).find((part) => !isSilent(part));
  return first !== undefined && depth < MOST_DEPTH && beginsWithWord(first, depth + 1);
}
