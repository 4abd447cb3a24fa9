// The fewest tokens that a part of a grammar reads, found by improving on guesses until none can be.
import { childrenOf, type Node, reachableFrom } from "@pairsec/core/graph";
import { isToken } from "../grammar/tokens.ts";
import { sampleOf } from "./samples.ts";

/** Tokens; before the first item of a block, that block; and each `peek`, as it asks for a token too. It is absent where no text is known. */
export type Way = readonly Node[] | undefined;

const ways = /* @__PURE__ */ new WeakMap<Node, Way>();

/** A way that is longer than this is no help. */
const MOST_TOKENS = 256;
const MOST_ROUNDS = 64;

export function shortestWay(root: Node): Way {
  if (ways.has(root)) return ways.get(root);
  const partsOf = (node: Node): readonly Node[] =>
    isToken(node) || node.kind === "look" ? [] : childrenOf(node).filter((part) => !ways.has(part));
  // In one order, whatever is known already: of two ways that are as short, the earlier branch then wins.
  const nodes = [...reachableFrom(root, partsOf)].reverse();
  for (let isBetter = true, round = 0; isBetter; round++) {
    isBetter = false;
    for (const node of nodes) {
      const [old, way] = [ways.get(node), wayOf(node)];
      if (!way || way.length > MOST_TOKENS || (old && isNoBetter(way, old, round))) continue;
      ways.set(node, way);
      isBetter = true;
    }
  }
  for (const node of nodes) ways.set(node, ways.get(node));
  return ways.get(root);
}

/** Rules that begin with each other could pass round ways of one length for ever, so at last only a shorter one counts. */
function isNoBetter(way: readonly Node[], old: readonly Node[], round: number): boolean {
  return (
    way.length === old.length &&
    (round > MOST_ROUNDS || way.every((node, index) => node === old[index]))
  );
}

function inTurn(parts: readonly Node[]): Way {
  const all = parts.map((part) => ways.get(part));
  return all.includes(undefined) ? undefined : (all.flat() as Node[]);
}

function anyOf(parts: readonly Node[]): Way {
  return parts
    .map((part) => ways.get(part))
    .reduce((a, b) => (b && !(a && a.length <= b.length) ? b : a), undefined);
}

function wayOf(node: Node): Way {
  if (isToken(node)) {
    const { text, mayBeEmpty } = sampleOf(node, undefined);
    if (node.kind !== "held" && mayBeEmpty) return [];
    return text === undefined && node.kind !== "held" ? undefined : [node];
  }
  switch (node.kind) {
    case "look":
      return node.negated ? [] : [node];
    // More may be owed after the end of a line, so that is not taken to be the end of the text.
    case "alt":
      return anyOf(node.branches.filter(({ kind }) => kind !== "eof"));
    case "growth":
      return anyOf(node.bases.map((base) => base.node));
    case "anyOrder":
      return inTurn(
        node.parts
          .filter((part) => ways.get(part)?.length !== 0)
          .flatMap((part, index) => (index && node.separator ? [node.separator, part] : [part])),
      );
    case "repeat": {
      const rounds = Array.from({ length: Math.min(node.min, MOST_TOKENS + 1) }, (_, index) =>
        index && node.separator ? [node.separator, node.inner] : [node.inner],
      );
      return inTurn(rounds.flat());
    }
    case "reparse":
      return ways.get(node.inner);
    case "layout": {
      const inner = ways.get(node.inner);
      return inner && node.role === "block" ? [node, ...inner] : inner;
    }
    default:
      return inTurn(childrenOf(node));
  }
}
