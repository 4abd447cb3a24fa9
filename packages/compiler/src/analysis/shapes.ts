// A grammar spells one token or phrase many times. The compiler takes one node for all that match alike.
import { childrenOf, type Node } from "@pairsec/core/graph";

export interface Shapes {
  /** The node that stands for all those like `node`. It is never a wrapper that the first pass cannot see. */
  of(node: Node): Node;
  /** The same for each of its children. */
  partsOf(node: Node): readonly Node[];
}

/** `nodes` are those that are compiled. What lies beyond them is not looked into. */
export function shapesIn(nodes: ReadonlySet<Node>): Shapes {
  const chosen = new Map<Node, Node>();
  const byKey = new Map<string, Node>();
  const parts = new Map<Node, readonly Node[]>();
  const numbers = new Map<unknown, number>();
  const numberOf = (value: unknown): number => {
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return numbers.get(value) as number;
  };

  const choose = (node: Node): Node => {
    if (isUnseen(node)) return of(node.inner);
    const own = detailsOf(node, numberOf);
    if (own === undefined) return node;
    const key = `${node.kind} ${partsOf(node).map(numberOf)} ${own}`;
    if (!byKey.has(key)) byKey.set(key, node);
    return byKey.get(key) as Node;
  };
  const of = (node: Node): Node => {
    if (!chosen.has(node)) chosen.set(node, choose(node));
    return chosen.get(node) as Node;
  };
  const partsOf = (node: Node): readonly Node[] => {
    if (!parts.has(node)) parts.set(node, nodes.has(node) ? childrenOf(node).map(of) : []);
    return parts.get(node) as readonly Node[];
  };
  return { of, partsOf };
}

function isUnseen(node: Node): node is Node & { inner: Node } {
  if (node.kind === "lexical") return node.role !== "language" && !node.reserved;
  return ["label", "spelling", "recover", "compiled", "tagged"].includes(node.kind);
}

/** All that bears on a node's match, but for its children. With none, it is like no other node. */
function detailsOf(node: Node, numberOf: (value: unknown) => number): string | undefined {
  switch (node.kind) {
    case "literal":
      return `${numberOf(node.notBefore)} ${node.pattern?.flags} ${node.text}`;
    case "regex":
      return String(node.pattern);
    case "succeed":
      // A Map takes 0 and -0 for one key.
      return node.isFresh ? "fresh" : Object.is(node.value, -0) ? "-0" : `${numberOf(node.value)}`;
    case "seq":
      return JSON.stringify([node.pick, node.keys]);
    case "repeat":
      return `${node.min} ${node.max} ${node.trailing}`;
    case "capture":
      return node.as;
    case "look":
      return String(node.negated);
    case "layout":
      return `${node.role} ${numberOf(node.margin)} ${node.isFlush}`;
    case "tap":
      return `${numberOf(node.tap)}`;
    case "alt":
    case "brackets":
    case "cut":
      return "";
    default:
      return undefined;
  }
}
