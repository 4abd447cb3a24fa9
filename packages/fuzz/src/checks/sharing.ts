import { show } from "../grammars/spec.ts";

/**
 * Describes an object that stands twice among `values`, if there is one. Comparing by content cannot
 * see that, but a caller who changes one place would. Tokens belong to the input, and do not count.
 */
export function sharingFault(...values: unknown[]): string | undefined {
  const seen = new Set<object>();
  for (const value of values) {
    if (typeof value !== "object" || value === null || "categories" in value) continue;
    if (seen.has(value)) return `two places share the object ${show(value).slice(0, 200)}`;
    seen.add(value);
    if (!ArrayBuffer.isView(value)) for (const part of Object.values(value)) values.push(part);
  }
  return undefined;
}
