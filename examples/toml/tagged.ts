import { DateTime, define, isTable, spellFloat, type Value } from "./value.ts";

/** A value as toml-test writes it: each scalar is its type and its text. */
export type Tagged = { type: string; value: string } | Tagged[] | { [key: string]: Tagged };

/** Gives toml-test's tagged form of a value. It uses no stack, however deep the tables go. */
export function toTagged(root: Value): Tagged {
  // Each table or array is returned empty, and filled later from this list.
  const fills: (() => void)[] = [];
  const tag = (value: Value): Tagged => {
    if (Array.isArray(value)) {
      const items: Tagged[] = [];
      fills.push(() => {
        for (const item of value) items.push(tag(item));
      });
      return items;
    }
    if (isTable(value)) {
      const table: Record<string, Tagged> = {};
      fills.push(() => {
        for (const [key, member] of Object.entries(value)) define(table, key, tag(member));
      });
      return table;
    }
    if (value instanceof DateTime) return { type: value.kind, value: value.text };
    if (typeof value === "number") return { type: "float", value: spellFloat(value) };
    if (typeof value === "string") return { type: "string", value };
    return { type: typeof value === "bigint" ? "integer" : "bool", value: String(value) };
  };
  const tagged = tag(root);
  while (fills.length) fills.pop()?.();
  return tagged;
}
