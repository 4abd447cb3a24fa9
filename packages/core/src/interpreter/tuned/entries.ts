import type { MapNode } from "../../graph/node.ts";
import { entryLoopOf } from "./patterns.ts";

/** The function of a map, but for `Object.fromEntries`, which V8 runs several times slower than a loop. */
export function converterOf(node: MapNode): MapNode["to"] {
  return entryLoopOf(node) ? (objectOf as MapNode["to"]) : node.to;
}

function objectOf(entries: readonly [string, unknown][]): object {
  const object: Record<string, unknown> = {};
  for (const entry of entries) {
    const key = entry[0];
    if (typeof key === "string" && (key.length !== 9 || key !== "__proto__"))
      object[key] = entry[1];
    else defineEntry(object, key, entry[1]);
  }
  return object;
}

/** Sets an own property, even for a key that assignment would treat specially. */
export function defineEntry(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}
