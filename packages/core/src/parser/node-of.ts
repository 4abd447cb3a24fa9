import { GrammarError } from "../graph/grammar-error.ts";
import type { LiteralNode, Node, RegexNode } from "../graph/node.ts";
import { soundSource } from "../graph/regex-source.ts";
import type { ParserLike } from "./types.ts";

/** The graph behind a parser, or behind the string or RegExp that stands for one. */
export function nodeOf(parser: ParserLike): Node {
  if (typeof parser === "string") return literalNode(parser);
  const node = (parser as { "~node"?: () => Node } | undefined)?.["~node"]?.();
  if (node) return node;
  if (parser instanceof RegExp) return regexNode(parser);
  throw new GrammarError(
    `expected a parser, a string or a RegExp, got ${typeof parser}; ` +
      "for a parser defined later, use rule",
  );
}

export function literalNode(text: string, ignoreCase?: boolean): LiteralNode {
  // Code units would let a literal that ends in a lone high surrogate match half a character.
  if (!ignoreCase && text.charCodeAt(text.length - 1) >> 10 !== 0xd800 >> 10)
    return { kind: "literal", text };
  const escaped = text.replace(/[$(-+./?[-^{-}]/g, "\\$&");
  return { kind: "literal", text, pattern: new RegExp(escaped, ignoreCase ? "iuy" : "uy") };
}

/** A single class under `*` or `+`, such as `\s*` or `[a-z]+`. */
const LOOP = /^(\\[dsw]|\[([^\\[\]]|\\[^pq])*\])[*+]$/i;

export function regexNode(regex: RegExp): RegexNode {
  const { source, flags } = regex;
  return {
    kind: "regex",
    label: String(regex),
    pattern: new RegExp(soundSource(regex), `${flags.replace(/[dgy]/g, "")}y`),
    loopMin: LOOP.test(source) ? +source.endsWith("+") : undefined,
  };
}
