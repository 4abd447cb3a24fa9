import { SUCCEED } from "./media.ts";
import type { Grammar, Spec } from "./spec.ts";

/** The grammars that are one step simpler. */
export function* simplerGrammars(grammar: Grammar): Generator<Grammar> {
  for (const root of simpler(grammar.root)) yield { ...grammar, root };
  for (const [index, rule] of grammar.rules.entries())
    for (const body of simpler(rule.body))
      yield { ...grammar, rules: replaced(grammar.rules, index, { ...rule, body }) };
}

function* simpler(spec: Spec): Generator<Spec> {
  if (spec !== SUCCEED) yield SUCCEED;
  if (spec.kind === "leaf") return;
  yield* spec.of;
  for (const [index, child] of spec.of.entries()) {
    if (spec.kind === "alt" && spec.of.length > 1) yield { ...spec, of: replaced(spec.of, index) };
    // These take only children of a certain shape.
    if (
      spec.kind === "entries" ||
      spec.kind === "anyOrder" ||
      (["lengthPrefixed", "counted", "pointed"].includes(spec.kind) && index === 0)
    )
      continue;
    for (const smaller of simpler(child)) yield { ...spec, of: replaced(spec.of, index, smaller) };
  }
}

function replaced<T>(items: readonly T[], index: number, ...others: T[]): T[] {
  return [...items.slice(0, index), ...others, ...items.slice(index + 1)];
}
