// What follows an opening bracket may turn out to be several things. The grammar reads it once, as a
// list, and these functions tell which it was, or why it is none of them.
import { type Rejection, reject } from "pairsec";
import type { Argument, Entry, Expression, Generator, Node, Parameter, Pattern } from "./tree.ts";

/** Items between commas, and whether one more comma follows them. */
export interface Listed<T> {
  items: T[];
  hasComma: boolean;
}

/** The same in brackets, where `for` may follow. */
export type Display<T> = Node<"Display", { inside: Listed<T> & { generators: Generator[] } }>;

const isOne = ({ items, hasComma }: Listed<unknown>): boolean => items.length === 1 && !hasComma;

export function bare({ list, start, end }: Node<string, { list: Listed<Expression> }>): Expression {
  return isOne(list) ? list.items[0] : { kind: "Tuple", elts: list.items, start, end };
}

function comprehension(
  kind: "GeneratorExp" | "ListComp" | "SetComp",
  { inside, start, end }: Display<Argument | Entry>,
): Expression | Rejection {
  const {
    generators,
    items: [elt],
  } = inside;
  if (!isOne(inside)) return reject("a comprehension has one element; add brackets");
  if (elt.kind === "Starred" || elt.kind === "keyword" || (elt.kind === "Entry" && !elt.key))
    return reject("a comprehension cannot unpack or name its element", elt);
  if (elt.kind === "Entry") return { kind: "DictComp", elt, generators, start, end };
  return { kind, elt, generators, start, end };
}

export function round(display: Display<Expression>): Expression | Rejection {
  const { inside, start, end } = display;
  if (inside.generators.length) return comprehension("GeneratorExp", display);
  if (!isOne(inside)) return { kind: "Tuple", elts: inside.items, start, end };
  const [only] = inside.items;
  return only.kind === "Starred" ? reject("a starred expression needs a comma here", only) : only;
}

export function square(display: Display<Expression>): Expression | Rejection {
  const { inside, start, end } = display;
  if (inside.generators.length) return comprehension("ListComp", display);
  return { kind: "List", elts: inside.items, start, end };
}

export function curly(display: Display<Expression | Entry>): Expression | Rejection {
  const { inside, start, end } = display;
  if (inside.generators.length) return comprehension("SetComp", display);
  const entries = inside.items.filter((item) => item.kind === "Entry");
  const elts = inside.items.filter((item) => item.kind !== "Entry");
  if (!elts.length) return { kind: "Dict", entries, start, end };
  return entries.length
    ? reject("this entry has no key", elts[0])
    : { kind: "Set", elts, start, end };
}

export function entry(
  item: Node<"Entry", { key: Expression; value: Expression | undefined }>,
): Expression | Entry {
  return item.value ? { ...item, value: item.value } : item.key;
}

export function slice({
  lower,
  rest,
  start,
  end,
}: Node<"Slice", { lower: Expression; rest: Bounds | undefined }>): Expression {
  return rest ? { kind: "Slice", lower, ...rest, start, end } : lower;
}

export type Bounds = Record<"upper" | "step", Expression | undefined>;

export function argumentList(display: Display<Argument>): Argument[] | Rejection {
  const { items, generators } = display.inside;
  if (!generators.length) return inOrder(items);
  const only = comprehension("GeneratorExp", display);
  return "kind" in only ? [only] : only;
}

export function inOrder(items: Argument[]): Argument[] | Rejection {
  let [hasKeyword, hasUnpacked] = [false, false];
  for (const item of items) {
    if (item.kind === "keyword") {
      hasKeyword = true;
      hasUnpacked ||= item.arg === undefined;
    } else if (item.kind === "Starred" ? hasUnpacked : hasKeyword)
      return reject("this argument must come before those with keywords", item);
  }
  return items;
}

/** In this pattern `p` is a plain parameter, `d` one with a default, `v` is `*args` and `k` is `**kwargs`. */
const SIGNATURE = /^(?:(?:p+\/)?p*d*|p*d+\/d*)(?:v[pd]*|\*[pd]+)?k?$/;

export function isSignature(parameters: readonly Parameter[]): boolean {
  const letters = parameters.map(({ mark, name, default: value }) => {
    if (!mark) return value ? "d" : "p";
    return name === undefined ? mark : mark === "*" ? "v" : "k";
  });
  return SIGNATURE.test(letters.join(""));
}

export function isSingleTarget({ kind }: Expression): boolean {
  return kind === "Name" || kind === "Attribute" || kind === "Subscript";
}

/** Whether `target` can be assigned to; or, without `allowsStar`, deleted. */
export function isTarget(target: Expression, allowsStar: boolean = true): boolean {
  if (target.kind === "Starred") return allowsStar && isTarget(target.value);
  if (target.kind !== "Tuple" && target.kind !== "List") return isSingleTarget(target);
  return target.elts.every((element) => isTarget(element, allowsStar));
}

export function sequence({
  list,
  start,
  end,
}: Node<string, { list: Listed<Pattern> }>): Pattern | Rejection {
  if (!isOne(list)) return { kind: "MatchSequence", patterns: list.items, start, end };
  const [only] = list.items;
  return only.kind === "MatchStar" ? reject("a starred pattern needs a comma here", only) : only;
}

export type Choice = Node<"MatchOr", { patterns: Pattern[] }>;
export type Named = Node<"MatchAs", { pattern: Pattern; name: string | undefined }>;

export function choice(found: Choice): Pattern {
  return found.patterns.length > 1 ? found : found.patterns[0];
}

export function named(found: Named): Pattern {
  return found.name === undefined ? found.pattern : { ...found, name: found.name };
}
