import { type Node, type OperatorRow, type OperatorsNode, sharpFirstOf } from "@pairsec/core/graph";
import { FATAL, OPENED } from "@pairsec/core/runtime";
import { HOLDS, IS_FINAL } from "../analysis/needs.ts";
import { type Sign, signsOf } from "../analysis/signs.ts";
import { type Attempt, emitAttempts, holding, leaveIfHeld } from "./attempts.ts";
import { firstsOf } from "./choice.ts";
import { gapKeeper } from "./gaps.ts";
import { interpreterCall, stepOf } from "./interpreted.ts";
import { arrayCollector } from "./repeat.ts";
import { structOf } from "./sequence.ts";
import { type Ahead, into, type Site, type Writer, yields } from "./site.ts";

/** What a loop over operators does with each. */
export interface Uses {
  /** The code for the sign of a row. */
  sign(row: OperatorRow, site: Site, ahead: Ahead | undefined): string;
  operand(node: Node, site: Site): string;
  /** The code to run once both have matched. `row` is the variable that holds the row's operator. */
  take(row: string): string;
}

/**
 * The law: if the rows can be so ordered that the longer of two signs comes first, the loop is one over
 * an ordered choice. It falls through with `p` after the last operator that it took.
 */
export function emitSigns(signs: readonly Sign[], uses: Uses, site: Site, writer: Writer): string {
  const [row, from, isInfix, back, loop, tries, round] = [
    "row",
    "from",
    "infix",
    "back",
    "loop",
    "tries",
    "round",
  ].map(writer.fresh);
  const { may } = writer.needs;
  const operand = signs.find((sign) => sign.row.operand)?.row.operand;
  const parts = [...signs.map((sign) => sign.row.sign), ...(operand ? [operand] : [])];
  const worst = parts.some((part) => may(part, HOLDS)) ? writer.fresh("worst") : undefined;
  // A sign that fails under a cut gives way to any that matches.
  const isCut =
    signs.some((sign) => sign.isContested && may(sign.row.sign, IS_FINAL)) && writer.fresh("cut");
  const [save, restore] = gapKeeper(writer);
  const attempts = signs.map(
    (sign, index): Attempt => ({
      first: sharpFirstOf(sign.row.sign),
      when: `${from} <= ${index}`,
      keeper: () => ["", restore],
      emit(own: Site, ahead: Ahead | undefined): string {
        const write = (at: Site): string => uses.sign(sign.row, at, ahead);
        const code =
          isCut && sign.isContested
            ? write({ ...own, fatal: `{ ${isCut} = true; ${own.fail} }` })
            : holding(own, may(sign.row.sign, HOLDS) ? worst : undefined, writer, write);
        return `${code} ${from} = ${index + 1};
          ${row} = ${writer.constant(sign.row.operator)}; ${isInfix} = ${sign.row.operand !== undefined};`;
      },
    }),
  );
  const giveUp: Site = { ...site, fail: `break ${round};` };
  return `${loop}: for (;;) {
      var ${[`${back} = p, ${from} = 0, ${row}, ${isInfix}`, worst && `${worst} = -1`, isCut && `${isCut} = false`].filter(Boolean)}; ${save}
      ${tries}: for (;;) {
        ${emitAttempts(attempts, { ...site, fail: `break ${tries};` }, writer)}
        ${round}: {
          ${operand ? `if (${isInfix}) { ${holding(giveUp, worst, writer, (at) => uses.operand(operand, at))} }` : ""}
          ${worst ? `if (p + ${worst} < ${OPENED}) ${giveUp.fail}` : ""}
          ${uses.take(row)} continue ${loop};
        }
        p = ${back}; ${restore}
      }
      ${isCut ? `if (${isCut}) { p = ${FATAL}; ${site.fatal} }` : ""} ${leaveIfHeld(site, worst)}
      p = ${back}; ${restore} break;
    }`;
}

/** An expression for the list of no operators. Nothing changes such a list, and no result holds one. */
export function noUses(writer: Writer): string {
  return writer.define("[]");
}

/** Yields the operators as a list, for `resolve` to give them their shape. */
export function emitOperators(node: OperatorsNode, site: Site, writer: Writer): string {
  const signs = signsOf(node.table, writer);
  const isSole = node.table.length === 1 && !node.recorder;
  if (!signs) return isSole ? writer.emit(node.inner, site) : emitBidding(node, site, writer);
  const [count, op, right] = ["count", "op", "right"].map(writer.fresh);
  let operator = "";
  const use = (own: Site): string =>
    own.out
      ? yields(own, structOf(["op", "right", "operator"], [op, right, operator], writer))
      : "";
  const collector = arrayCollector(use, site, writer);
  const uses: Uses = {
    sign: ({ sign }, own, ahead) =>
      `${writer.emit(sign, into(own, site.out && op), ahead)} ${right} = undefined;`,
    operand: (operand, own) => writer.emit(operand, into(own, site.out && right)),
    take(row: string): string {
      operator = row;
      return `${collector.item(site, count)} ${count}++;`;
    },
  };
  return `{ var ${count} = 0, ${op}, ${right}; ${collector.declarations}
    ${emitSigns(signs, uses, site, writer)}
    ${node.follow ? "" : `if (${count} === 0) ${site.fail}`}
    ${yields(site, `${count} === 0 ? ${noUses(writer)} : ${collector.result(count)}`)} }`;
}

/** Where only a run can tell which sign is the longest, each gets a function, and the interpreter's loop chooses. */
function emitBidding(node: OperatorsNode, site: Site, writer: Writer): string {
  const { table, inner, recorder } = node;
  const keep = site.out !== undefined;
  const stepFor = (part: Node): string => stepOf(part, keep, writer);
  const rows = table.map(
    ({ sign, operand, operator }) =>
      `{ sign: ${stepFor(sign)}, operand: ${operand && stepFor(operand)}, operator: ${writer.constant(operator)} }`,
  );
  const firsts = firstsOf(
    table.map(({ sign }) => sharpFirstOf(sign)),
    writer,
  );
  const loop = writer.define(
    `${writer.helper("plainOperators")}([${rows.join()}], ${firsts}, ${inner.min}, ${keep}${recorder ? `, ${writer.constant(recorder)}` : ""})`,
  );
  return interpreterCall(`${loop}(run, p)`, node, site, writer);
}
