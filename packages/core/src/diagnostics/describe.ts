import { isBytes } from "../graph/input.ts";
import { countOf } from "../text/phrases.ts";
import { excerpt } from "../text/quote.ts";

/** A few words for a value, safe to show. It runs none of the value's own code. */
export function describe(value: unknown): string {
  if (typeof value === "string") return excerpt(value);
  if (typeof value === "function") return "a function";
  if (typeof value === "symbol") return "a symbol";
  if (Array.isArray(value)) return `an array of ${countOf(value.length, "item")}`;
  if (isBytes(value)) return countOf(value.length, "byte");
  if (typeof value === "object" && value !== null) return "an object";
  const text = Object.is(value, -0) ? "-0" : `${value}${typeof value === "bigint" ? "n" : ""}`;
  return text.length > 32 ? `${text.slice(0, 32)}…` : text;
}
