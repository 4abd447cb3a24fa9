import type { Random } from "@pairsec/testing";

/** A copy of `tree` with no offsets, in which some of the fields at `keys` are those of other nodes. */
export function withOperandsMoved(tree: unknown, keys: readonly string[], random: Random): unknown {
  const operands: unknown[] = [];
  const small = (field: unknown): boolean => JSON.stringify(field).length < 2000;
  return JSON.parse(JSON.stringify(tree), (key: string, field: unknown): unknown => {
    if (key === "start" || key === "end") return undefined;
    if (!keys.includes(key)) return field;
    if (small(field)) operands.push(field);
    return operands.length && random.fraction() < 0.5
      ? structuredClone(random.pick(operands))
      : field;
  });
}
