// The lengths of a node's inputs, given those of its parts. They guide the choices, and promise nothing.
import type { CharsNode, MapNode, Node, RegexNode } from "@pairsec/core/graph";
import { isRejection } from "@pairsec/core/runtime";
import { widthsOf } from "../values/bytes.ts";
import { lowest, sum } from "../values/random.ts";
import { memberOf, repeated, type Shape, shapeOf } from "../values/regex.ts";
import type { Plan } from "./plan.ts";

/** What a rule costs. With it, to take the cheapest branch each time always comes to an end. */
export const STEP: number = 2 ** -12;

/** How many rounds a loop has, and how many characters a word, before it is only drawn out. */
const USUAL_ROUNDS = 8;
/** The appetite of what cannot be seen: a continuation, or bytes with no structure. */
const UNSEEN = 64;

const shapes: WeakMap<object, Shape> = /* @__PURE__ */ new WeakMap();

export function shapeOfLeaf(node: CharsNode | RegexNode): Shape {
  if (node.kind === "regex") return shapeOf(node.pattern);
  const { chars, min, max } = node;
  if (!shapes.has(chars)) shapes.set(chars, memberOf(chars.test, chars.source?.source));
  if (!shapes.has(node)) shapes.set(node, repeated(shapes.get(chars) as Shape, min, max));
  return shapes.get(node) as Shape;
}

/** The message of a `fail`. */
export function failureOf({ inner, fallible, to }: MapNode): string | undefined {
  if (!fallible || inner.kind !== "succeed") return undefined;
  try {
    const value = to(inner.value);
    return isRejection(value) ? value.message : undefined;
  } catch {
    return undefined;
  }
}

/** The value of a length or a count that is not read from the input. */
export function fixedSize({ node }: Plan): number | undefined {
  return node.kind === "succeed" ? Number(node.value) : undefined;
}

/** The greatest length or count that `node` can give, as far as is plain to see. */
export function capacityOf(node: Node): number {
  if (node.kind === "label" || node.kind === "compiled") return capacityOf(node.inner);
  if (node.kind !== "field" || !("size" in node.format)) return Infinity;
  return 2 ** (8 * node.format.size - Number(node.format.type === "int")) - 1;
}

function times(count: number, length: number): number {
  return count && length && count * length;
}

export function leastOf({ node, parts }: Plan): number {
  const [first, second] = parts;
  const total = (): number => sum(parts.map(({ least }) => least));
  switch (node.kind) {
    case "literal":
      return node.text.length;
    case "chars":
    case "regex":
      return shapeOfLeaf(node).least;
    case "field":
      return widthsOf(node.format)[0];
    case "primitive":
      return node.complete ? 1 : Infinity;
    case "token":
      return Infinity;
    case "look":
    case "until":
      return 0;
    case "pointer":
      return first.least < Infinity ? 0 : Infinity;
    case "alt":
      return lowest(parts.map(({ least }) => least));
    case "repeat":
      return times(node.min, first.least) + times(Math.max(node.min - 1, 0), second?.least ?? 0);
    case "operators":
      return times(node.inner.min, first.least);
    case "anyOrder":
      return sum(parts.slice(0, node.parts.length).map(({ least }) => least));
    case "map":
      return failureOf(node) === undefined ? first.least : Infinity;
    case "spelling":
      return first.least < Infinity ? first.least : (node.spelling as string).length;
    case "rule":
    case "seed":
      return (first?.least ?? Infinity) + STEP;
    case "dependent":
      return first.least + STEP;
    case "reparse":
      return second.least;
    case "window":
      return second.least < Infinity ? (fixedSize(first) ?? total()) : Infinity;
    case "counted":
      return first.least;
    default:
      return total();
  }
}

export function mostOf(plan: Plan): number {
  return reachOf(plan, "most", Infinity);
}

export function appetiteOf(plan: Plan): number {
  return Math.min(reachOf(plan, "appetite", USUAL_ROUNDS), plan.most);
}

/** The `key` of a plan, if a loop may have `extra` more rounds than it must. */
function reachOf({ node, parts, least }: Plan, key: "most" | "appetite", extra: number): number {
  const lengths = parts.map((part) => (part.least < Infinity ? part[key] : 0));
  const unseen = key === "most" ? Infinity : UNSEEN;
  switch (node.kind) {
    case "chars":
    case "regex": {
      const { most, isBlank } = shapeOfLeaf(node);
      return Math.min(most, least + (isBlank ? 2 : extra));
    }
    case "field":
      return Math.min(widthsOf(node.format)[1], least + unseen);
    case "gap":
    case "look":
    case "pointer":
      return least;
    case "until":
      return 2 * extra;
    case "alt":
      return lengths.reduce((high, length) => Math.max(high, length), 0);
    case "repeat":
      return times(Math.min(node.max, node.min + extra), sum(lengths));
    case "operators":
      return times(extra, lengths[0]);
    case "dependent":
      return lengths[0] + unseen;
    case "reparse":
      return lengths[1];
    case "window":
      return fixedSize(parts[0]) ?? lengths[0] + Math.min(lengths[1], capacityOf(node.length));
    case "counted":
      return lengths[0] + times(Math.min(extra, capacityOf(node.count)), lengths[1]);
    default:
      return sum(lengths);
  }
}
