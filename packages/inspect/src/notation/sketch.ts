import { hasFallback, isLeaf, type Node } from "@pairsec/core/graph";
import { escapeControls, excerpt } from "@pairsec/core/text";

const MOST_NODES = 24;
const MOST_LENGTH = 48;

/** A few words by which its author will know a node, for a message. */
export function sketch(root: Node): string {
  let fuel = MOST_NODES;
  const list = (nodes: readonly Node[]): string[] =>
    nodes.slice(0, MOST_NODES).map(write).filter(Boolean);
  const wrap = (text: string): string => (/^\S*$|^"[^"]*"$/.test(text) ? text : `(${text})`);

  const write = (node: Node): string => {
    if (fuel-- <= 0) return "…";
    if (node.kind === "literal") return excerpt(node.text);
    if (node.kind === "succeed") return "";
    if (isLeaf(node)) return node.label;
    switch (node.kind) {
      case "rule":
        return node.name;
      case "label":
        return node.label;
      case "gap":
        return "";
      case "until":
        return `takeUntil(${write(node.inner)})`;
      case "slot":
        return list([node.first, node.inner]).join(" ");
      case "growth":
        return write(node.written);
      case "seq":
        return list(node.parts).join(" ");
      case "alt": {
        const branches = list(node.branches).join(" | ");
        if (hasFallback(node)) return `${wrap(branches)}?`;
        return node === root ? branches : wrap(branches);
      }
      case "repeat":
        return wrap(write(node.inner)) + (node.min ? "+" : "*");
      case "look":
        return `${node.negated ? "not" : "peek"}(${write(node.inner)})`;
      case "pointer":
        return `at(${node.offset}, ${write(node.inner)})`;
      case "dependent":
        return `${write(node.inner)} …`;
      case "reparse":
        return write(node.source);
      case "window":
      case "counted":
        return list([node.kind === "window" ? node.length : node.count, node.inner]).join(" ");
      case "operators":
      case "cut":
      case "capture":
      case "map":
      case "tap":
      case "spelling":
      case "recover":
      case "compiled":
      case "anyOrder":
      case "brackets":
      case "lexical":
      case "layout":
      case "tagged":
        return write(node.inner);
    }
  };

  const chars = [
    ...write(root)
      .replace(/…(?:[ |]+…)+/g, "…")
      .slice(0, 2 * MOST_LENGTH + 2),
  ];
  if (chars.length > MOST_LENGTH) chars.splice(MOST_LENGTH, Infinity, "…");
  return (
    escapeControls(chars.join("")) || (root.kind === "succeed" ? "succeed(…)" : "skippable space")
  );
}
