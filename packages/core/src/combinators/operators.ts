import { GrammarError } from "../graph/grammar-error.ts";
import type { Node, OperatorRow } from "../graph/node.ts";
import { altNode } from "../interpreter/kinds/alt.ts";
import { captureNode } from "../interpreter/kinds/capture.ts";
import { mapNode } from "../interpreter/kinds/map.ts";
import { operatorsNode } from "../interpreter/kinds/operators.ts";
import { seqNode } from "../interpreter/kinds/seq.ts";
import { succeedNode } from "../interpreter/kinds/succeed.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, InputOf, Parser, ParserLike } from "../parser/types.ts";
import { type Fixity, Prefixed, type Ranked, resolve, type Use } from "./precedence.ts";

/** One operator on values of type `T`: what `prefix`, `postfix` and the `infix` functions return. */
export interface Operator<in out T, in I = string> {
  readonly "~fixity": Fixity;
  readonly "~parser": Parser<unknown, I>;
  /** The function given for it. Its arguments come in the order that they are written in. */
  readonly "~build": (...parts: never[]) => T;
  /** For the type checker alone. */
  readonly "~operand"?: (operand: T) => void;
}

/** The operators of one level of precedence. */
export type Level<T, I = string> = Operator<T, I> | readonly Operator<T, I>[];

function operator<T, I>(
  fixity: Fixity,
  op: ParserLike,
  build: Operator<T>["~build"],
): Operator<T, I> {
  if (typeof build !== "function")
    throw new GrammarError(`${fixity} takes an operator and a function that builds its value`);
  return { "~fixity": fixity, "~parser": parserOf(nodeOf(op)), "~build": build };
}

/**
 * An operator that stands before its operand, for `operators`. It may be repeated.
 *
 * @example
 * ```ts
 * operators(float, [prefix("~", (_, x) => -x)]).parseOrThrow("~~~2"); // => -2
 * ```
 */
export function prefix<const P extends ParserLike, T>(
  op: P,
  build: (op: Infer<P>, operand: T) => NoInfer<T>,
): Operator<T, InputOf<P>> {
  return operator("prefix", op, build);
}

/**
 * An operator that stands after its operand, for `operators`. It may be repeated.
 *
 * @example
 * ```ts
 * operators(float, [postfix("%", (x) => x / 100)]).parseOrThrow("50%"); // => 0.5
 * ```
 */
export function postfix<const P extends ParserLike, T>(
  op: P,
  build: (operand: T, op: Infer<P>) => NoInfer<T>,
): Operator<T, InputOf<P>> {
  return operator("postfix", op, build);
}

/**
 * An operator between two operands that groups from the left, for `operators`.
 *
 * @example
 * ```ts
 * operators(float, [infixLeft("/", (a, _, b) => a / b)]).parseOrThrow("8/4/2"); // => 1
 * ```
 */
export function infixLeft<const P extends ParserLike, T>(
  op: P,
  build: (left: T, op: Infer<P>, right: T) => NoInfer<T>,
): Operator<T, InputOf<P>> {
  return operator("infixLeft", op, build);
}

/**
 * An operator between two operands that groups from the right, for `operators`.
 *
 * @example
 * ```ts
 * operators(float, [infixRight("^", (a, _, b) => a ** b)]).parseOrThrow("2^3^2"); // => 512
 * ```
 */
export function infixRight<const P extends ParserLike, T>(
  op: P,
  build: (left: T, op: Infer<P>, right: T) => NoInfer<T>,
): Operator<T, InputOf<P>> {
  return operator("infixRight", op, build);
}

/**
 * An operator between two operands that may not be chained, for `operators`.
 *
 * A second operator of its level is an error that says so.
 *
 * @example
 * ```ts
 * const less = operators(float, [infixNone("<", (a, _, b) => Number(a < b))]);
 * less.parseOrThrow("1<2"); // => 1
 * less.parse("1<2<3").ok; // => false
 * ```
 */
export function infixNone<const P extends ParserLike, T>(
  op: P,
  build: (left: T, op: Infer<P>, right: T) => NoInfer<T>,
): Operator<T, InputOf<P>> {
  return operator("infixNone", op, build);
}

/**
 * Matches an expression of `atom`s and operators, and yields what the operators build of it.
 *
 * `levels` lists the tightest first. An infix operator that no operand follows is left unconsumed.
 * Where several operators match at one place, as `<` and `<=` may, the one that matches the most text
 * wins. A chain of any length uses no stack.
 *
 * @example
 * ```ts
 * const sum = operators(regex(/\d+/).map(Number), [
 *   infixRight("^", (a, _, b) => a ** b),
 *   prefix("-", (_, x) => -x),
 *   [infixLeft("+", (a, _, b) => a + b), infixLeft("-", (a, _, b) => a - b)],
 * ]);
 * sum.parseOrThrow("-2^2+2^-1"); // => -3.5
 * ```
 */
export function operators<T, I = string>(
  atom: Parser<T, I>,
  levels: readonly Level<T, I>[],
): Parser<T, I>;
export function operators(atom: string | RegExp, levels: readonly Level<string>[]): Parser<string>;
export function operators<T>(
  atom: ParserLike,
  levels: readonly Level<T, never>[],
): Parser<unknown, never> {
  const table = tableOf(levels);
  const canRefuse = table.some(({ fixity }) => fixity === "infixNone");

  // The expression is read flat, as operands and operators, and `resolve` then gives it its shape.
  const bare = nodeOf(atom);
  const prefixes = table.filter(({ fixity }) => fixity === "prefix").map((entry) => rowOf(entry));
  const operand = prefixes.length ? altNode([prefixed(prefixes, bare), bare]) : bare;
  const tails = table
    .filter(({ fixity }) => fixity !== "prefix")
    .map((entry) => rowOf(entry, entry.fixity === "postfix" ? undefined : operand));
  const tail: Node = tails.length ? operatorsNode(tails, 0) : succeedNode([]);
  const inner = seqNode([operand, tail]);
  const to = (flat: unknown): unknown =>
    resolve((flat as [unknown, Use[]])[0], (flat as [unknown, Use[]])[1]);
  return parserOf(mapNode(inner, { to, fallible: canRefuse, origin: "operators" }));
}

interface Entry extends Ranked {
  readonly node: Node;
}

function tableOf<T>(levels: readonly Level<T, never>[]): Entry[] {
  return levels.flatMap((level, rank): Entry[] => {
    const members = [level].flat() as Operator<T, never>[];
    if (members.some((member) => !member?.["~fixity"]))
      throw new GrammarError(
        "operators: a level holds what prefix, postfix, infixLeft, infixRight or infixNone return",
      );
    const isExclusive = members.some((member) => member["~fixity"] === "infixNone");
    return members.map(({ "~fixity": fixity, "~parser": parser, "~build": build }): Entry => {
      const isChecked = isExclusive && fixity.startsWith("infix");
      return { fixity, rank, isChecked, build: build as Ranked["build"], node: nodeOf(parser) };
    });
  });
}

function rowOf(operator: Entry, operand?: Node): OperatorRow {
  const { node, isChecked } = operator;
  return { sign: isChecked ? captureNode(node, "span") : node, operand, operator };
}

function prefixed(prefixes: readonly OperatorRow[], atom: Node): Node {
  const to = (parts: unknown): Prefixed => new Prefixed(...(parts as [Use[], unknown]));
  return mapNode(seqNode([operatorsNode(prefixes, 1), atom]), { to, fallible: false });
}
