// Reads the parts that a language's rewriting has made. See `rewrite/modes.ts` in its package.

import { childrenOf, isLeaf, reachableFrom } from "../../graph/children.ts";
import { isSilent } from "../../graph/names.ts";
import type { Node, SeqNode } from "../../graph/node.ts";

/** Whether `node` is some part with a language's space and comments after it. */
export function isSkipping({ parts, pick }: SeqNode): boolean {
  const [, gap] = parts;
  return pick === 0 && parts.length === 2 && gap.kind === "gap" && gap.isSkipper && !gap.endsLine;
}

/** Whether `node` is one token, with what is skipped after it. */
export function isToken(node: Node): node is SeqNode & { readonly pick: 0 } {
  return node.kind === "seq" && isSkipping(node) && !skipperIn(node.parts[0]);
}

const skippers: WeakMap<Node, Node | undefined> = /* @__PURE__ */ new WeakMap();

/** The nearest gap that a language has put in `node`, other than inside a token. */
export function skipperIn(node: Node): Node | undefined {
  if (!skippers.has(node)) {
    let found: Node | undefined;
    reachableFrom(node, (part: Node): readonly Node[] => {
      if (part.kind === "gap" && part.isSkipper) found ??= part;
      if (found || (part.kind === "lexical" && part.role !== "language")) return [];
      return part.kind === "rule" ? [part.written()] : childrenOf(part);
    });
    skippers.set(node, found);
  }
  return skippers.get(node);
}

/** The parts of a sequence that may print something. */
export function solidParts({ parts }: SeqNode): Node[] {
  return parts.filter((part) => !isSilent(part) && part.kind !== "look");
}

/** Whether it is plain to see that `node` prints one token, or none. */
export function isSingle(node: Node): boolean {
  if (node.kind === "seq") {
    const solid = solidParts(node);
    return isSkipping(node) || (solid.length === 1 && isSingle(solid[0]));
  }
  if (node.kind === "alt") {
    const solid = node.branches.filter((branch) => !isSilent(branch));
    return solid.length > 0 && solid.every(isSingle);
  }
  const isWrapper = ["label", "map", "capture", "cut", "spelling", "compiled"].includes(node.kind);
  return isWrapper && isSingle(childrenOf(node)[0]);
}

/** The fixed texts that a token may be as a whole. */
export function literalsOf(token: Node): Set<string> {
  const parts = reachableFrom(token, (part: Node): readonly Node[] =>
    isLeaf(part) || part.kind === "lexical" || part.kind === "rule" ? [] : childrenOf(part),
  );
  return new Set([...parts].flatMap((part) => (part.kind === "literal" ? part.text : [])));
}
