import type { Medium } from "../graph/input.ts";
import type { Node } from "../graph/node.ts";
import type { Step } from "../run/run.ts";

/** What the interpreter has worked out about one node. */
export interface Cache {
  readonly steps: Step[];
  /** What it reads, once a parse has begun with it. */
  medium: Medium | undefined;
}

/** A constructor may return an object of its choice. A subclass then adds its private fields to that. */
class Adopting {
  constructor(node: Node) {
    // biome-ignore lint/correctness/noConstructorReturn: see above
    return node;
  }
}

/**
 * A `WeakMap` from nodes to caches, at the cost of a property. No other code can see a private field,
 * and a copy of a node does not take it along.
 */
class Cached extends Adopting {
  readonly #cache: Cache = { steps: [], medium: undefined };

  static of(node: Node): Cache {
    return (#cache in node ? node : new Cached(node)).#cache;
  }
}

export function cacheOf(node: Node): Cache {
  return Cached.of(node);
}
