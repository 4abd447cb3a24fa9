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

export function createEngine(base: Layer, plain: Prepare = preparer(base)): Engine {
  return { base, plain, explain: preparer(explainLayer(base)) };
}

/** Keeps its steps on the node: a continuation's nodes are too short-lived for a `WeakMap`. */
export function preparePlain(node: Node, keep: boolean): Step {
  node.steps ??= [];
  node.steps[+keep] ??= plainLayer(node, keep, preparePlain);
  return node.steps[+keep];
}

export const interpreter: Engine = /* @__PURE__ */ createEngine(plainLayer, preparePlain);
