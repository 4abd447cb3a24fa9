// Rewrites a grammar so that it reads tokens. Where a line break is space is known from the grammar
// alone, so a language with lines has two modes, and a rule that is used in both is written twice.
import { GrammarError } from "@pairsec/core";
import {
  layoutMistake,
  layoutNode,
  lexicalNode,
  ruleNode,
  seqNode,
  slotNode,
  succeedNode,
  withChildren,
} from "@pairsec/core/build";
import {
  type BracketsNode,
  type CaptureNode,
  childrenOf,
  kindOf,
  type LayoutNode,
  type LexicalNode,
  type Node,
  nodeOf,
  type RepeatNode,
  type SeqNode,
  type SlotKey,
} from "@pairsec/core/graph";
import { lineEnd } from "../lines.ts";
import { commentOr, type LineGaps, lineGapsOf, skipperOf, type Trivia } from "./gaps.ts";
import { anyOf } from "./openers.ts";
import type { Tokenizer } from "./tokens.ts";

/** What the modes of one language share. */
interface Shared {
  readonly tokens: Tokenizer;
  readonly comment: Node | undefined;
  readonly margin: SlotKey;
  /** The mode in which a line break is space. */
  free: Mode;
  /** The mode in which it is not, if the language has lines. */
  lined?: { readonly mode: Mode; readonly gaps: LineGaps };
}

/** Makes the function that gives the parser of a language for a grammar. */
export function rewriterFor(
  tokens: Tokenizer,
  { space, comments }: Trivia,
  hasLines: boolean,
): (grammar: Node) => Node {
  const comment = comments.length ? anyOf(comments, tokens.words) : undefined;
  const margin: SlotKey = { name: "margin", initial: false };
  const shared = { tokens, comment, margin } as Shared;
  shared.free = new Mode(shared, skipperOf(space, comment, hasLines ? "added" : "as space has it"));
  if (hasLines) {
    const skipper = skipperOf(space, comment, "kept");
    shared.lined = { mode: new Mode(shared, skipper), gaps: lineGapsOf(skipper, margin) };
  }
  const { free, lined } = shared;
  return (written: Node): Node => {
    const parts = [lined?.gaps.start ?? free.skipper, (lined?.mode ?? free).rewrite(written)];
    return lexicalNode(seqNode(parts, 1), { role: "language", written, margin });
  };
}

class Mode {
  readonly skipper: Node;
  private readonly shared: Shared;
  private readonly known = new WeakMap<Node, Node>();

  constructor(shared: Shared, skipper: Node) {
    this.shared = shared;
    this.skipper = skipper;
  }

  readonly rewrite = (node: Node): Node => {
    let rewritten = this.known.get(node);
    if (!rewritten) {
      const token = this.shared.tokens.tokenOf(node);
      rewritten = token ? this.skippingAfter(this.aligned(token)) : this.rewriteParts(node);
      this.known.set(node, rewritten);
    }
    return rewritten;
  };

  private get hasLines(): boolean {
    return this.shared.lined?.mode === this;
  }

  private skippingAfter(node: Node): Node {
    return seqNode([node, this.skipper], 0);
  }

  /** `token`, which may begin a line only at the margin of its block. */
  private aligned(token: Node): Node {
    return this.hasLines ? layoutNode("token", token, this.shared.margin) : token;
  }

  /** `node`, as if no block were open. */
  private outsideBlocks(node: Node): Node {
    return slotNode(this.shared.margin, succeedNode(true), node, false);
  }

  private rewriteParts(node: Node): Node {
    const { tokens, comment } = this.shared;
    switch (node.kind) {
      case "rule":
        return ruleNode(() => this.rewrite(tokens.named(node.written(), node.name)), node, node);
      case "seq":
        return this.inSequence(node);
      case "capture":
        return this.inCapture(node);
      case "repeat":
        return this.inLoop(node);
      case "gap":
        return this.skippingAfter(node);
      case "lexical":
        return this.skippingAfter(this.embedded(node));
      case "brackets":
        return this.inBrackets(node);
      case "layout":
        return this.inLayout(node);
      case "recover": {
        // The search for `until` must not find it in a comment.
        const copy = withChildren(node, this.rewrite) as typeof node;
        const skip = comment ? commentOr(copy.skip, comment) : copy.skip;
        return { ...copy, skip };
      }
      default:
        return withChildren(node, this.rewrite);
    }
  }

  /** A regex is called by its key, or by `kind` if it is all that a node reads. */
  private inSequence(node: SeqNode, kind?: string): Node {
    const parts = node.parts.map((part, index): Node => {
      const name = (node.parts.length === 2 && kind) || node.keys?.[index];
      return this.rewrite(name ? this.shared.tokens.named(part, name) : part);
    });
    return { ...node, parts };
  }

  /** `lineEnd` is empty at the end of the input. A loop of lines must stop there, and not be a mistake. */
  private inLoop(node: RepeatNode): Node {
    const copy = withChildren(node, this.rewrite) as RepeatNode;
    const { lined, margin } = this.shared;
    if (!lined || node.max < Infinity) return copy;
    const round = (part: Node): Node => layoutNode("round", part, margin);
    if (node.separator)
      return mayBeLineEnd(node.separator)
        ? { ...copy, separator: round(copy.separator as Node) }
        : copy;
    const isOne = node.min === 1 && node.inner === nodeOf(lineEnd);
    return isOne ? { ...copy, max: 1 } : { ...copy, inner: round(copy.inner) };
  }

  private inCapture(node: CaptureNode): Node {
    if (node.as !== "node") return { ...node, inner: this.rewrite(node.inner), as: "extent" };
    return { ...node, inner: this.inSequence(node.inner as SeqNode, kindOf(node)) };
  }

  /** A part that a language has already rewritten. If that was this one, it sees to its own margins. */
  private embedded(node: LexicalNode): Node {
    if (node.margin !== this.shared.margin) return this.aligned(node);
    return this.shared.lined && !this.hasLines ? this.outsideBlocks(node) : node;
  }

  /** What follows the opener is skipped as it is inside, and what follows the closer as it is outside. */
  private inBrackets(node: BracketsNode): Node {
    const { free, lined, tokens } = this.shared;
    const inside = node.lines && lined ? lined.mode : free;
    if (inside === free && this === free) return withChildren(node, this.rewrite);
    const [open, content, close] = node.inner.parts;
    const strict = (lined as NonNullable<typeof lined>).mode;
    const opener = tokens.tokenOf(open);
    const body = inside.rewrite(content);
    const parts = [
      inside.skippingAfter(opener ? this.aligned(opener) : strict.rewrite(open)),
      inside === free ? body : this.outsideBlocks(body),
      this.skippingAfter(tokens.tokenOf(close) ?? this.outsideBlocks(strict.rewrite(close))),
    ];
    return { ...node, inner: { ...node.inner, parts } };
  }

  private inLayout(node: LayoutNode): Node {
    const { lined, margin } = this.shared;
    if (!lined) throw new GrammarError(layoutMistake(node));
    if (node.role !== "block") return lined.gaps.end;
    const toLine = layoutNode("line", lined.mode.rewrite(nodeOf(lineEnd)), margin);
    const items = node.inner as RepeatNode;
    const item = layoutNode("item", seqNode([lined.mode.rewrite(items.inner), toLine], 0), margin);
    const block = seqNode(
      [toLine, layoutNode("block", { ...items, inner: item }, margin, node.isFlush)],
      1,
    );
    if (this.hasLines) return block;
    // Inside brackets the line break before it has been skipped, and it begins afresh.
    return this.skippingAfter(this.outsideBlocks(seqNode([lined.gaps.start, block], 1)));
  }
}

function mayBeLineEnd(node: Node): boolean {
  if (node.kind === "layout") return node.role === "line";
  return (
    node.kind !== "rule" &&
    !(node.kind === "lexical" && node.role === "language") &&
    childrenOf(node).some(mayBeLineEnd)
  );
}
