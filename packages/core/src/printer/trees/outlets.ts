// Which branch of a choice prints a value with the fewest brackets is known from the grammar, and the value's kind.

import { nodeTableOf } from "../../analysis/expression.ts";
import { isLeaf, MOST_RULES } from "../../graph/children.ts";
import { kindOf } from "../../graph/names.ts";
import type { Node, SeqNode } from "../../graph/node.ts";
import { isObject } from "../is-object.ts";
import { isToken, solidParts } from "../language/shapes.ts";
import { oneWay } from "../one-way.ts";

/** The parts at which a node's value is taken apart, each with the fewest brackets on the way to it. */
export interface Outlets {
  /** Those that take only nodes, by kind. */
  readonly kinds: Map<string, number>;
  /** Those that may take any value, such as a `map`. */
  any: number;
  /** Those that take no node. */
  plain: number;
}

/** A one-way part ends the attempt, so it comes after any number of brackets. */
const LAST = 1_000_000;

export function outletsOf(root: Node): Outlets {
  const outlets: Outlets = { kinds: new Map(), any: Infinity, plain: Infinity };
  const met = new Set<Node>();
  let rules = 0;
  for (let brackets = 0, level = new Set([root]); level.size; brackets++) {
    const deeper = new Set<Node>();
    for (const node of level) {
      if (met.has(node) || (node.kind === "rule" && rules++ > MOST_RULES)) continue;
      met.add(node);
      const { kinds = [], through = [], takes } = stepFrom(node);
      for (const kind of kinds) if (!outlets.kinds.has(kind)) outlets.kinds.set(kind, brackets);
      if (takes) outlets[takes] = Math.min(outlets[takes], oneWay(node) ? LAST : brackets);
      for (const part of through) (node.kind === "seq" && isGroup(node) ? deeper : level).add(part);
    }
    level = deeper;
  }
  return outlets;
}

/** What a node does with its value: makes it as one of `kinds`, passes it `through`, or `takes` it apart. */
interface Step {
  readonly kinds?: readonly string[];
  readonly through?: readonly Node[];
  readonly takes?: "any" | "plain";
}

function stepFrom(node: Node): Step {
  switch (node.kind) {
    case "literal":
    case "chars":
    case "regex":
    case "eof":
    case "field":
    case "held":
    case "until":
    case "repeat":
    case "counted":
      return { takes: "plain" };
    case "succeed":
      return { takes: isObject(node.value) && "kind" in node.value ? "any" : "plain" };
    case "alt":
      return { through: node.branches };
    case "rule":
      return { through: [node.written()] };
    case "seq":
      if (node.pick !== undefined) return { through: [node.parts[node.pick]] };
      return { takes: node.keys?.includes("kind") ? "any" : "plain" };
    case "capture":
      return node.as === "node" ? { kinds: [kindOf(node) as string] } : { takes: "plain" };
    case "map": {
      const table = nodeTableOf(node);
      const kinds = table?.rows.map(({ operator }) => operator.kind as string);
      if (table) return { kinds, through: [table.atom] };
      return node.to === node.from ? { through: [node.inner] } : { takes: "any" };
    }
    case "slot":
      return node.both ? { takes: "plain" } : { through: [node.inner] };
    case "label":
    case "spelling":
    case "cut":
    case "recover":
    case "compiled":
    case "tagged":
    case "window":
    case "reparse":
    case "gap":
    case "brackets":
    case "lexical":
    case "layout":
      return { through: [node.inner] };
    default:
      // To offer it every value is always right.
      return { takes: "any" };
  }
}

/** Whether `node` prints something on both sides of a part that is more than a token, and yields that part. */
function isGroup(node: SeqNode): boolean {
  let [isOpened, isClosed] = [false, false];
  let content: Node = node;
  while (content.kind === "seq" && content.pick !== undefined && !isToken(content)) {
    const solid: Node[] = solidParts(content);
    content = content.parts[content.pick];
    if (!solid.includes(content)) return false;
    isOpened ||= solid[0] !== content;
    isClosed ||= solid.at(-1) !== content;
    if (isOpened && isClosed) return !isLeaf(content) && !isToken(content);
  }
  return false;
}
