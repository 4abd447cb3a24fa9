import type { Span } from "../protocol.ts";
import { hexOf } from "./hex.ts";

const LINE_WIDTH = 64;
const MOST_VALUES = 5000;
const MOST_DEPTH = 60;
const LONGEST_TEXT = 2000;

/** A value as JavaScript would spell it, cut short where it is very large, deep or cyclic. */
export function spansOf(root: unknown): Span[] {
  let room = MOST_VALUES;
  const ancestors: unknown[] = [];

  const write = (value: unknown, margin: string): Span[] => {
    room--;
    if (typeof value !== "object" || value === null) return [scalar(value)];
    if (value instanceof Uint8Array)
      return [[`<${clipped(hexOf(value.subarray(0, LONGEST_TEXT)))}>`, "number"]];
    if (value instanceof Date || value instanceof RegExp) return [[String(value), "string"]];
    if (ancestors.includes(value) || ancestors.length > MOST_DEPTH) return [["…", "comment"]];

    const isList = Array.isArray(value) || value instanceof Set;
    const entries = isList || value instanceof Map ? value.entries() : Object.entries(value);
    const items: Span[][] = [];
    ancestors.push(value);
    for (const [key, item] of entries) {
      if (room <= 0) {
        items.push([["…", "comment"]]);
        break;
      }
      const spans = write(item, `${margin}  `);
      items.push(isList ? spans : [keyOf(key), [": "], ...spans]);
    }
    ancestors.pop();

    const width = items
      .flat()
      .reduce((sum, [text]) => sum + text.length, margin.length + 2 * items.length);
    const padding = isList || !items.length ? "" : " ";
    const [start, gap, end] =
      width <= LINE_WIDTH
        ? [padding, " ", padding]
        : [`\n${margin}  `, `\n${margin}  `, `\n${margin}`];
    const body = items.flatMap((spans, index): Span[] => (index ? [[`,${gap}`], ...spans] : spans));
    return [[(isList ? "[" : "{") + start], ...body, [end + (isList ? "]" : "}")]];
  };

  return write(root, "");
}

function clipped(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

function keyOf(key: unknown): Span {
  if (typeof key === "string" && /^[A-Za-z_$][\w$]*$/.test(key)) return [key, "propertyName"];
  return typeof key === "object" ? ["{…}"] : scalar(key);
}

function scalar(value: unknown): Span {
  if (typeof value === "string") return [JSON.stringify(clipped(value)), "string"];
  if (typeof value === "number") return [Object.is(value, -0) ? "-0" : String(value), "number"];
  if (typeof value === "bigint") return [`${value}n`, "number"];
  return typeof value === "function" ? ["[function]", "comment"] : [String(value), "bool"];
}
