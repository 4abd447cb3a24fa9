// The shape of a tree, with the offsets of the fixed text, and without its space and comments.
import { bindsFirst, type Ranked } from "@pairsec/core/graph";
import type { Field, Mark } from "../grammar/marks.ts";

export interface Part {
  /** A `chunk` stands for the parts in it, and a `sign` lasts only until its expression ends. */
  readonly role: "token" | "branch" | "chunk" | "sign";
  readonly kind: string;
  field: Field;
  /** From the start of its first token to the end of its last. With no token, it is empty. */
  start: number;
  end: number;
  parts: Part[];
  /** Of a chunk, what unpacks it; of a sign, its operator; of a token or a rule, its mark. */
  source?: { readonly parts: Part[] } | Ranked | Mark;
}

export const NO_PARTS: Part[] = [];

/** `at` is where it stands if it has no parts. */
export function branchOf(kind: string, parts: Part[], at: number): Part {
  let [first, last] = [0, parts.length - 1];
  while (first < last && parts[first].start === parts[first].end) first++;
  while (last > first && parts[last].start === parts[last].end) last--;
  const isEmpty = !parts.length || parts[first].start === parts[first].end;
  const start = isEmpty ? (parts[0]?.start ?? at) : parts[first].start;
  return {
    role: "branch",
    kind,
    field: undefined,
    start,
    end: isEmpty ? start : parts[last].end,
    parts,
  };
}

/** Gives a key to those of `parts` that have none, and returns them. */
export function keyed(parts: Part[], field: Field): Part[] {
  for (const part of parts) if (part.field === undefined) part.field = field;
  return parts;
}

/** Gives operands and the signs between them their shape, as `operators` does to their values. */
export function resolved(flat: readonly Part[]): Part[] {
  const waiting: [left: Part[] | undefined, sign: Part][] = [];
  let operand: Part[] = [];
  const complete = (next?: Ranked): void => {
    for (let last = waiting.at(-1); last; last = waiting.at(-1)) {
      if (next && !bindsFirst(last[1].source as Ranked, next)) return;
      operand = applied(last[0], last[1], operand);
      waiting.pop();
    }
  };
  for (const part of flat) {
    const operator = part.source as Ranked;
    if (part.role !== "sign") operand.push(part);
    else if (operator.fixity === "prefix") waiting.push([undefined, part]);
    else {
      complete(operator);
      if (operator.fixity !== "postfix") waiting.push([operand, part]);
      operand = operator.fixity === "postfix" ? applied(operand, part, undefined) : [];
    }
  }
  complete();
  return operand;
}

function applied(left: Part[] | undefined, sign: Part, right: Part[] | undefined): Part[] {
  const { kind } = sign.source as Ranked;
  if (kind !== undefined) {
    keyed(left ?? [], right ? "left" : "operand");
    keyed(sign.parts, "op");
    keyed(right ?? [], left ? "right" : "operand");
  }
  const parts = left ?? [];
  for (const part of sign.parts.concat(right ?? [])) parts.push(part);
  return kind === undefined ? parts : [branchOf(kind, parts, sign.start)];
}
