import { type AltNode, holdsSeed, type Node, sharpFirstOf } from "@pairsec/core/graph";
import type { Shapes } from "./shapes.ts";

/** Sizes are about the number of tests that a node makes. */
interface Limits {
  /** For a node that is used in several places: its own size, and that of all its copies. */
  readonly copy: number;
  readonly copies: number;
  /** For one that is used once; and for a branch of a choice that is larger than that. */
  readonly inline: number;
  readonly branch: number;
}

/** A small grammar spends its time in a few loops, in which a call is dear. */
const GENEROUS: Limits = { copy: 40, copies: 240, inline: 240, branch: 40 };
/**
 * A large one has many branches that are seldom taken. An engine optimises small functions sooner, and
 * has less to redo when one takes a branch for the first time.
 */
const THRIFTY: Limits = { copy: 8, copies: 30, inline: 40, branch: 8 };
const MOST_IN_SMALL_GRAMMAR = 200;

/** Beyond this, the branches of a choice have no bit each in one word, and a trie picks among them. */
export const MOST_INLINE_BRANCHES = 30;

/** The bits do not tell apart literals in other scripts, so the trie also picks among more of those than this. */
const MOST_FOREIGN_BRANCHES = 8;

export function isWide({ branches }: AltNode): boolean {
  if (branches.length > MOST_INLINE_BRANCHES) return true;
  const foreign = branches.filter((branch) => {
    const { prefix = "", reads } = sharpFirstOf(branch);
    return reads === "text" && prefix.charCodeAt(0) > 127;
  });
  return foreign.length > MOST_FOREIGN_BRANCHES;
}

/** Beyond this, the branches of a choice share their code where they can: see templates.ts. */
const MOST_SEPARATE_BRANCHES = 48;

export function isCrowded({ branches }: AltNode): boolean {
  return branches.length > MOST_SEPARATE_BRANCHES;
}

/**
 * Makes the test of whether a node of `graph` gets a function of its own, rather than being written out
 * where it is used. Those in `kept` always do.
 */
export function layOut(
  graph: ReadonlySet<Node>,
  { partsOf }: Shapes,
  kept: ReadonlySet<Node>,
): (node: Node) => boolean {
  const most = graph.size > MOST_IN_SMALL_GRAMMAR ? THRIFTY : GENEROUS;
  const uses = new Map<Node, number>();
  for (const node of graph)
    for (const part of partsOf(node)) uses.set(part, (uses.get(part) ?? 0) + 1);

  /** The bodies of rules, which head a function already; and the branches that a large choice calls. */
  const [bodies, splitOff] = [new Set<Node>(), new Set<Node>()];
  const sizes = new Map<Node, number>();
  const sum = (node: Node, parts: readonly Node[]): number =>
    parts.reduce((size, part) => size + (isOutlined(part) ? 1 : sizeOf(part)), ownSize(node));
  const sizeOf = (node: Node): number => {
    if (!sizes.has(node)) {
      const parts = node.kind === "alt" && isWide(node) ? [] : partsOf(node);
      if (node.kind === "alt" && sum(node, parts) > most.inline)
        for (const part of parts)
          if (!isOutlined(part) && sizeOf(part) > most.branch) splitOff.add(part);
      sizes.set(node, sum(node, parts));
    }
    return sizes.get(node) as number;
  };
  const isOutlined = (node: Node): boolean => {
    if (node.kind === "rule" || kept.has(node) || splitOff.has(node)) return true;
    if ((node.kind === "gap" && node.isSkipper) || (node.kind === "alt" && isWide(node)))
      return true;
    const [size, count] = [sizeOf(node), uses.get(node) ?? 0];
    const isLarge =
      count > 1
        ? size > most.copy || size * count > most.copies
        : size > most.inline && !bodies.has(node);
    return isLarge && size > 3 && !holdsSeed(node);
  };
  for (const node of graph) if (node.kind === "rule") bodies.add(partsOf(node)[0]);
  for (const node of graph) if (node.kind === "alt") sizeOf(node);
  return isOutlined;
}

function ownSize(node: Node): number {
  switch (node.kind) {
    case "succeed":
    case "seq":
    case "tap":
      return 0.25;
    case "literal":
      return 1 + Math.floor(node.text.length / 3) + (node.notBefore ? 1 : 0);
    case "regex":
      return 2 + Math.min(node.pattern.source.length / 4, 16);
    case "chars":
    case "repeat":
      return 3;
    case "alt":
      return node.branches.length;
    default:
      return 1;
  }
}
