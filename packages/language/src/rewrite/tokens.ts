import { labelNode, lexicalNode, withChildren } from "@pairsec/core/build";
import { childrenOf, isLeaf, type Node, showsRegex } from "@pairsec/core/graph";
import { matchRegex } from "@pairsec/core/regex";
import type { Words } from "./words.ts";

/** Tells which parts of a grammar are one token. */
export class Tokenizer {
  readonly words: Words;
  private readonly known = new WeakMap<Node, Node | undefined>();

  constructor(words: Words) {
    this.words = words;
  }

  /** What matches `node` as one token, with nothing skipped; or nothing, if it is not just one. */
  tokenOf(node: Node): Node | undefined {
    if (!this.known.has(node)) this.known.set(node, this.derive(node, undefined));
    return this.known.get(node);
  }

  /** `node`, under `name` if it is a token that errors would otherwise show as a regex. */
  named(node: Node, name: string): Node {
    return this.tokenOf(node) && beginsWithRegex(node) ? labelNode(node, name) : node;
  }

  /** `label` is the one that stands around `node`. */
  private derive(node: Node, label: string | undefined): Node | undefined {
    const ifAll = (isToken: boolean, name: string | undefined): Node | undefined => {
      let areTokens = isToken;
      const copy = withChildren(node, (child: Node): Node => {
        if (child.kind === "succeed" && node.kind === "seq") return child;
        const token = areTokens && (name ? this.derive(child, name) : this.tokenOf(child));
        areTokens = Boolean(token);
        return token || child;
      });
      return areTokens ? copy : undefined;
    };
    switch (node.kind) {
      case "literal":
        return this.words.tokenFor(node);
      case "regex": {
        const name = label === undefined && likelyName(node.pattern);
        return name ? labelNode(node, name) : node;
      }
      case "chars":
      case "primitive":
      case "until":
        return node;
      case "held":
        return node.matches ? { ...node, asToken: this.words.tokenFor } : undefined;
      case "capture":
        return node.as === "slice" ? whole(node, label) : undefined;
      case "lexical":
        if (node.role === "language") return undefined;
        return node.role === "verbatim" ? whole(node.inner, label) : node;
      case "reparse": {
        const source = this.tokenOf(node.source);
        return source && { ...node, source };
      }
      // The law: to skip after each of these is to skip once after the whole.
      case "label":
        return ifAll(true, label ?? node.label);
      case "map":
      case "spelling":
      case "alt":
        return ifAll(true, label);
      case "seq": {
        const solid = node.parts.filter((part) => part.kind !== "succeed");
        return ifAll(node.pick !== undefined && solid.length === 1, label);
      }
      default:
        // Any other kind is rewritten part by part, which is always right.
        return undefined;
    }
  }
}

function whole(inner: Node, label: string | undefined): Node {
  const own = inner.kind === "label" ? inner.label : undefined;
  return lexicalNode(inner, { role: "token", label: label ?? own, opener: openerOf(inner) });
}

/** The length of the literal that a token opens with, if it also closes with one, as a string does. */
function openerOf(node: Node): number | undefined {
  if (node.kind !== "seq")
    return node.kind !== "rule" && "inner" in node ? openerOf(node.inner) : undefined;
  const [first, last] = [node.parts[0], node.parts[node.parts.length - 1]];
  const encloses = node.parts.length > 2 && first.kind === "literal" && last.kind === "literal";
  return encloses ? first.text.length : undefined;
}

/** What to call a regex that has no other name, if it matches some of these samples and none of the others. */
const SAMPLES: Readonly<Record<string, readonly string[]>> = {
  string: ['"a"', "'a'", "`a`"],
  name: ["tea", "TEA", "Tea"],
  number: ["12", "1.5"],
};

function likelyName(pattern: RegExp): string | undefined {
  const names = Object.keys(SAMPLES).filter((name) =>
    SAMPLES[name].some((sample) => matchRegex(pattern, sample, 0) === sample.length),
  );
  return names.length === 1 ? names[0] : undefined;
}

function beginsWithRegex(node: Node): boolean {
  if (isLeaf(node)) return showsRegex(node);
  if (node.kind === "label" || node.kind === "rule") return false;
  const parts = childrenOf(node).filter(({ kind }) => kind !== "succeed");
  return (node.kind === "alt" ? parts : parts.slice(0, 1)).some(beginsWithRegex);
}
