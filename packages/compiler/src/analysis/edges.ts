// How a match stands to the gaps around it. Most begin with a token, and then no extent needs to be told so.
import type { Node } from "@pairsec/core/graph";
import { patternOf } from "@pairsec/core/regex";
import type { Shapes } from "./shapes.ts";

export interface Edges {
  /** Whether it may match without reading a token: nothing at all, or only gaps. */
  readonly isBare: boolean;
  /** Whether it may pass a gap before its first token. */
  readonly leads: boolean;
}

export const SOLID: Edges = { isBare: false, leads: false };
const EMPTY: Edges = { isBare: true, leads: false };
const UNKNOWN: Edges = { isBare: true, leads: true };

export function isSolid({ isBare, leads }: Edges): boolean {
  return !isBare && !leads;
}

export function edgesIn(nodes: ReadonlySet<Node>, { partsOf }: Shapes): (node: Node) => Edges {
  const known = new Map<Node, Edges>();
  const edgesOf = (node: Node): Edges => {
    if (!known.has(node)) {
      known.set(node, UNKNOWN);
      if (nodes.has(node)) known.set(node, analyse(node));
    }
    return known.get(node) as Edges;
  };
  const inTurn = (parts: readonly Node[]): Edges => {
    let leads = false;
    for (const part of parts) {
      leads ||= edgesOf(part).leads;
      if (!edgesOf(part).isBare) return { isBare: false, leads };
    }
    return { isBare: true, leads };
  };
  const anyOf = (parts: readonly Node[]): Edges => ({
    isBare: parts.some((part) => edgesOf(part).isBare),
    leads: parts.some((part) => edgesOf(part).leads),
  });
  /** For a node that goes on after `edges` in ways that are not followed. */
  const startingWith = (edges: Edges): Edges => (edges.isBare ? UNKNOWN : edges);

  const analyse = (node: Node): Edges => {
    const parts = partsOf(node);
    switch (node.kind) {
      case "literal":
        return node.text ? SOLID : EMPTY;
      case "regex":
        return patternOf(node.pattern).empty ? EMPTY : SOLID;
      case "chars":
        return node.min ? SOLID : EMPTY;
      case "token":
        return SOLID;
      case "field":
        return "size" in node.format || node.format.type === "leb128" ? SOLID : EMPTY;
      case "eof":
      case "succeed":
      case "primitive":
      case "held":
        return EMPTY;
      // A gap that is looked past is undone, like one in a branch that fails.
      case "look":
      case "until":
        return { isBare: true, leads: edgesOf(parts[0]).leads };
      case "gap":
      case "seed":
      case "reparse":
      case "pointer":
      case "anyOrder":
        return UNKNOWN;
      case "layout":
        return ["start", "indent", "line"].includes(node.role) ? UNKNOWN : inTurn(parts);
      case "alt":
        return anyOf(parts);
      case "repeat": {
        const { isBare, leads } = inTurn(parts);
        return { isBare: isBare || !node.min || edgesOf(parts[0]).isBare, leads };
      }
      case "growth":
        return startingWith(anyOf(parts.slice(0, node.bases.length)));
      case "dependent":
      case "window":
      case "counted":
        return startingWith(edgesOf(parts[0]));
      case "seq":
      case "slot":
      case "rule":
      case "cut":
      case "operators":
      case "capture":
      case "map":
      case "label":
      case "tap":
      case "spelling":
      case "recover":
      case "compiled":
      case "tagged":
      case "brackets":
      case "lexical":
        return inTurn(parts);
    }
  };
  return edgesOf;
}
