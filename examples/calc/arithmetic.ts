import type { BinaryOp, UnaryOp } from "./tree.ts";

/** Why a formula has no value. It is returned, not thrown, so that `and` and `or` can pass it by. */
export interface Problem {
  readonly kind: "problem";
  readonly message: string;
}

export const problem = (message: string): Problem => ({ kind: "problem", message });

export const DIVISION_BY_ZERO: Problem = problem("division by zero");

// True is 1 and false is 0; as an operand, any number but 0 is true.
const OPERATIONS: Readonly<Record<BinaryOp, (a: number, b: number) => number | boolean>> = {
  "^": (a, b) => a ** b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  and: (a, b) => a !== 0 && b !== 0,
  or: (a, b) => a !== 0 || b !== 0,
};

/** The result is always finite, and never -0. */
export function applyBinary(a: number, op: BinaryOp, b: number): number | Problem {
  if ((op === "/" && b === 0) || (op === "^" && a === 0 && b < 0)) return DIVISION_BY_ZERO;
  const result = Number(OPERATIONS[op](a, b));
  if (Number.isNaN(result)) return problem("a negative number has no fractional power");
  return Number.isFinite(result) ? result + 0 : problem("the result is too large");
}

export function applyUnary(op: UnaryOp, a: number): number {
  return op === "-" ? 0 - a : Number(a === 0);
}

/** The result of `and` or `or`, where the left operand alone decides it. */
export function shortCircuit(a: number, op: BinaryOp): number | undefined {
  if (op === "and" && a === 0) return 0;
  return op === "or" && a !== 0 ? 1 : undefined;
}
