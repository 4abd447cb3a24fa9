import type { Parser, TextParser } from "@pairsec/core";
import { type Node, nodeOf, sharpFirstOf } from "@pairsec/core/graph";
import { Prober } from "./graph/probe.ts";
import { Shapes } from "./graph/shape.ts";
import { type Survey, survey } from "./graph/survey.ts";
import { Automaton, FALSE, HOPEFUL, SOME_LOW_HALF, type Term } from "./language/automaton.ts";
import { type Expression, sequence } from "./language/expression.ts";
import { lower } from "./language/lower.ts";
import { inputOf, inputsFor, withinBudget } from "./language/search.ts";

/** What `disjoint` finds. Both parsers accept a prefix of the `example`. */
export type Disjointness<I = string> =
  { verdict: "disjoint" } | { verdict: "overlap"; example: I } | { verdict: "unknown" };

// The search may do this much work, and more for each node and each character of a literal.
const BASE_BUDGET = 100_000;
const BUDGET_PER_UNIT = 100;
const MOST_DEPTH = 600;

/** How many inputs may get past the analysis and then fail a real parse, before it gives up. */
const MOST_CANDIDATES = 64;
/** Enough to satisfy any length or count of one byte. */
const BYTE_PADDING = 1024;
/** A regex may take exponential time over a long run of one character. */
const TEXT_PADDING = 12;

/**
 * Tells whether any input has a prefix that `a` accepts and a prefix that `b` accepts.
 *
 * `"disjoint"` is proved, so the order of the two in an `alt` cannot change what matches. An
 * `"overlap"` comes with an input on which `parsePrefix` succeeds for both. Callbacks, recursion and
 * tokens can make the verdict `"unknown"`.
 *
 * @example
 * ```ts
 * disjoint(seq("0", oneOf(["x", "X"])), seq("0", "b")); // => { verdict: "disjoint" }
 * disjoint(/[a-z]+/, keyword("if")); // => { verdict: "overlap", example: "if" }
 * ```
 */
export function disjoint(a: TextParser, b: TextParser): Disjointness<string>;
export function disjoint(
  a: Parser<unknown, Uint8Array>,
  b: Parser<unknown, Uint8Array>,
): Disjointness<ReturnType<Uint8Array["slice"]>>;
export function disjoint<I>(a: Parser<unknown, I>, b: Parser<unknown, I>): Disjointness<I>;
export function disjoint(
  a: Parser<unknown, never> | TextParser,
  b: Parser<unknown, never> | TextParser,
): Disjointness<unknown> {
  const sides = [nodeOf(a), nodeOf(b)];
  const surveys = sides.map((side) => survey(side));
  const [left, right] = surveys.map(({ medium }) => medium);
  if (left && right && left !== right)
    throw new TypeError(`one parser reads ${left}, and the other reads ${right}`);
  const medium = left ?? right ?? "text";
  if (medium === "tokens") return { verdict: "unknown" };
  const isText = medium === "text";
  const budget = BASE_BUDGET + BUDGET_PER_UNIT * (sizeOf(surveys[0]) + sizeOf(surveys[1]));

  if (
    withinBudget(() => beginApart(sides, surveys)) ||
    withinBudget(() => endApart(sides, isText, budget))
  )
    return { verdict: "disjoint" };
  return withinBudget(() => search(sides, isText, budget)) ?? { verdict: "unknown" };
}

function sizeOf({ nodes }: Survey): number {
  let size = nodes.size;
  for (const node of nodes) {
    if (node.kind === "literal") size += node.text.length;
    else if (node.kind === "regex") size += node.pattern.source.length;
    else if (node.kind === "field" && "bytes" in node.format) size += node.format.bytes.length;
  }
  return size;
}

function beginApart(sides: readonly Node[], surveys: readonly Survey[]): boolean {
  // From the bottom up, so that a deep grammar takes no stack.
  for (const { postOrder } of surveys) for (const node of postOrder) sharpFirstOf(node);
  const [left, right] = sides.map(sharpFirstOf);
  return !left.empty && !right.empty && (left.units & right.units) === 0n;
}

function bothMatch(automaton: Automaton, expressions: readonly Expression[]): Term {
  return automaton.and(...expressions.map((expression) => automaton.matches(expression, HOPEFUL)));
}

/** A beginning that both share ends at one place for both, whatever is in it. The rest decides. */
function endApart(sides: readonly Node[], isText: boolean, budget: number): boolean {
  const shapes = new Shapes();
  const [left, right] = sides.map((side) => shapes.spineOf(side));
  const shared = left.findIndex(
    (atom, index) => !right[index] || shapes.shapeOf(atom) !== shapes.shapeOf(right[index]),
  );
  if (shared <= 0) return false;
  const automaton = new Automaton(budget, MOST_DEPTH);
  const tails = [left, right].map((spine) => sequence(spine.slice(shared).map(lower)));
  const both = bothMatch(automaton, tails);
  const isEmpty = (term: Term): boolean =>
    term === FALSE || inputsFor(automaton, isText, term).next().done === true;
  // The beginning may have ended inside a surrogate pair.
  return isEmpty(both) && (!isText || isEmpty(automaton.after(both, SOME_LOW_HALF)));
}

function search(sides: readonly Node[], isText: boolean, budget: number): Disjointness<unknown> {
  const automaton = new Automaton(budget, MOST_DEPTH);
  let candidates = 0;
  for (const symbols of inputsFor(automaton, isText, bothMatch(automaton, sides.map(lower)))) {
    const example = confirmed(sides, symbols, isText);
    if (example !== undefined) return { verdict: "overlap", example };
    if (++candidates === MOST_CANDIDATES) break;
  }
  return { verdict: candidates ? "unknown" : "disjoint" };
}

/** The analysis stops at a continuation or a primitive, so the real parsers may want more input. */
function confirmed(
  sides: readonly Node[],
  symbols: readonly number[],
  isText: boolean,
): string | Uint8Array | undefined {
  const prober = new Prober();
  const reachOn = (input: string | Uint8Array): number => {
    const ends = sides.map((side) => prober.endOf(side, input) ?? -1);
    return Math.min(...ends) < 0 ? -1 : Math.max(...ends);
  };
  const bare = inputOf(symbols, isText);
  if (reachOn(bare) >= 0) return bare;
  for (const filler of isText ? "a0" : "\0a") {
    const padding = new Array(isText ? TEXT_PADDING : BYTE_PADDING).fill(filler.charCodeAt(0));
    const padded = inputOf([...symbols, ...padding], isText);
    const reach = reachOn(padded);
    if (reach < 0) continue;
    const shorter = [bare.length + 1, reach].map((length) => padded.slice(0, length));
    return shorter.find((input) => reachOn(input) >= 0) ?? padded;
  }
  return undefined;
}
