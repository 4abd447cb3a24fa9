// Finds the common beginnings of a grammar: the parts that one branch reads and gives up, and that a later
// one then reads at the same place. To miss one, or to name one too many, costs only time.
import { type Node, sharpFirstOf } from "@pairsec/core/graph";
import { type Edges, isSolid } from "./edges.ts";
import { isWide } from "./layout.ts";
import { HAS_EFFECTS, type Needs } from "./needs.ts";
import type { Shapes } from "./shapes.ts";

/** Each has a bit in one word. */
const MOST_RETRIED = 30;
/** How many nodes are searched for the beginnings of one, and how far two branches are compared. */
const MOST_VISITS = 160;
const MOST_STEPS = 8;

type Parts = readonly Node[];

export function retriedIn(
  graph: ReadonlySet<Node>,
  shapes: Shapes,
  edgesOf: (node: Node) => Edges,
  needs: Needs,
): Set<Node> {
  const retried = new Set<Node>();
  // A position means one text only where there are no windows, and no pointers out of them.
  for (const { kind } of graph)
    if (kind === "window" || kind === "reparse" || kind === "pointer") return retried;
  const { partsOf } = shapes;

  /** Those of `parts` that may be the first to read something. */
  const firstOf = (parts: Parts): Parts => {
    const solid = parts.findIndex((part) => !edgesOf(part).isBare);
    return solid < 0 ? parts : parts.slice(0, solid + 1);
  };
  const restsOf = (node: Node & { kind: "growth" }): Parts[] =>
    node.extensions.map(({ rest }) => rest.map(shapes.of));
  /** What `node` may try first. The rules of one cycle also share what extends them. */
  const openersOf = (node: Node): Parts => {
    if (node.kind === "growth")
      return [...partsOf(node).slice(0, node.bases.length), ...restsOf(node).flat()];
    if (node.kind === "alt") return isWide(node) ? [] : partsOf(node);
    return node.kind === "gap" ? [] : firstOf(partsOf(node));
  };
  /** Visits what `parts` may begin with, outermost first, and looks into a node if `visit` says so. */
  const search = (parts: Parts, visit: (node: Node) => boolean): Set<Node> => {
    const seen = new Set(firstOf(parts));
    for (const node of seen)
      if (visit(node) && seen.size < MOST_VISITS)
        for (const part of openersOf(node)) seen.add(part);
    return seen;
  };
  const beginnings = new Map<Parts, Set<Node>>();
  const beginningsOf = (parts: Parts): Set<Node> => {
    if (!beginnings.has(parts))
      beginnings.set(
        parts,
        search(parts, () => true),
      );
    return beginnings.get(parts) as Set<Node>;
  };

  /** A fixed token, or a few characters, are read again as quickly as they are looked up. */
  const isSlight = (node: Node): boolean =>
    ["literal", "gap", "succeed"].includes(node.kind) ||
    (node.kind === "chars" && node.max === 1) ||
    (node.kind === "regex" && !/[*+{]/.test(node.pattern.source)) ||
    (["seq", "alt", "look", "spelling", "layout", "tap"].includes(node.kind) &&
      partsOf(node).every(isSlight));
  const isBound = (node: Node): boolean => node.kind === "tap" && node.tap.isBound === true;
  const take = (node: Node): boolean => {
    if (isBound(node) || partsOf(node).some(isBound)) return false;
    if (!isSolid(edgesOf(node)) || needs.may(node, HAS_EFFECTS)) return false;
    if (retried.size < MOST_RETRIED && !isSlight(node)) retried.add(node);
    return true;
  };
  /** Each part that `parts` must begin with, and what follows it. */
  const spineOf = (parts: Parts): Map<Node, Parts> => {
    const spine = new Map<Node, Parts>();
    for (let [first, ...rest] = parts; first && spine.size < MOST_STEPS; [first, ...rest] = rest) {
      if (first.kind === "succeed") continue;
      spine.set(first, rest);
      if (!["seq", "capture", "map", "brackets", "cut", "tap"].includes(first.kind)) break;
      rest = [...partsOf(first), ...rest];
    }
    return spine;
  };
  const compare = (earlier: Parts, later: Parts, steps: number): void => {
    const tried = beginningsOf(earlier);
    search(later, (node) => !(tried.has(node) && take(node)));
    const other = spineOf(earlier);
    const same = [...spineOf(later)].find(([node]) => other.has(node));
    if (same && steps < MOST_STEPS) compare(other.get(same[0]) as Parts, same[1], steps + 1);
  };
  const unitsOf = (parts: Parts): bigint =>
    firstOf(parts).reduce((all, part) => all | sharpFirstOf(part).units, 0n);
  const compareAll = (ways: readonly Parts[]): void => {
    const units = ways.map(unitsOf);
    for (const [index, later] of ways.entries())
      for (let earlier = 0; earlier < index; earlier++)
        if (units[earlier] & units[index]) compare(ways[earlier], later, 0);
  };

  for (const node of graph) {
    const parts = partsOf(node);
    if (node.kind === "alt" && !isWide(node)) compareAll(parts.map((part) => [part]));
    else if (node.kind === "growth" && parts.length <= MOST_RETRIED) {
      compareAll(parts.slice(0, node.bases.length).map((part) => [part]));
      compareAll(restsOf(node));
    } else if (node.kind === "seq") {
      // An option, a loop or a lookahead makes a choice with what follows it.
      for (const [index, part] of parts.entries()) {
        if (
          part.kind === "repeat" ||
          part.kind === "look" ||
          (part.kind === "alt" && edgesOf(part).isBare)
        )
          compareAll([partsOf(part).slice(0, 1), parts.slice(index + 1, index + MOST_STEPS)]);
      }
    }
  }
  return retried;
}

/**
 * Those of `retried` whose value a callback may judge. The grammar of a tree needs no other values, so without this
 * one branch would read such a part with its value, and the next would read it again without.
 */
export function judgedAmong(
  retried: ReadonlySet<Node>,
  graph: ReadonlySet<Node>,
  { partsOf }: Shapes,
): Set<Node> {
  const judges = [...graph].filter((node) => node.kind === "map" && node.fallible);
  const judged = new Set(judges.flatMap((judge) => partsOf(judge)));
  for (const node of judged) for (const part of partsOf(node)) judged.add(part);
  return new Set([...retried].filter((node) => judged.has(node)));
}
