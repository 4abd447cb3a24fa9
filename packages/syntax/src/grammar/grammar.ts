import type { TextParser } from "@pairsec/core";
import { seqNode } from "@pairsec/core/build";
import {
  childrenOf,
  mediumIn,
  type Node,
  nodeOf,
  reachableFrom,
  type SlotKey,
} from "@pairsec/core/graph";
import { EOF } from "@pairsec/core/layers";
import { Branches } from "./branches.ts";
import type { Mark, TokenMark } from "./marks.ts";
import { isToken } from "./tokens.ts";

/** A grammar, with what trees and repair derive from it. */
export class Grammar {
  /** As it was given, and up to the end of the text. */
  readonly original: Node;
  /** The same with taps; and that as generated code, if any part of the original is. */
  readonly tapped: Node;
  readonly fast: Node;
  readonly nodes: readonly Node[];
  /** Those that are not inside a token, a gap or a look-ahead. */
  readonly parts: readonly Node[];
  /** The slot that holds the indentation of a block, if it has lines. */
  readonly margin: SlotKey | undefined;
  readonly tokens: readonly Node[];
  readonly gaps: readonly Node[];
  /** Whether it is all a language, in which space may follow any token. */
  readonly skipsEverywhere: boolean;
  /** The texts of its literals. */
  readonly keywords: ReadonlySet<string>;
  private readonly branches = new Branches();

  constructor(node: Node) {
    this.original = seqNode([node, EOF], 0);
    this.nodes = [...reachableFrom(node)];
    const isWhole = (one: Node): boolean =>
      one.kind === "gap" || one.kind === "look" || isToken(one);
    this.parts = [...reachableFrom(node, (one) => (isWhole(one) ? [] : childrenOf(one)))];
    // It yields no value, so only those that a callback judges are built.
    this.tapped = seqNode([this.branches.copy(node), EOF], 1);
    this.fast =
      this.nodes.find((one) => one.kind === "compiled")?.recompile(this.tapped) ?? this.tapped;
    this.margin = this.nodes.find((one) => one.kind === "layout")?.margin;
    this.keywords = new Set(this.nodes.flatMap((one) => (one.kind === "literal" ? one.text : [])));
    this.tokens = this.parts.filter((one) => isToken(one) && one.kind !== "until");
    this.gaps = this.parts.filter((one) => one.kind === "gap");
    this.skipsEverywhere =
      this.gaps.length > 0 && this.gaps.every((gap) => gap.kind === "gap" && gap.isSkipper);
  }

  get marks(): readonly Mark[] {
    return this.branches.marks.all;
  }

  /** The mark of the token that `node` records, if it is the tap around one. */
  tokenMarkOf(node: Node): TokenMark | undefined {
    return node.kind === "tap" ? this.branches.marks.ofTaps.get(node.tap) : undefined;
  }

  /** How far outside what taps noted a pass may have looked. It grows as continuations bring new leaves. */
  get slack(): number {
    return this.branches.blind.slack;
  }
}

/** The graph of a parser that is to read `text`. It throws unless both are of text. */
export function textNodeOf(parser: TextParser, text: string, caller: string): Node {
  const node = nodeOf(parser);
  if (typeof text !== "string") throw new TypeError(`${caller} takes a string, got ${typeof text}`);
  const reads = mediumIn(node) ?? "text";
  if (reads !== "text")
    throw new TypeError(`${caller} takes a parser of text, but this one reads ${reads}`);
  return node;
}

const grammars = /* @__PURE__ */ new WeakMap<Node, Grammar>();

export function grammarOf(node: Node): Grammar {
  if (!grammars.has(node)) grammars.set(node, new Grammar(node));
  return grammars.get(node) as Grammar;
}
