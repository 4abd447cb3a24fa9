import type { SymbolSet } from "./symbols.ts";

/** What a parser accepts, with its values left out: a parsing expression over symbols. */
export type Expression =
  | { readonly kind: "symbol"; readonly set: SymbolSet }
  | { readonly kind: "end" }
  | { readonly kind: "never" }
  | { readonly kind: "sequence"; readonly parts: readonly Expression[] }
  /** `first` and then `after`, which must not be able to fail; or, if `first` fails, `otherwise`. */
  | {
      readonly kind: "choice";
      readonly first: Expression;
      readonly after: Expression;
      readonly otherwise: Expression;
    }
  | { readonly kind: "not"; readonly inner: Expression }
  | { readonly kind: "cut"; readonly inner: Expression }
  /** Consumes nothing, but may fail for reasons that cannot be seen. */
  | { readonly kind: "doubt" }
  /** May do anything. */
  | { readonly kind: "unknown" }
  /** Made on first use, so that cycles, long counts and endless graphs cost only what is read. */
  | { readonly kind: "lazy"; readonly get: () => Expression };

export const EMPTY: Expression = { kind: "sequence", parts: [] };
export const END: Expression = { kind: "end" };
export const NEVER: Expression = { kind: "never" };
export const DOUBT: Expression = { kind: "doubt" };
export const UNKNOWN: Expression = { kind: "unknown" };

export const symbol = (set: SymbolSet): Expression => ({ kind: "symbol", set });
export const sequence = (parts: readonly Expression[]): Expression => ({ kind: "sequence", parts });
export const not = (inner: Expression): Expression => ({ kind: "not", inner });

export function lazy(make: () => Expression): Expression {
  let made: Expression | undefined;
  return { kind: "lazy", get: (): Expression => (made ??= make()) };
}

/** Ordered choice is associative, so it is built as a balanced tree, and never nests deeply. */
export function choice(branches: readonly Expression[]): Expression {
  if (branches.length < 2) return branches[0] ?? NEVER;
  const half = branches.length >> 1;
  const [first, otherwise] = [branches.slice(0, half), branches.slice(half)].map(choice);
  return { kind: "choice", first, after: EMPTY, otherwise };
}

/** A greedy loop. Where it stops after `min` rounds or more, `last` is matched. */
export function loop(
  round: Expression,
  min: number,
  max: number,
  last: Expression = EMPTY,
): Expression {
  if (max === 0) return last;
  const self: Expression = lazy((): Expression => {
    if (min > 0) return sequence([round, loop(round, min - 1, max - 1, last)]);
    const after = max === Infinity ? self : loop(round, 0, max - 1, last);
    return { kind: "choice", first: round, after, otherwise: last };
  });
  return self;
}
