import { isContested, type Node, type OperatorsNode, sharpFirstOf } from "@pairsec/core/graph";
import { plainOperators } from "@pairsec/core/runtime";
import { handOver, type Site, stepCall, stepOf, type Writer } from "./site.ts";

/**
 * The law: where at most one sign can match, the longest is the first, and the loop is a plain one.
 * Otherwise each sign gets a function, and the interpreter's loop chooses among them.
 */
export function emitOperators(node: OperatorsNode, site: Site, writer: Writer): string {
  const { table, inner } = node;
  const firsts = table.map(({ sign }) => sharpFirstOf(sign));
  if (!isContested(node)) {
    for (const { rules = 0 } of firsts) writer.skipsRules(rules);
    return writer.emit(inner, site);
  }
  const keep = site.out !== undefined;
  const stepFor = (part: Node): string => stepOf(part, keep, writer);
  const rows = table.map(
    ({ sign, operand, operator }) =>
      `{ sign: ${stepFor(sign)}, operand: ${operand && stepFor(operand)}, operator: ${writer.constant(operator)} }`,
  );
  const loop = writer.define(
    `${writer.constant(plainOperators)}([${rows.join()}], ${writer.constant(firsts)}, ${inner.min}, ${keep})`,
  );
  return handOver(site) + stepCall(`${loop}(run, p)`, site);
}
