// Which parts of a grammar are one leaf of a tree, and what they are called.
import { childrenOf, type LiteralNode, type Node, reachableFrom } from "@pairsec/core/graph";

/** The one part that `node` reads, if it adds nothing to a tree. */
export function coreOf(node: Node): Node | undefined {
  switch (node.kind) {
    case "label":
    case "map":
    case "spelling":
    case "recover":
    case "compiled":
      return node.inner;
    case "layout":
      return node.role === "token" ? node.inner : undefined;
    case "seq": {
      const parts = node.parts.filter(({ kind }) => kind !== "succeed");
      return parts.length === 1 && !node.keys ? parts[0] : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether `node` reads text by itself. */
export function isMatcher(node: Node): boolean {
  if (node.kind === "held") return node.matches;
  return ["literal", "chars", "regex", "primitive", "until"].includes(node.kind);
}

/** The literals that `node` chooses among, if that is all it does. */
export function literalsOf(node: Node): LiteralNode[] | undefined {
  if (node.kind === "literal") return [node];
  const core = coreOf(node);
  if (core) return literalsOf(core);
  if (node.kind !== "alt" || node.branches.some(labelOf)) return undefined;
  const all = node.branches.map(literalsOf);
  return all.includes(undefined) ? undefined : (all.flat() as LiteralNode[]);
}

function labelOf(node: Node): string | undefined {
  if (node.kind === "label") return node.label;
  if (node.kind === "lexical") return node.label ?? labelOf(node.inner);
  const core = node.kind === "capture" ? node.inner : coreOf(node);
  return core && labelOf(core);
}

const known = /* @__PURE__ */ new WeakMap<Node, boolean>();

export function isToken(node: Node): boolean {
  if (!known.has(node)) known.set(node, derive(node));
  return known.get(node) as boolean;
}

function derive(node: Node): boolean {
  if (node.kind === "capture") return node.as === "slice";
  if (node.kind === "reparse") return !node.inPlace;
  if (node.kind === "lexical") return !hasBranches(node);
  if (node.kind === "label" && node.inner.kind === "alt")
    return node.inner.branches.every((branch) => isToken(branch) && !labelOf(branch));
  const core = coreOf(node);
  return core ? isToken(core) : isMatcher(node) || literalsOf(node) !== undefined;
}

/** A string with nodes or a language inside it, as for interpolation, is shown part by part. */
function hasBranches(root: Node): boolean {
  const partsOf = (node: Node): readonly Node[] =>
    (node.kind === "capture" && node.as === "slice") || node.kind === "look"
      ? []
      : childrenOf(node);
  return [...reachableFrom(root, partsOf)].some(
    (node) =>
      (node.kind === "capture" && node.as === "node") ||
      (node.kind === "lexical" && node.role === "language"),
  );
}

/** What a token is called, unless that is the text of a literal. */
export function nameOf(token: Node): string | undefined {
  const label = labelOf(token);
  if (label !== undefined || literalsOf(token)) return label;
  const core = token.kind === "capture" || token.kind === "lexical" ? token.inner : coreOf(token);
  if (core && isToken(core)) return nameOf(core);
  return (isMatcher(token) && "label" in token && token.label) || "text";
}
