import { jsonString } from "../support/index.ts";
import type { Json } from "./grammar.ts";

/**
 * Lays a value out as `JSON.stringify` does, except that it always reads back as the same value:
 * `JSON.stringify` turns `-0` into `0`, and a number that overflowed into `null`.
 */
export function format(value: Json, indent: string, margin = indent && "\n"): string {
  if (typeof value === "number") return formatNumber(value);
  if (typeof value === "string") return jsonString(value);
  if (value === null || typeof value !== "object") return String(value);
  const inner = margin + indent;
  const colon = indent ? ": " : ":";
  const items = Array.isArray(value)
    ? value.map((item) => format(item, indent, inner))
    : Object.entries(value).map(
        ([key, item]) => jsonString(key) + colon + format(item, indent, inner),
      );
  // `join` would copy the text of each item again at every level above it.
  const body =
    items.length === 0
      ? ""
      : inner + items.reduce((text, item) => `${text},${inner}${item}`) + margin;
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

function formatNumber(value: number): string {
  return Object.is(value, -0) ? "-0" : String(value).replace("Infinity", "1e999");
}
