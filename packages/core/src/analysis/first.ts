import { type CharClass, charClass, OUT, tabulate } from "../graph/char-class.ts";
import { childrenOf } from "../graph/children.ts";
import type { Medium } from "../graph/input.ts";
import type { LiteralNode, Node } from "../graph/node.ts";
import { startOf } from "../regex/start.ts";
import { folded } from "../sets/folding.ts";
import { ALL_UNITS, bit, END, NON_ASCII, WIDE } from "../sets/units.ts";

/**
 * How a node's match can begin. The promise: if the next unit of input is not in `units`, the node
 * consumes nothing, rejects nothing and ends no choice; and unless it is `empty`, it fails. A
 * choice may therefore skip such a branch without changing any result.
 */
export interface First {
  /** See `sets/units.ts`. */
  readonly units: bigint;
  readonly empty?: boolean;
  /** A literal that the node must begin with, `folded`. */
  readonly prefix?: string;
  /** How many rules deep the node can get before it fails: skipping it must not hide `maxDepth`. */
  readonly rules?: number;
  readonly reads?: Medium;
}

const NOTHING: First = { units: 0n };
const EMPTY: First = { units: 0n, empty: true };

/** The answer that promises nothing. */
const anything = (reads?: Medium): First => ({ units: ALL_UNITS, empty: true, reads });

export type FirstOf = (node: Node) => First;

/** Makes a memoised analysis. `refine` may answer for any node, knowing more or assuming less. */
export function firstSets(refine?: (node: Node, firstOf: FirstOf) => First | undefined): FirstOf {
  const known = new WeakMap<Node, First>();
  const firstOf = (node: Node): First => {
    let first = known.get(node);
    if (!first) {
      // Only left recursion meets this entry, and must be reached so that it can be reported.
      known.set(node, anything());
      first = refine?.(node, firstOf) ?? analyse(node, firstOf);
      known.set(node, first);
    }
    return first;
  };
  return firstOf;
}

function analyse(node: Node, firstOf: FirstOf): First {
  // For nodes that go on after a child's match in ways that this analysis does not follow.
  const startingWith = (child: Node): First => {
    const first = firstOf(child);
    return first.empty ? anything(first.reads) : first;
  };
  switch (node.kind) {
    case "literal":
      return literalFirst(node);
    case "chars":
      return classFirst(node.chars, node.min);
    case "regex":
      return node.loop ? classFirst(node.loop.chars, node.loop.min) : regexFirst(node.pattern);
    case "eof":
      return { units: bit(END) };
    case "succeed":
      return EMPTY;
    case "primitive":
      return anything(node.reads);
    case "token":
      return anything("tokens");
    case "field": {
      const start = node.format.type === "magic" ? node.format.bytes.subarray(0, 32) : [];
      return { ...literalFirst({ text: String.fromCharCode(...start) }), reads: "bytes" };
    }
    case "pointer":
      return anything("bytes");
    case "held":
      return node.matches ? anything("text") : EMPTY;
    // So the first set of an extension is that of what follows its seed.
    case "seed":
      return EMPTY;
    case "until":
      return anything(firstOf(node.inner).reads);
    case "growth":
      return node.bases.map((base) => startingWith(base.node)).reduce(either, NOTHING);
    case "brackets":
      return startingWith(node.inner.parts[0]);
    case "layout":
      return node.role === "token" || node.role === "item" || node.role === "round"
        ? firstOf(node.inner)
        : anything("text");
    case "slot":
    case "seq": {
      let first = EMPTY;
      for (const part of childrenOf(node)) {
        const next = firstOf(part);
        first = first === EMPTY ? next : { ...either(first, next), empty: next.empty };
        if (!first.empty) break;
      }
      return first;
    }
    case "alt":
      return node.branches.map(firstOf).reduce(either, NOTHING);
    case "repeat":
      return node.min ? startingWith(node.inner) : either(startingWith(node.inner), EMPTY);
    case "rule": {
      const first = firstOf(node.body());
      return { ...first, rules: (first.rules ?? 0) + 1 };
    }
    case "cut":
      return anything(firstOf(node.inner).reads);
    case "look":
      return node.negated ? either(firstOf(node.inner), EMPTY) : firstOf(node.inner);
    case "map":
      return node.fallible ? startingWith(node.inner) : firstOf(node.inner);
    case "dependent":
      return startingWith(node.inner);
    case "reparse":
      return startingWith(node.source);
    case "window":
      return { ...startingWith(node.length), reads: "bytes" };
    case "counted":
      return { ...startingWith(node.count), reads: "bytes" };
    case "operators":
    case "capture":
    case "label":
    case "tap":
    case "spelling":
    case "recover":
    case "compiled":
    case "gap":
    case "anyOrder":
    case "lexical":
    case "tagged":
      return firstOf(node.inner);
  }
}

function either(a: First, b: First): First {
  return {
    units: a.units | b.units,
    empty: a.empty || b.empty,
    rules: Math.max(a.rules ?? 0, b.rules ?? 0),
    reads: a.reads ?? b.reads,
  };
}

function literalFirst({ text, pattern }: Pick<LiteralNode, "text" | "pattern">): First {
  if (!text) return anything("text");
  const prefix = folded(text);
  const first = (spelling: string): bigint => bit(Math.min(spelling.charCodeAt(0), WIDE));
  // Letters fold into and out of ASCII: the Kelvin sign matches "k".
  const units =
    pattern && prefix ? first(prefix) | first(prefix.toUpperCase()) | NON_ASCII : first(text);
  return { units, prefix, reads: "text" };
}

/** By the regex as it is written. A continuation may make the same one again and again. */
const regexFirsts = /* @__PURE__ */ new Map<string, First>();
const MOST_REGEXES = 256;

function regexFirst(pattern: RegExp): First {
  const key = String(pattern);
  if (!regexFirsts.has(key)) {
    if (regexFirsts.size >= MOST_REGEXES) regexFirsts.clear();
    const start = startOf(pattern);
    regexFirsts.set(key, start ? classFirst(charClass(start), 1) : anything("text"));
  }
  return regexFirsts.get(key) as First;
}

function classFirst(chars: CharClass, min: number): First {
  let units = NON_ASCII;
  tabulate(chars).forEach((answer: number, code: number): void => {
    if (answer !== OUT) units |= bit(code);
  });
  return { units, empty: !min, reads: "text" };
}

/** The interpreter's analysis, which knows little of regex syntax. */
export const firstOf: FirstOf = /* @__PURE__ */ firstSets();

/**
 * The first sets for the passes after a failure. There a `recover` acts, and a `tagged` rejects a code,
 * even where it cannot begin. So no choice may skip either.
 */
export const cautiousFirstOf: FirstOf = /* @__PURE__ */ firstSets((node: Node) =>
  node.kind === "recover" || node.kind === "tagged" ? anything() : undefined,
);
