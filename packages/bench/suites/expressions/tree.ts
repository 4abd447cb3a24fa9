// What every contestant builds, from a text of formulas that each end in ";".

export type Tree =
  number | string | { op: string; operand: Tree } | { left: Tree; op: string; right: Tree };

export const unary = (op: string, operand: Tree): Tree => ({ op, operand });

export const binary = (left: Tree, op: string, right: Tree): Tree => ({ left, op, right });

export const numberPattern: RegExp = /\d+(?:\.\d+)?/;
export const namePattern: RegExp = /[a-z_]\w*/;
