// Tells when two nodes match alike, though they were built apart: `mark("(")` here and there.

import type { Node } from "@pairsec/core/graph";

/** Beyond these, a node is taken as a whole, and is like no other. */
const MOST_ATOMS = 64;
const MOST_DEPTH = 200;

/** The child that matches exactly where `node` does, if it has one. */
export function wrappedBy(node: Node): Node | undefined {
  switch (node.kind) {
    case "map":
      return node.fallible ? undefined : node.inner;
    case "label":
    case "spelling":
    case "capture":
    case "recover":
    case "compiled":
    case "tagged":
    case "gap":
    case "lexical":
      return node.inner;
    // Indentation rules out all the branches at one place alike.
    case "layout":
      return node.role === "token" ? node.inner : undefined;
    default:
      return undefined;
  }
}

export class Shapes {
  private readonly ids = new Map<unknown, number>();
  private readonly shapes = new Map<Node, number>();
  private readonly spines = new Map<Node, readonly Node[]>();

  /** Nodes of one shape succeed, fail and end alike on every input. Their values may differ. */
  shapeOf(node: Node, depth: number = 0): number {
    let shape = this.shapes.get(node);
    if (shape === undefined) {
      const inner = wrappedBy(node);
      if (depth > MOST_DEPTH) shape = this.idOf(node);
      else if (inner) shape = this.shapeOf(inner, depth + 1);
      else shape = this.idOf(this.keyOf(node, (child) => this.shapeOf(child, depth + 1)));
      this.shapes.set(node, shape);
    }
    return shape;
  }

  /** The nodes that `node` matches one after another, seen through sequences, wrappers and rules. */
  spineOf(node: Node, depth: number = 0): readonly Node[] {
    let spine = this.spines.get(node);
    if (!spine) {
      spine = [node];
      // A rule that comes back to itself meets this entry.
      this.spines.set(node, spine);
      const parts = depth > MOST_DEPTH ? undefined : partsOf(node);
      const atoms = parts?.flatMap((part) => this.spineOf(part, depth + 1));
      if (atoms && atoms.length <= MOST_ATOMS) spine = atoms;
      this.spines.set(node, spine);
    }
    return spine;
  }

  private idOf(key: unknown): number {
    if (!this.ids.has(key)) this.ids.set(key, this.ids.size);
    return this.ids.get(key) as number;
  }

  private keyOf(node: Node, of: (child: Node) => number): unknown {
    const key = (...parts: unknown[]): string => `${node.kind} ${parts.join(" ")}`;
    switch (node.kind) {
      case "literal":
        return key(node.pattern?.flags, this.idOf(node.notBefore), node.text);
      case "chars":
        return key(node.min, node.max, node.chars.source ?? this.idOf(node.chars.test));
      case "regex":
        return key(node.pattern);
      case "eof":
      case "succeed":
        return key();
      case "token":
        return key(JSON.stringify([node.tokenKind, node.text]));
      case "field":
        return key(JSON.stringify(node.format));
      case "seq":
        return key(node.parts.map(of));
      case "alt":
        return key(node.branches.map(of));
      case "seed":
        return key(node.label);
      case "brackets":
      case "cut":
        return key(of(node.inner));
      case "look":
        return key(node.negated, of(node.inner));
      case "repeat": {
        const { min, max, inner, separator, trailing } = node;
        return key(min, max, of(inner), separator && of(separator), trailing);
      }
      default:
        // A rule may be recursive, and what the others match depends on values or callbacks.
        return node;
    }
  }
}

function partsOf(node: Node): readonly Node[] | undefined {
  if (node.kind === "seq") return node.parts;
  if (node.kind === "succeed") return [];
  if (node.kind === "rule") return [node.body()];
  const inner =
    node.kind === "alt" && node.branches.length === 1 ? node.branches[0] : wrappedBy(node);
  return inner && [inner];
}
