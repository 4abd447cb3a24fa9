// `a < b < c` is one node, and is not `(a < b) < c`. So is `a and b and c`. `operators` reads such a chain
// as pairs that lean left; these functions gather the pairs into the one node, and scatter it again.
import type { BinaryNode } from "pairsec";
import type { Expression } from "./tree.ts";

interface Pair extends BinaryNode<"Pair", string, Pairs> {}
export type Pairs = Expression | Pair;

const isBoolean = (op: string): boolean => op === "and" || op === "or";

export function gather(last: Pairs): Expression {
  if (last.kind !== "Pair") return last;
  const { op, start, end } = last;
  const pairs: Pair[] = [];
  let first: Pairs = last;
  for (; first.kind === "Pair" && (first.op === op || !isBoolean(op)); first = first.left)
    pairs.push(first);
  const left = gather(first);
  const others = pairs.reverse().map(({ right }) => gather(right));
  if (isBoolean(op)) return { kind: "BoolOp", op, values: [left, ...others], start, end };
  return {
    kind: "Compare",
    left,
    ops: pairs.map((pair) => pair.op),
    comparators: others,
    start,
    end,
  };
}

function pairsOf(first: Pairs, others: readonly Pairs[], opAt: (index: number) => string): Pairs {
  return others.reduce(
    (left, right, index): Pair => ({
      kind: "Pair",
      left,
      op: opAt(index),
      right,
      start: 0,
      end: 0,
    }),
    first,
  );
}

export function scatterComparison(chain: Expression): Pairs {
  if (chain.kind !== "Compare") return chain;
  return pairsOf(chain.left, chain.comparators, (index) => chain.ops[index]);
}

export function scatterBoolean(chain: Expression): Pairs {
  if (chain.kind !== "BoolOp") return chain;
  const isTighter = (value: Expression): boolean =>
    value.kind === "BoolOp" && value.op === "and" && chain.op === "or";
  const [first, ...others] = chain.values.map((value) =>
    isTighter(value) ? scatterBoolean(value) : value,
  );
  return pairsOf(first, others, () => chain.op);
}
