// `f()` and `...` may have any number of values, but `(f())` and `(...)` have one.
import type { Call, Expression, Vararg } from "./tree.ts";

function hasSeveral(expression: Expression): expression is Call | Vararg {
  return expression.kind === "VarargLiteral" || expression.kind.endsWith("CallExpression");
}

export function inParens(expression: Expression): Expression {
  return hasSeveral(expression) ? { ...expression, inParens: true } : expression;
}

export function outOfParens(expression: Expression): Expression {
  if (!hasSeveral(expression) || !expression.inParens) return expression;
  const { inParens: _, ...bare } = expression;
  return bare;
}
