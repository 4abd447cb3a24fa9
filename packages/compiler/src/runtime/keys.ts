import type { Run } from "@pairsec/core/internal";

/** Sets an own property, even for a key that assignment would treat specially. */
export function defineEntry(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

export function keyIn(_run: Run, text: string, start: number, end: number): string {
  return text.slice(start, end);
}
