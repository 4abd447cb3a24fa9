// The second half of a dependent node.
import type { CountError } from "../graph/grammar-error.ts";
import type { DependentNode, Node } from "../graph/node.ts";

/** What `next` makes of a value; or a message, if the value is a bad count. */
export function secondOf(next: DependentNode["next"], value: unknown): Node | string {
  try {
    return next(value);
  } catch (error) {
    // Here a bad count is the input's fault: `n => take(n)`, given -1.
    const badCount = (error as CountError | undefined)?.badCount;
    if (badCount) return badCount;
    throw error;
  }
}

/**
 * An array with no allocation site. V8 moves a site to the old generation once its arrays have
 * lasted, and dead arrays there would keep all their young items alive.
 */
export function tupleOf(...items: unknown[]): unknown[] {
  return items;
}
