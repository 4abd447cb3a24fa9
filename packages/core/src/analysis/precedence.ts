import type { Token } from "../graph/input.ts";
import type { Use as AnyUse } from "../graph/node.ts";
import { type Rejection, reject } from "../graph/rejection.ts";
import type { Spanned } from "../run/spans.ts";
import { excerpt } from "../text/quote.ts";

export type Fixity = "prefix" | "postfix" | "infixLeft" | "infixRight" | "infixNone";

/** An operator in its place in a table. */
export interface Ranked {
  readonly fixity: Fixity;
  /** 0 binds tightest. */
  readonly rank: number;
  /** The kind of its node, if it was given one. */
  readonly kind: string | undefined;
  /** Whether it is an infix on a level with a non-associative one. Its uses then carry their span. */
  readonly isChecked: boolean;
  /** Whether its sign and operands come with their extents, as they do in a table that has kinds. */
  readonly hasExtent: boolean;
  readonly build: (...parts: unknown[]) => unknown;
}

/** Its `right`, after an infix operator, is an atom's value or a `Prefixed`. */
export type Use = AnyUse<Ranked>;

/** An atom with prefix operators before it. An atom without any needs no wrapping. */
export class Prefixed {
  declare readonly prefixes: readonly Use[];
  declare readonly atom: unknown;

  constructor(prefixes: readonly Use[], atom: unknown) {
    this.prefixes = prefixes;
    this.atom = atom;
  }
}

/** An operator whose right operand is not yet complete. */
interface Waiting {
  readonly use: Use;
  readonly left: unknown;
  readonly below: Waiting | undefined;
}

/** Builds the value of a flat expression by the shunting-yard method, so with no recursion. */
export function resolve(first: unknown, tail: readonly Use[]): unknown {
  let waiting: Waiting | undefined;
  let value = first;
  for (let index = 0; ; index++) {
    if (value instanceof Prefixed) {
      for (const use of value.prefixes) waiting = { use, left: undefined, below: waiting };
      value = value.atom;
    }
    const next = index < tail.length ? tail[index] : undefined;
    for (
      ;
      waiting && (!next || bindsFirst(waiting.use.operator, next.operator));
      waiting = waiting.below
    ) {
      if (next && clash(waiting.use.operator, next.operator)) return chained(next);
      value = apply(waiting.use, waiting.left, value);
    }
    if (!next) return value;
    if (next.operator.fixity === "postfix") value = next.operator.build(value, next.op);
    else {
      waiting = { use: next, left: value, below: waiting };
      value = next.right;
    }
  }
}

/** Whether the operand between two operators belongs to the earlier one. */
export function bindsFirst(earlier: Ranked, later: Ranked): boolean {
  if (earlier.rank !== later.rank) return earlier.rank < later.rank;
  if (later.fixity === "postfix")
    return earlier.fixity !== "prefix" && earlier.fixity !== "infixRight";
  return earlier.fixity !== "infixRight" || later.fixity !== "infixRight";
}

export function clash(earlier: Ranked, later: Ranked): boolean {
  if (!earlier.isChecked || !later.isChecked || earlier.rank !== later.rank) return false;
  return earlier.fixity === "infixNone" || later.fixity === "infixNone";
}

function apply({ operator, op }: Use, left: unknown, right: unknown): unknown {
  if (operator.fixity === "prefix") return operator.build(op, right);
  return operator.build(left, operator.isChecked ? (op as Spanned<unknown>).value : op, right);
}

function chained({ op, operator }: Use): Rejection {
  const { value: sign, start, end } = op as Spanned<unknown>;
  const value = operator.hasExtent ? (sign as Spanned<unknown>).value : sign;
  const text = (value as Partial<Token> | undefined)?.text ?? value;
  const name = typeof text === "string" ? excerpt(text) : "this operator";
  return reject(`${name} is non-associative here, and cannot be chained; add brackets`, {
    start,
    // A lexeme's span includes the space after it.
    end: typeof text === "string" ? Math.min(end, start + text.length) : end,
  });
}
