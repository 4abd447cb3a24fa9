// The stack of a precedence loop whose operators all make nodes. See `resolve`, which gives its meaning.
import type { Prefixed, Ranked } from "../analysis/precedence.ts";
import type { Spanned } from "../run/spans.ts";

/** An operator whose right operand is not yet complete. */
export interface Pending {
  readonly row: Ranked;
  readonly op: unknown;
  readonly left: unknown;
  /** The offset at which its node begins. */
  readonly start: number;
  readonly below: Pending | undefined;
}

/** `below`, with the prefix operators of an operand on top. */
export function withPrefixes({ prefixes }: Prefixed, below: Pending | undefined): Pending {
  let top = below;
  for (const { operator: row, op } of prefixes) {
    const { value, start } = op as Spanned<unknown>;
    top = { row, op: value, left: undefined, start, below: top };
  }
  return top as Pending;
}

/** The node of an operator whose right operand ends at offset `end`. */
export function completed({ row, op, left, start }: Pending, right: unknown, end: number): object {
  const { kind, fixity } = row;
  return fixity === "prefix"
    ? { kind, op, operand: right, start, end }
    : { kind, left, op, right, start, end };
}
