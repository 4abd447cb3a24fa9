import type { Fixity } from "../analysis/precedence.ts";
import { GrammarError } from "../graph/grammar-error.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Infer, InputOf, Parser, ParserLike } from "../parser/types.ts";
import type { BinaryOperator, UnaryOperator } from "./operator-nodes.ts";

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

/** A function that builds a value, or the kind of a node. */
type Builder = string | ((...parts: never[]) => unknown);

function operator(fixity: Fixity, op: ParserLike, build: Builder): object {
  if (typeof build !== "function" && typeof build !== "string")
    throw new GrammarError(
      `${fixity} takes an operator, and a function that builds its value or the kind of its node`,
    );
  const how = typeof build === "string" ? { "~kind": build } : { "~build": build };
  return { "~fixity": fixity, "~parser": parserOf(nodeOf(op)), ...how };
}

/**
 * An operator that stands before its operand, for `operators`. It may be repeated.
 *
 * Given a kind in place of a function, it yields `{ kind, op, operand, start, end }`.
 *
 * @example
 * ```ts
 * operators(float, [prefix("~", (_, x) => -x)]).parseOrThrow("~~~2"); // => -2
 * ```
 */
export function prefix<const P extends ParserLike, const K extends string>(
  op: P,
  kind: K,
): UnaryOperator<K, Infer<P>, InputOf<P>>;
export function prefix<const P extends ParserLike, T>(
  op: P,
  build: (op: Infer<P>, operand: T) => NoInfer<T>,
): Operator<T, InputOf<P>>;
export function prefix(op: ParserLike, build: Builder): object {
  return operator("prefix", op, build);
}

/**
 * An operator that stands after its operand, for `operators`. It may be repeated.
 *
 * Given a kind in place of a function, it yields `{ kind, op, operand, start, end }`.
 *
 * @example
 * ```ts
 * operators(float, [postfix("%", (x) => x / 100)]).parseOrThrow("50%"); // => 0.5
 * ```
 */
export function postfix<const P extends ParserLike, const K extends string>(
  op: P,
  kind: K,
): UnaryOperator<K, Infer<P>, InputOf<P>>;
export function postfix<const P extends ParserLike, T>(
  op: P,
  build: (operand: T, op: Infer<P>) => NoInfer<T>,
): Operator<T, InputOf<P>>;
export function postfix(op: ParserLike, build: Builder): object {
  return operator("postfix", op, build);
}

/**
 * An operator between two operands that groups from the left, for `operators`.
 *
 * Given a kind in place of a function, it yields `{ kind, left, op, right, start, end }`.
 *
 * @example
 * ```ts
 * operators(float, [infixLeft("/", (a, _, b) => a / b)]).parseOrThrow("8/4/2"); // => 1
 * ```
 */
export function infixLeft<const P extends ParserLike, const K extends string>(
  op: P,
  kind: K,
): BinaryOperator<K, Infer<P>, InputOf<P>>;
export function infixLeft<const P extends ParserLike, T>(
  op: P,
  build: (left: T, op: Infer<P>, right: T) => NoInfer<T>,
): Operator<T, InputOf<P>>;
export function infixLeft(op: ParserLike, build: Builder): object {
  return operator("infixLeft", op, build);
}

/**
 * An operator between two operands that groups from the right, for `operators`.
 *
 * Given a kind in place of a function, it yields `{ kind, left, op, right, start, end }`.
 *
 * @example
 * ```ts
 * operators(float, [infixRight("^", (a, _, b) => a ** b)]).parseOrThrow("2^3^2"); // => 512
 * ```
 */
export function infixRight<const P extends ParserLike, const K extends string>(
  op: P,
  kind: K,
): BinaryOperator<K, Infer<P>, InputOf<P>>;
export function infixRight<const P extends ParserLike, T>(
  op: P,
  build: (left: T, op: Infer<P>, right: T) => NoInfer<T>,
): Operator<T, InputOf<P>>;
export function infixRight(op: ParserLike, build: Builder): object {
  return operator("infixRight", op, build);
}

/**
 * An operator between two operands that may not be chained, for `operators`.
 *
 * A second operator of its level is an error that says so.
 *
 * Given a kind in place of a function, it yields `{ kind, left, op, right, start, end }`.
 *
 * @example
 * ```ts
 * const less = operators(float, [infixNone("<", (a, _, b) => Number(a < b))]);
 * less.parseOrThrow("1<2"); // => 1
 * less.parse("1<2<3").ok; // => false
 * ```
 */
export function infixNone<const P extends ParserLike, const K extends string>(
  op: P,
  kind: K,
): BinaryOperator<K, Infer<P>, InputOf<P>>;
export function infixNone<const P extends ParserLike, T>(
  op: P,
  build: (left: T, op: Infer<P>, right: T) => NoInfer<T>,
): Operator<T, InputOf<P>>;
export function infixNone(op: ParserLike, build: Builder): object {
  return operator("infixNone", op, build);
}
