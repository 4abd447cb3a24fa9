import type { Diagnostic } from "../graph/result.ts";

const places: WeakMap<Diagnostic, number> = /* @__PURE__ */ new WeakMap();

/** Notes that `diagnostic` tells of what a pointer led to, which stands at `offset`. */
export function notePlace(diagnostic: Diagnostic, offset: number): void {
  places.set(diagnostic, offset);
}

/** Where the parse stood when it met `diagnostic`. Errors are in the order of these offsets. */
export function placeOf(diagnostic: Diagnostic): number {
  return places.get(diagnostic) ?? diagnostic.start;
}
