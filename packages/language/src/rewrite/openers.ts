// A comment may be any parser, so where its opener ends is read from its shape: before its search for
// a closer, or else before the content of a `between`, or else before a loop.
import { altNode, cutNode, lexicalNode } from "@pairsec/core/build";
import type { Node } from "@pairsec/core/graph";
import type { Words } from "./words.ts";

/** A comment, or a part of one. */
interface Opened {
  /** The same, but its failure after the opener is final. */
  readonly node: Node;
  /** How many characters of fixed text stand before the end of the opener. */
  readonly length: number;
  /** How surely the opener ends inside it. */
  readonly sign: number;
}

const [NONE, LOOP, ENCLOSURE, SEARCH] = [0, 1, 2, 3];

/** The choice among `comments`, in which the longest opener comes first. */
export function anyOf(comments: readonly Node[], words: Words): Node {
  const ordered = comments
    .map((comment) => opened(withKeyword(comment, words), []))
    .sort((a, b) => b.length - a.length);
  return altNode(
    ordered.map(({ node, length, sign }) =>
      lexicalNode(node, { role: "token", label: "comment", opener: sign && length }),
    ),
  );
}

/** An opener that spells a word, as `REM` does, is a keyword. */
function withKeyword(node: Node, words: Words): Node {
  if (node.kind === "literal") return words.tokenFor(node);
  if (node.kind === "label") return { ...node, inner: withKeyword(node.inner, words) };
  if (node.kind !== "seq") return node;
  return {
    ...node,
    parts: node.parts.map((part, index) => (index ? part : withKeyword(part, words))),
  };
}

function opened(node: Node, rules: readonly Node[]): Opened {
  const of = (part: Node): Opened => opened(part, rules);
  switch (node.kind) {
    case "literal":
      return { node, length: node.text.length, sign: NONE };
    case "regex":
      return { node, length: fixedStartOf(node.pattern), sign: NONE };
    case "until":
      return { node: cutNode(node), length: 0, sign: SEARCH };
    case "repeat":
      return { node, length: 0, sign: LOOP };
    case "rule":
      if (rules.includes(node)) break;
      return opened(node.written(), [...rules, node]);
    case "compiled":
    case "brackets":
      return of(node.inner);
    case "label":
    case "map":
    case "capture":
    case "spelling":
    case "lexical": {
      const inner = of(node.inner);
      return { ...inner, node: { ...node, inner: inner.node } };
    }
    case "alt": {
      const branches = node.branches.map(of);
      const least = (key: "length" | "sign"): number =>
        Math.min(...branches.map((one) => one[key]));
      const sign = least("sign");
      const copy = sign ? { ...node, branches: branches.map((one) => one.node) } : node;
      return { node: copy, length: least("length"), sign };
    }
    case "slot": {
      const inner = of(node.inner);
      return {
        ...inner,
        node: { ...node, inner: inner.node },
        length: of(node.first).length + inner.length,
      };
    }
    case "dependent": {
      const next = (value: unknown): Node => {
        const second = opened(node.next(value), []);
        return second.sign ? second.node : cutNode(second.node);
      };
      return { node: { ...node, next }, length: of(node.inner).length, sign: ENCLOSURE };
    }
    case "seq":
      return inSequence(node, node.parts.map(of));
    default:
  }
  return { node, length: 0, sign: NONE };
}

function inSequence(node: Node & { kind: "seq" }, parts: readonly Opened[]): Opened {
  const surest = Math.max(NONE, ...parts.map(({ sign }) => sign));
  const sign = node.encloses ? Math.max(surest, ENCLOSURE) : surest;
  /** The part in which the opener ends. */
  const last = node.encloses ? 0 : sign ? parts.findIndex((part) => part.sign === sign) : Infinity;
  const made = node.parts.map((part, index): Node => {
    if (index > last) return cutNode(part);
    return index === last && !node.encloses ? parts[index].node : part;
  });
  const length = parts.slice(0, last + 1).reduce((sum, part) => sum + part.length, 0);
  return { node: { ...node, parts: made }, length, sign };
}

/** How many plain or escaped characters a regex begins with. */
function fixedStartOf({ source }: RegExp): number {
  return source.match(/(?:\\\W|[^\\^$.*+?()[\]{}|])(?![*?{])/gy)?.length ?? 0;
}
