import { DateTime, isTable, spellFloat, type Value } from "./value.ts";

/** Deeper levels go on one line, or the margins would grow with the square of a dotted key's length. */
const MOST_INDENTED = 64;

/**
 * Writes a value as JSON, with all the digits of its integers. Dates, times, `inf` and `nan` become
 * strings. It uses no stack, as dotted keys can nest tables to any depth.
 */
export function toJson(root: Value, indent: string): string {
  const output: string[] = [];
  const pending: (string | [value: Value, depth: number])[] = [[root, 0]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      output.push(next);
      continue;
    }
    const [value, depth] = next;
    const isArray = Array.isArray(value);
    if (!isArray && !isTable(value)) {
      output.push(scalarJson(value));
      continue;
    }
    const members = Object.entries(value);
    const margin =
      indent && members.length && depth < MOST_INDENTED ? `\n${indent.repeat(depth)}` : "";
    output.push(isArray ? "[" : "{");
    pending.push(margin + (isArray ? "]" : "}"));
    for (let index = members.length - 1; index >= 0; index--) {
      const [key, member] = members[index];
      const name = isArray ? "" : `${quote(key)}:${margin && " "}`;
      pending.push([member, depth + 1], `${index ? "," : ""}${margin && margin + indent}${name}`);
    }
  }
  return output.join("");
}

function scalarJson(value: string | bigint | number | boolean | DateTime): string {
  if (value instanceof DateTime) return quote(value.text);
  if (typeof value === "string") return quote(value);
  if (typeof value !== "number") return String(value);
  return Number.isFinite(value) ? spellFloat(value) : quote(spellFloat(value));
}

/** A JSON string, with the control characters escaped that `JSON.stringify` leaves as they are. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f]/g,
    (char) => `\\u00${char.charCodeAt(0).toString(16)}`,
  );
}
