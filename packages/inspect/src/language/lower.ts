import {
  type LiteralNode,
  type MapNode,
  type Node,
  type OperatorsNode,
  type RepeatNode,
  sharpFirstOf,
  type WindowNode,
} from "@pairsec/core/graph";
import { createRun, interpreter, pass } from "@pairsec/core/layers";
import {
  CODE_POINTS,
  type Expressions,
  languageOf,
  type RegexCharacter,
} from "@pairsec/core/regex";
import { alwaysRejects } from "../graph/probe.ts";
import { wrappedBy } from "../graph/shape.ts";
import { anyBytes, exactly, lowerField } from "./bytes.ts";
import {
  choice,
  DOUBT,
  EMPTY,
  END,
  type Expression,
  lazy,
  loop,
  NEVER,
  not,
  sequence,
  symbol,
  UNKNOWN,
} from "./expression.ts";
import { classSet, regexSet, testedSet } from "./symbols.ts";

const EXPRESSIONS: Expressions<Expression> = {
  empty: EMPTY,
  end: END,
  doubt: DOUBT,
  unknown: UNKNOWN,
  character(character: RegexCharacter): Expression | undefined {
    const set = regexSet(character);
    return set && symbol(set);
  },
  sequence,
  choice,
  not,
  lazy,
};

const lowered = /* @__PURE__ */ new WeakMap<Node, Expression>();

/** What `node` accepts. Nothing is worked out until it is read. */
export function lower(node: Node): Expression {
  let target = node;
  for (let inner = wrappedBy(target); inner; inner = wrappedBy(target)) target = inner;
  let expression = lowered.get(target);
  if (!expression) {
    expression = lazy(() => expressionOf(target));
    lowered.set(target, expression);
  }
  return expression;
}

function expressionOf(node: Node): Expression {
  switch (node.kind) {
    case "literal":
      return lowerLiteral(node);
    case "chars":
      return loop(symbol(classSet(node.chars)), node.min, node.max);
    case "regex":
      return languageOf(node.pattern, EXPRESSIONS);
    case "eof":
      return END;
    case "succeed":
      return EMPTY;
    case "primitive":
    case "held":
    case "pointer":
    case "seed":
    case "until":
    case "anyOrder":
    case "slot":
    case "growth":
    case "layout":
    case "token":
      return UNKNOWN;
    case "field":
      return lowerField(node.format);
    case "seq":
      return sequence(node.parts.map(lower));
    case "alt":
      return choice(node.branches.map(lower));
    case "cut":
      return { kind: "cut", inner: lower(node.inner) };
    case "repeat":
      return lowerRepeat(node);
    case "operators":
      return isContested(node) ? UNKNOWN : lower(node.inner);
    case "look":
      return node.negated ? not(lower(node.inner)) : not(not(lower(node.inner)));
    case "map":
      return lowerJudged(node);
    case "rule":
      return lower(node.body());
    case "dependent":
      return sequence([lower(node.inner), UNKNOWN]);
    case "brackets":
      return sequence([lower(node.inner.parts[0]), UNKNOWN]);
    case "reparse":
      return sequence([lower(node.source), node.inPlace ? UNKNOWN : DOUBT]);
    case "window":
      return lowerWindow(node);
    case "counted":
      return sequence([lower(node.count), UNKNOWN]);
    case "capture":
    case "label":
    case "tap":
    case "spelling":
    case "recover":
    case "compiled":
    case "gap":
    case "lexical":
    case "tagged":
      return lower(node.inner);
  }
}

function lowerLiteral({ text, pattern, notBefore }: LiteralNode): Expression {
  const spelling = pattern
    ? languageOf(pattern, EXPRESSIONS)
    : exactly(Array.from(text, (char) => char.codePointAt(0) as number));
  return notBefore ? sequence([spelling, not(symbol(classSet(notBefore)))]) : spelling;
}

function lowerRepeat({ inner, min, max, separator, trailing }: RepeatNode): Expression {
  const first = lower(inner);
  if (!separator || max === 0) return loop(first, min, max);
  const between = lower(separator);
  const last = trailing ? choice([between, EMPTY]) : EMPTY;
  const after = loop(sequence([between, first]), Math.max(min - 1, 0), max - 1, last);
  return min ? sequence([first, after]) : { kind: "choice", first, after, otherwise: EMPTY };
}

function lowerWindow({ length, inner }: WindowNode): Expression {
  if (length.kind !== "succeed") return sequence([lower(length), UNKNOWN]);
  const size = Number(length.value);
  const format = inner.kind === "field" ? inner.format : undefined;
  if (format?.type === "magic") return format.bytes.length === size ? lower(inner) : NEVER;
  return sequence([anyBytes(size), format?.type === "bytes" ? EMPTY : DOUBT]);
}

/** A callback that judges one character, or one or two bytes, is simply asked about them all. */
function lowerJudged(node: MapNode): Expression {
  if (alwaysRejects(node)) return NEVER;
  let leaf: Node = node;
  while (leaf.kind === "map" || leaf.kind === "label" || leaf.kind === "compiled")
    leaf = leaf.inner;

  if (leaf.kind === "chars" && leaf.min === 1 && leaf.max === 1) {
    const accepts = (code: number): boolean =>
      leaf.chars.test(String.fromCodePoint(code)) && matches(node, String.fromCodePoint(code));
    return symbol(testedSet(accepts, CODE_POINTS));
  }
  const size = leaf.kind === "field" && "size" in leaf.format ? leaf.format.size : undefined;
  if (size === 1) return symbol(testedSet((byte) => matches(node, Uint8Array.of(byte)), 256));
  return size === 2 ? pairsAcceptedBy(node) : sequence([lower(node.inner), DOUBT]);
}

/** A branch for each group of first bytes that allow the same second bytes. */
function pairsAcceptedBy(node: MapNode): Expression {
  const bytes = [...new Array(256).keys()];
  const setOf = (members: readonly number[]): Expression =>
    symbol(testedSet((byte) => members.includes(byte), 256));
  const groups = new Map<string, { firsts: number[]; seconds: number[] }>();
  for (const first of bytes) {
    const seconds = bytes.filter((second) => matches(node, Uint8Array.of(first, second)));
    const group = groups.get(seconds.join()) ?? { firsts: [], seconds };
    group.firsts.push(first);
    if (seconds.length) groups.set(seconds.join(), group);
  }
  return choice(
    [...groups.values()].map(({ firsts, seconds }) => sequence([setOf(firsts), setOf(seconds)])),
  );
}

function matches(node: Node, input: string | Uint8Array): boolean {
  try {
    return pass(createRun(input), interpreter.plain, node, false) >= 0;
  } catch {
    // A parse would throw too.
    return false;
  }
}

/** Whether two signs of a table might match at one place. If not, their order is of no account. */
function isContested({ table }: OperatorsNode): boolean {
  let taken = 0n;
  for (const { sign } of table) {
    const { units, empty } = sharpFirstOf(sign);
    if (table.length > 1 && (empty || units & taken)) return true;
    taken |= units;
  }
  return false;
}
