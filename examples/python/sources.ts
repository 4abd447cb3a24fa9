// The inverse of each function in `shapes.ts`, for printing: what the grammar would have read, to get a node.
import { type Rejection, reject } from "pairsec";
import type { Bounds, Choice, Display, Listed, Named } from "./shapes.ts";
import type { Argument, Entry, Expression, Generator, Node, Pattern } from "./tree.ts";

/** Printing has no use for offsets. */
const NOWHERE = { start: 0, end: 0 };
const OTHER = "expected another kind of node";

const alone = <T>(item: T): Listed<T> => ({ items: [item], hasComma: false });
/** A tuple of one item needs its comma. */
const tuple = <T>(items: T[]): Listed<T> => ({ items, hasComma: items.length === 1 });

function display<T>(list: Listed<T>, generators: Generator[] = []): Display<T> {
  return { kind: "Display", inside: { ...list, generators }, ...NOWHERE };
}

const plain = <T>(items: T[]): Display<T> => display({ items, hasComma: false });

export function bare(node: Expression): Node<"Tuple", { list: Listed<Expression> }> {
  const list = node.kind === "Tuple" && node.elts.length ? tuple(node.elts) : alone(node);
  return { kind: "Tuple", list, ...NOWHERE };
}

export function round(node: Expression): Display<Expression> {
  if (node.kind === "GeneratorExp") return display(alone(node.elt), node.generators);
  return display(node.kind === "Tuple" ? tuple(node.elts) : alone(node));
}

export function square(node: Expression): Display<Expression> | Rejection {
  if (node.kind === "ListComp") return display(alone(node.elt), node.generators);
  return node.kind === "List" ? plain(node.elts) : reject(OTHER);
}

export function curly(node: Expression): Display<Expression | Entry> | Rejection {
  if (node.kind === "SetComp" || node.kind === "DictComp")
    return display(alone(node.elt), node.generators);
  if (node.kind === "Dict") return plain(node.entries);
  return node.kind === "Set" ? plain(node.elts) : reject(OTHER);
}

export function entry(
  node: Expression | Entry,
): Node<"Entry", { key: Expression; value: Expression | undefined }> | Rejection {
  if (node.kind !== "Entry") return { kind: "Entry", key: node, value: undefined, ...NOWHERE };
  return node.key ? { ...node, key: node.key } : reject(OTHER);
}

export function slice(
  node: Expression,
): Node<"Slice", { lower: Expression; rest: Bounds | undefined }> | Rejection {
  if (node.kind !== "Slice") return { kind: "Slice", lower: node, rest: undefined, ...NOWHERE };
  const { lower, upper, step } = node;
  return lower ? { kind: "Slice", lower, rest: { upper, step }, ...NOWHERE } : reject(OTHER);
}

export function argumentList(items: Argument[]): Display<Argument> {
  const [only] = items;
  return items.length === 1 && only.kind === "GeneratorExp" ? round(only) : plain(items);
}

export function sequence(node: Pattern): Node<"MatchSequence", { list: Listed<Pattern> }> {
  const list =
    node.kind === "MatchSequence" && node.patterns.length ? tuple(node.patterns) : alone(node);
  return { kind: "MatchSequence", list, ...NOWHERE };
}

export function choice(node: Pattern): Choice {
  return {
    kind: "MatchOr",
    patterns: node.kind === "MatchOr" ? node.patterns : [node],
    ...NOWHERE,
  };
}

export function named(node: Pattern): Named {
  if (node.kind === "MatchAs" && node.pattern) return { ...node, pattern: node.pattern };
  return { kind: "MatchAs", pattern: node, name: undefined, ...NOWHERE };
}
