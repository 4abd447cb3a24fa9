import { tapNode, withChildren } from "@pairsec/core/build";
import {
  type CaptureNode,
  type GrowthNode,
  isLeaf,
  type MapNode,
  type Node,
  partsOfExpression,
  type Ranked,
  type RuleNode,
  type Shoot,
  spineOf,
  type Tap,
} from "@pairsec/core/graph";
import { JUDGED_BLINDLY, SPANNED } from "../recording/judges.ts";
import { recorder } from "../recording/traces.ts";

export function tapped(node: Node, tap: Tap): Node {
  return tapNode(node, tap, recorder);
}

/** Makes a copy of a grammar that matches and explains as the original does, with taps in it. */
export abstract class Copier {
  private readonly known = new WeakMap<Node, Node>();

  readonly copy = (node: Node): Node => {
    if (!this.known.has(node)) {
      // A `recover` changes nothing here, and the copy is compiled as a whole.
      const isIdle = node.kind === "recover" || node.kind === "compiled";
      this.known.set(node, isIdle ? this.copy(node.inner) : this.make(node));
    }
    return this.known.get(node) as Node;
  };

  /** The tap for a part whose value decides the parse. */
  protected readonly judge: Tap = JUDGED_BLINDLY;

  protected abstract make(node: Node): Node;

  /** A copy that records nothing of `node` itself. */
  protected plain(node: Node): Node {
    const judged = (part: Node): Node => tapped(this.copy(part), this.judge);
    switch (node.kind) {
      case "rule":
        return withBody(node, () => this.copy(node.body()));
      case "growth":
        return withShoots(node, (shoot) => this.copy(shoot.node));
      case "reparse":
        return {
          ...node,
          source: this.copy(node.source),
          inner: node.inPlace ? this.copy(node.inner) : node.inner,
        };
      case "map":
        if (node.origin === "operators") noteOwnCaptures(node);
        // The compiler knows the filter of a name, and it sees no offset.
        return {
          ...node,
          inner: node.fallible && !isLeaf(node.inner) ? judged(node.inner) : this.copy(node.inner),
        };
      case "dependent":
        return { ...node, inner: judged(node.inner), next: (value) => this.copy(node.next(value)) };
      case "slot":
        return {
          ...node,
          first: isLeaf(node.first) ? this.copy(node.first) : judged(node.first),
          inner: this.copy(node.inner),
        };
      case "capture": {
        const isSpanned = (node.as === "span" || node.as === "extent") && !ofOperators.has(node);
        const copy = { ...node, inner: this.copy(node.inner) };
        return isSpanned ? tapped(copy, SPANNED) : copy;
      }
      default:
        return withChildren(node, this.copy);
    }
  }
}

/** The captures that `operators` adds, which are not a `spanned` of the author's. */
const ofOperators = /* @__PURE__ */ new WeakSet<Node>();

function noteOwnCaptures(expression: MapNode): void {
  const { atom, rows } = partsOfExpression(expression);
  for (const { sign, operator } of rows) {
    const { hasExtent, isChecked } = operator as Ranked;
    if (hasExtent) ofOperators.add(atom);
    if (hasExtent || isChecked) ofOperators.add(sign);
    if (hasExtent && isChecked) ofOperators.add((sign as CaptureNode).inner);
  }
}

export function withBody(rule: RuleNode, make: () => Node): Node {
  let made: Node | undefined;
  const body = (): Node => (made ??= make());
  return { ...rule, written: body, body };
}

export function withShoots(
  growth: GrowthNode,
  change: (shoot: Shoot & { head?: number }) => Node,
): Node {
  const bases = growth.bases.map((base) => ({ ...base, node: change(base) }));
  const extensions = growth.extensions.map((extension) => {
    const node = change(extension);
    return { ...extension, node, rest: afterSeed(node) };
  });
  return { ...growth, bases, extensions };
}

function afterSeed(node: Node): Node[] {
  const [first] = spineOf(node);
  if (!first) return [];
  const parts =
    node.kind === "seq" ? node.parts.filter(({ kind }) => kind !== "succeed").slice(1) : [];
  return [...afterSeed(first), ...(node.kind === "dependent" ? [node] : parts)];
}
