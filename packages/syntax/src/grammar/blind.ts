import type { Node } from "@pairsec/core/graph";
import { examinerOf, LEAST_SLACK } from "../recording/examined.ts";
import { READ } from "../recording/taps.ts";
import { Copier, tapped } from "./copier.ts";
import { coreOf, isMatcher } from "./tokens.ts";

/** Copies what leaves no events, as the inside of a token and a look-ahead: it only notes how far it reads. */
export class Blind extends Copier {
  /** How far outside what it has noted any leaf so far may have looked. */
  slack: number = LEAST_SLACK;
  private readonly examined = new WeakMap<Node, Node>();

  /** The copy of a token, whose own tap notes its end. */
  token(node: Node): Node {
    if (isMatcher(node)) return this.matcher(node);
    const isPlain =
      node.kind === "label" || (node.kind === "map" && !node.fallible) || node.kind === "layout";
    return isPlain && coreOf(node) ? { ...node, inner: this.token(node.inner) } : this.copy(node);
  }

  protected make(node: Node): Node {
    return isMatcher(node) ? tapped(this.matcher(node), READ) : this.plain(node);
  }

  /** A matcher that notes all that it examines, but for its match. */
  matcher(node: Node): Node {
    if (!this.examined.has(node)) {
      const examiner = examinerOf(node);
      const copy = this.inside(node);
      if (typeof examiner === "number") this.slack = Math.max(this.slack, examiner + LEAST_SLACK);
      this.examined.set(node, typeof examiner === "number" ? copy : tapped(copy, examiner));
    }
    return this.examined.get(node) as Node;
  }

  private inside(node: Node): Node {
    if (node.kind !== "held" || !node.asToken) return this.plain(node);
    const { asToken } = node;
    return {
      ...node,
      asToken: (literal): Node => {
        const token = asToken(literal);
        return token.kind === "literal" ? token : this.copy(token);
      },
    };
  }
}
