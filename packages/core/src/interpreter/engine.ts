import type { Node } from "../graph/node.ts";
import type { Engine, Layer, Prepare, Step } from "../run/run.ts";
import { cacheOf } from "./cache.ts";
import { meaningOf } from "./meaning.ts";

/** The meaning of every node. Other layers watch these steps, and add nothing to what they match. */
export function plainLayer(node: Node, keep: boolean, prepare: Prepare): Step {
  return meaningOf(node).match(node, keep, prepare);
}

/** Makes the layer that matches as `base` does, and keeps the furthest failure in `run.log`. */
export function explainLayer(base: Layer): Layer {
  return (node: Node, keep: boolean, prepare: Prepare): Step =>
    meaningOf(node).explain(node, keep, prepare, base);
}

/** Closes a layer over itself, so that each node is prepared once with its value and once without. */
export function preparer(layer: Layer): Prepare {
  const prepared = new WeakMap<Node, Step[]>();
  const prepare = (node: Node, keep: boolean): Step => {
    let steps = prepared.get(node);
    if (!steps) {
      steps = [];
      prepared.set(node, steps);
    }
    steps[+keep] ??= layer(node, keep, prepare);
    return steps[+keep];
  };
  return prepare;
}

/** An interpreter on another base layer, such as one that watches for the end of a stream. */
export function createEngine(base: Layer): Engine {
  return { base, plain: preparer(base), explain: preparer(explainLayer(base)) };
}

/** How many places in each node's cache the lasting preparers have taken. */
let places = 0;

/**
 * A `preparer` that lasts as long as the program. It keeps the steps in each node's cache, as the nodes
 * that a continuation makes are too many and too short-lived for a `WeakMap`.
 */
export function lastingPreparer(layer: Layer): Prepare {
  const place = 2 * places++;
  const prepare = (node: Node, keep: boolean): Step => {
    const { steps } = cacheOf(node);
    steps[place + +keep] ??= layer(node, keep, prepare);
    return steps[place + +keep];
  };
  return prepare;
}

export const preparePlain: Prepare = /* @__PURE__ */ lastingPreparer(plainLayer);

export const interpreter: Engine = {
  base: plainLayer,
  plain: preparePlain,
  explain: /* @__PURE__ */ lastingPreparer(/* @__PURE__ */ explainLayer(plainLayer)),
};
