import { mediumOf } from "../../graph/medium.ts";
import type { MapNode, Node, RepeatNode } from "../../graph/node.ts";

// The shapes of grammar that both engines fuse.

/** The node under any wrappers that the first pass cannot see. */
export function bare(node: Node): Node {
  const { kind } = node;
  const isWrapper =
    kind === "label" ||
    kind === "spelling" ||
    kind === "recover" ||
    kind === "tagged" ||
    (kind === "lexical" && node.role !== "language");
  return isWrapper ? bare(node.inner) : node;
}

/**
 * The node whose text a `map(Number)` converts. The law: `Number` of a slice is `numberIn` of its
 * bounds, so the slice need not be made.
 */
export function numeralOf({ inner, to }: MapNode): Node | undefined {
  if (to !== Number) return undefined;
  const source = bare(inner);
  if (source.kind === "capture")
    return source.as === "slice" && mediumOf(source) === "text" ? source : undefined;
  return source.kind === "regex" || source.kind === "chars" ? source : undefined;
}

/**
 * The loop of pairs that a `map(Object.fromEntries)` converts, with the parts of a pair. The law:
 * that function sets each entry in turn, as assignment does for any string but `__proto__`.
 */
export function entryLoopOf({
  inner,
  to,
}: MapNode): { loop: RepeatNode; key: Node; value: Node } | undefined {
  const loop = bare(inner);
  // Under a frozen `Object.prototype`, assigning a key such as `constructor` would throw.
  if (to !== Object.fromEntries || loop.kind !== "repeat" || Object.isFrozen(Object.prototype))
    return undefined;
  const entry = bare(loop.inner);
  if (entry.kind !== "seq" || entry.parts.length !== 2 || entry.pick !== undefined || entry.keys)
    return undefined;
  return { loop, key: entry.parts[0], value: entry.parts[1] };
}
