// Of the signs that match at one place, the longest is tried first. Mostly that order is known beforehand.
import { hasUnit, type Node, type OperatorRow, sharpFirstOf, WIDE } from "@pairsec/core/graph";
import { isSolid } from "./edges.ts";
import { HOLDS } from "./needs.ts";
import type { Survey } from "./survey.ts";

/** A row of a table, and whether the sign of another may begin as its own does. */
export interface Sign {
  readonly row: OperatorRow;
  readonly isContested: boolean;
}

/** A text that a sign may begin with, with its ASCII in lower case; and the units that may then lengthen it. */
interface Opening {
  readonly text: string;
  readonly beyond: bigint;
  /** What is skipped after it. That lengthens it only if more of the sign follows. */
  readonly space: bigint;
}

/** The rows in an order in which, of any two that match at one place, the longer is the first. */
export function signsOf(table: readonly OperatorRow[], survey: Survey): Sign[] | undefined {
  if (!table.every(({ sign }) => isSolid(survey.edgesOf(sign)))) return undefined;
  // Only the interpreter's loop takes back what a tap reported of a sign whose operand then fails.
  if (table.some(({ sign }) => sign.kind === "tap" && sign.tap.undo)) return undefined;
  const firsts = table.map(({ sign }) => sharpFirstOf(sign));
  const rivals = firsts.map((own, index) =>
    [...firsts.keys()].filter((other) => other !== index && firsts[other].units & own.units),
  );
  const openings = table.map(({ sign }, index) =>
    rivals[index].length && !survey.needs.may(sign, HOLDS) ? openingsOf(sign, survey) : undefined,
  );
  /** For each row, those that must come before it. */
  const longer = table.map(() => new Set<number>());
  for (const [index, own] of openings.entries()) {
    for (const other of rivals[index]) {
      const yields = own && openings[other] && givesWay(own, openings[other]);
      if (yields === undefined) return undefined;
      if (yields) longer[index].add(other);
    }
  }
  const order = new Set<number>();
  while (order.size < table.length) {
    const next = longer.findIndex(
      (first, index) => !order.has(index) && [...first].every((one) => order.has(one)),
    );
    if (next < 0) return undefined;
    order.add(next);
  }
  return [...order].map((index) => ({ row: table[index], isContested: rivals[index].length > 0 }));
}

/** Whether a sign may be the shorter of two; or nothing, if that would depend on the input. */
function givesWay(own: readonly Opening[], others: readonly Opening[]): boolean | undefined {
  let isShorter = false;
  for (const { text, beyond } of own) {
    for (const other of others.filter((one) => one.text.startsWith(text))) {
      const next = other.text.charAt(text.length);
      const goesOn = (char: string): boolean => hasUnit(beyond, Math.min(char.charCodeAt(0), WIDE));
      if (!next || (beyond && (next > "\x7f" || goesOn(next) || goesOn(next.toUpperCase()))))
        return undefined;
      isShorter = true;
    }
  }
  return isShorter;
}

function openingsOf(sign: Node, survey: Survey): Opening[] | undefined {
  const node = survey.shapes.of(sign);
  const parts = survey.shapes.partsOf(node).filter(({ kind }) => kind !== "succeed");
  switch (node.kind) {
    case "literal": {
      // Outside ASCII, letters that fold alike are not told by their lower case.
      const unsure = node.pattern ? /[^\0-\x7f]/ : /[\u017f\u212a]/;
      const text = node.text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
      return unsure.test(node.text) ? undefined : [{ text, beyond: 0n, space: 0n }];
    }
    case "alt": {
      // An empty branch counts too: with it, the sign may begin as what follows does.
      const all = survey.shapes.partsOf(node).map((part) => openingsOf(part, survey));
      return all.includes(undefined) ? undefined : (all.flat() as Opening[]);
    }
    case "seq": {
      const [first, ...rest] = parts;
      if (!first) return undefined;
      // In a language, the space after a sign is no part of its length.
      const isSpace = rest.every((part) => part.kind === "gap" && part.isSkipper);
      const more = unitsOf(rest);
      return openingsOf(first, survey)?.map(({ text, beyond, space }) =>
        isSpace
          ? { text, beyond, space: space | more }
          : { text, beyond: beyond | space | more, space },
      );
    }
    case "layout":
      return node.role === "token" ? openingsOf(node.inner, survey) : undefined;
    case "tap":
    case "capture":
    case "map":
      return openingsOf(node.inner, survey);
    default:
      return undefined;
  }
}

/** The units that some parts may begin with. */
function unitsOf(parts: readonly Node[]): bigint {
  let units = 0n;
  for (const part of parts) {
    units |= sharpFirstOf(part).units;
    if (!sharpFirstOf(part).empty) break;
  }
  return units;
}
