import type { Node } from "../graph/node.ts";
import type { Engine, Layer, Prepare, Step } from "../graph/run.ts";
import { explainLayer } from "./explain.ts";
import { plainLayer } from "./plain.ts";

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
export function createEngine(base: Layer, plain: Prepare = preparer(base)): Engine {
  return { base, plain, explain: preparer(explainLayer(base)) };
}

/**
 * Like `preparer`, but keeps the steps on the node, in two places from `slot` on: a continuation's
 * nodes are too short-lived for a `WeakMap`.
 */
export function nodePreparer(layer: Layer, slot: number): Prepare {
  const prepare = (node: Node, keep: boolean): Step => {
    node.steps ??= [];
    node.steps[slot + +keep] ??= layer(node, keep, prepare);
    return node.steps[slot + +keep];
  };
  return prepare;
}

export const preparePlain: Prepare = /* @__PURE__ */ nodePreparer(plainLayer, 0);

export const interpreter: Engine = {
  base: plainLayer,
  plain: preparePlain,
  explain: /* @__PURE__ */ nodePreparer(/* @__PURE__ */ explainLayer(plainLayer), 4),
};
