import type { Fixity, Spec } from "../grammars/spec.ts";

type Operators = Extract<Spec, { kind: "operators" }>;

/** An operand or an operator, in the order of the input. */
export interface Piece {
  readonly value: unknown;
  readonly level: number | undefined;
  readonly start: number;
}

/**
 * Shapes a flat expression by precedence climbing, which the library does not use. It gives the
 * tree, or the piece at which a non-associative operator is chained.
 */
export function climb(
  fixities: readonly Fixity[],
  pieces: Piece[],
): { tree: unknown } | { chained: Piece } {
  let chained: Piece | undefined;
  let index = 0;
  /** An expression whose operators, prefixes aside, are tighter than `limit`. */
  const expression = (limit: number): unknown => {
    const head = pieces[index++];
    let left = head.level === undefined ? head.value : [head.value, expression(head.level)];
    while (index < pieces.length && (pieces[index].level as number) < limit) {
      const { value: op, level = 0 } = pieces[index++];
      const fixity: Fixity = fixities[level];
      if (fixity === "postfix") left = [left, op];
      else left = [left, op, expression(fixity === "infixRight" ? level + 1 : level)];
      if (fixity === "infixNone" && pieces[index]?.level === level) chained ??= pieces[index];
    }
    return left;
  };
  const tree = expression(Infinity);
  return chained ? { chained } : { tree };
}

/** The flat grammar of an expression, whose value is a nest of arrays of `Piece`s. */
export function flatten({ fixities, hasKinds, of: [atom, ...ops] }: Operators): Spec {
  const piece = (spec: Spec, level?: number): Spec => ({
    kind: "piece",
    level,
    hasExtent: Boolean(hasKinds),
    of: [spec],
  });
  const node = (kind: "seq" | "alt", ...of: Spec[]): Spec => ({ kind, of });
  const run = (min: number, operand: Spec, arePrefixes: boolean): Spec => {
    const levels = [...fixities.keys()].filter(
      (level) => (fixities[level] === "prefix") === arePrefixes,
    );
    const isInfix = levels.map((level) => fixities[level].startsWith("infix"));
    return {
      kind: "signs",
      min,
      isInfix,
      of: [operand, ...levels.map((level) => piece(ops[level], level))],
    };
  };
  const operand = node("alt", node("seq", run(1, atom, true), piece(atom)), piece(atom));
  return node("seq", operand, run(0, operand, false));
}

/** The value of a piece in a table that has kinds. */
export interface Extended {
  readonly value: unknown;
  readonly level?: number;
  readonly start: number;
  readonly end: number;
}

/** What a table with kinds makes of a tree of `Extended`s. Its odd levels have functions all the same. */
export function asNodes(tree: unknown, isAll: boolean): Extended {
  if (!Array.isArray(tree)) return tree as Extended;
  const parts = tree.map((part) => asNodes(part, isAll));
  const solid = parts.filter(({ start, end }) => end > start);
  const [start, end] = [(solid[0] ?? parts[0]).start, (solid.at(-1) ?? parts[0]).end];
  const [a, b, c] = parts.map(({ value }) => value);
  const sign = parts.findIndex(({ level }) => level !== undefined);
  if (!isAll && (parts[sign].level as number) % 2)
    return { value: parts.map(({ value }) => value), start, end };
  const fields =
    parts.length > 2 ? { left: a, op: b, right: c } : { op: [a, b][sign], operand: [b, a][sign] };
  return { value: { kind: "Op", ...fields, start, end }, start, end };
}
