// Operators that are given a kind in place of a function, and so yield nodes.

import type { Fixity, Ranked } from "../analysis/precedence.ts";
import type { Parser } from "../parser/types.ts";
import type { Spanned } from "../run/spans.ts";

/** The node of a prefix or postfix operator. Its span includes any brackets around the operand. */
export interface UnaryNode<Kind, Op, Operand> {
  kind: Kind;
  op: Op;
  operand: Operand;
  start: number;
  end: number;
}

/** The node of an infix operator. Its span includes any brackets around the operands. */
export interface BinaryNode<Kind, Op, Operand> {
  kind: Kind;
  left: Operand;
  op: Op;
  right: Operand;
  start: number;
  end: number;
}

/** What `prefix` and `postfix` return when they are given a kind. */
export interface UnaryOperator<Kind, Op, I = string> {
  readonly "~fixity": "prefix" | "postfix";
  readonly "~parser": Parser<Op, I>;
  readonly "~kind": Kind;
  /** For the type checker alone. */
  readonly "~makes"?: <T>(operand: T) => UnaryNode<Kind, Op, T>;
}

/** What the `infix` functions return when they are given a kind. */
export interface BinaryOperator<Kind, Op, I = string> {
  readonly "~fixity": "infixLeft" | "infixRight" | "infixNone";
  readonly "~parser": Parser<Op, I>;
  readonly "~kind": Kind;
  /** For the type checker alone. */
  readonly "~makes"?: <T>(operand: T) => BinaryNode<Kind, Op, T>;
}

/** The values of an expression whose atoms are `Atom`s, and whose operators, those in `Ops`, have kinds. */
export type OperatorTree<Atom, Ops, All = Ops> =
  | Atom
  | (Ops extends UnaryOperator<infer Kind, infer Op, never>
      ? { kind: Kind; op: Op; operand: OperatorTree<Atom, All>; start: number; end: number }
      : Ops extends BinaryOperator<infer Kind, infer Op, never>
        ? {
            kind: Kind;
            left: OperatorTree<Atom, All>;
            op: Op;
            right: OperatorTree<Atom, All>;
            start: number;
            end: number;
          }
        : never);

type Piece = Spanned<unknown>;

/**
 * How an operator builds in a table that has kinds. There every operand and sign comes with its
 * extent, as the value of a bracketed operand does not know of its brackets.
 */
export function spanning(fixity: Fixity, how: string | Ranked["build"]): Ranked["build"] {
  const build = (a: Piece, b: Piece, c: Piece | undefined): Piece => {
    const pieces = c ? [a, b, c] : [a, b];
    const { start } = pieces.find(hasToken) ?? a;
    const { end } = pieces.reverse().find(hasToken) ?? a;
    let value: unknown;
    if (typeof how !== "string") value = c ? how(a.value, b.value, c.value) : how(a.value, b.value);
    else if (c) value = { kind: how, left: a.value, op: b.value, right: c.value, start, end };
    else if (fixity === "prefix") value = { kind: how, op: a.value, operand: b.value, start, end };
    else value = { kind: how, op: b.value, operand: a.value, start, end };
    return { value, start, end };
  };
  return build as Ranked["build"];
}

function hasToken({ start, end }: Piece): boolean {
  return end > start;
}
