import type { MapNode, Node, OperatorRow, SeqNode } from "../graph/node.ts";
import type { Ranked } from "./precedence.ts";

/** The atom and the operators of a node that `operators` made, as its author gave them. */
export function partsOfExpression({ inner }: MapNode): { atom: Node; rows: OperatorRow[] } {
  const [operand, tail] = (inner as SeqNode).parts;
  const [first] = operand.kind === "alt" ? operand.branches : [];
  const hasPrefixes = first?.kind === "map" && first.origin === "prefixes";
  const [prefixes, atom] = hasPrefixes ? (first.inner as SeqNode).parts : [undefined, operand];
  const rows = [prefixes, tail].flatMap((loop) => (loop?.kind === "operators" ? loop.table : []));
  return { atom, rows };
}

/** A table in which some operators have kinds, without the captures that measure their nodes. */
export interface NodeTable {
  readonly atom: Node;
  /** The operators that have kinds. */
  readonly rows: readonly { readonly sign: Node; readonly operator: Ranked }[];
  /** Whether any other operator has a function. */
  readonly hasFunctions: boolean;
  /** Those captures. */
  readonly extents: readonly Node[];
}

/** The table of `node`, if `operators` made it and it yields nodes. */
export function nodeTableOf(node: Node): NodeTable | undefined {
  if (node.kind !== "map" || node.origin !== "operators") return undefined;
  const { atom, rows } = partsOfExpression(node);
  const innerOf = (capture: Node): Node => (capture.kind === "capture" ? capture.inner : capture);
  const all = rows.map((row) => {
    const operator = row.operator as Ranked;
    return { operator, extent: operator.isChecked ? innerOf(row.sign) : row.sign };
  });
  const kinded = all.filter(({ operator }) => operator.kind !== undefined);
  if (!kinded.length) return undefined;
  return {
    atom: innerOf(atom),
    rows: kinded.map(({ operator, extent }) => ({ operator, sign: innerOf(extent) })),
    hasFunctions: kinded.length < all.length,
    extents: [atom, ...all.map(({ extent }) => extent)],
  };
}
