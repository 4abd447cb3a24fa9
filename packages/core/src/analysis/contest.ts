import type { OperatorsNode } from "../graph/node.ts";
import { sharpFirstOf } from "./sharp-first.ts";

/** Whether two signs of a table might match at one place. If not, their order is of no account. */
export function isContested({ table }: OperatorsNode): boolean {
  let taken = 0n;
  for (const { sign } of table) {
    const { units, empty } = sharpFirstOf(sign);
    if (table.length > 1 && (empty || units & taken)) return true;
    taken |= units;
  }
  return false;
}
