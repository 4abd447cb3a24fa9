export type UnaryOp = "-" | "not";
export type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
export type BinaryOp = "^" | "*" | "/" | "+" | "-" | Comparison | "and" | "or";

/** Every node is frozen, so any number of formulas can share it. */
export type Formula = Readonly<
  | { kind: "number"; value: number }
  | { kind: "variable"; name: string }
  | { kind: "unary"; op: UnaryOp; operand: Formula }
  | { kind: "binary"; left: Formula; op: BinaryOp; right: Formula }
>;

export const number = (value: number): Formula => Object.freeze({ kind: "number", value });

export const variable = (name: string): Formula => Object.freeze({ kind: "variable", name });

export const unary = (op: UnaryOp, operand: Formula): Formula =>
  Object.freeze({ kind: "unary", op, operand });

export const binary = (left: Formula, op: BinaryOp, right: Formula): Formula =>
  Object.freeze({ kind: "binary", left, op, right });

export type NodeOf<Kind> = Extract<Formula, { kind: Kind }>;

/** What to make of each kind of node, given what was made of its operands. */
export interface Reading<T> {
  number(node: NodeOf<"number">): T;
  variable(node: NodeOf<"variable">): T;
  unary(node: NodeOf<"unary">, operand: T): T;
  binary(node: NodeOf<"binary">, left: T, right: T): T;
  /** A formula to read in place of a variable. No definition may lead back to itself. */
  definition?(name: string): Formula | undefined;
}

/**
 * Reads a formula from its leaves up. It uses no stack, and reads a shared subtree once: `done` holds
 * what each node came to, and may be passed to another fold with the same reading.
 */
export function fold<T extends object>(
  root: Formula,
  reading: Reading<T>,
  done: WeakMap<Formula, T> = new WeakMap(),
): T {
  const pending: Formula[] = [];
  const need = (node: Formula): T | undefined => {
    const result = done.get(node);
    if (!result) pending.push(node);
    return result;
  };
  /** Gives nothing while an operand is still to be read. */
  const read = (node: Formula): T | undefined => {
    switch (node.kind) {
      case "number":
        return reading.number(node);
      case "variable": {
        const definition = reading.definition?.(node.name);
        return definition ? need(definition) : reading.variable(node);
      }
      case "unary": {
        const operand = need(node.operand);
        return operand && reading.unary(node, operand);
      }
      case "binary": {
        const left = need(node.left);
        const right = left && need(node.right);
        return left && right && reading.binary(node, left, right);
      }
    }
  };
  for (;;) {
    const node = pending.at(-1) ?? root;
    const result = done.get(node) ?? read(node);
    if (!result) continue;
    done.set(node, result);
    if (!pending.pop()) return result;
  }
}
