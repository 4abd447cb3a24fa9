import type { MapNode, Node } from "../../graph/node.ts";
import type { Prepare, Run, Step } from "../../graph/run.ts";
import { nodePreparer, preparePlain } from "../engine.ts";
import { plainLayer } from "../plain.ts";
import { numberIn } from "./numbers.ts";
import { entryLoopOf, numeralOf } from "./patterns.ts";
import { straightStep } from "./straight.ts";

/**
 * Gives the way to prepare the children of a rule or a choice: with fused steps, in the ordinary
 * first pass. They arrive with those two kinds so that the smallest bundles need not carry them.
 */
export function tuned(prepare: Prepare): Prepare {
  return prepare === preparePlain ? prepareTuned : prepare;
}

const prepareTuned: Prepare = /* @__PURE__ */ nodePreparer(
  (node: Node, keep: boolean, prepare: Prepare): Step =>
    fused(node, keep) ?? plainLayer(node, keep, prepare),
  2,
);

function fused(node: Node, keep: boolean): Step | undefined {
  if (node.kind === "seq") return straightStep(node, keep, prepareTuned);
  return node.kind === "map" && keep ? (numberStep(node) ?? entriesStep(node)) : undefined;
}

function numberStep(node: MapNode): Step | undefined {
  const numeral = numeralOf(node);
  if (!numeral) return undefined;
  const inner = prepareTuned(numeral, false);
  return (run: Run, pos: number): number => {
    const end = inner(run, pos);
    if (end >= 0) run.value = numberIn(run.text, pos, end);
    return end;
  };
}

/** V8 runs `Object.fromEntries` several times slower than a loop of assignments. */
function entriesStep(node: MapNode): Step | undefined {
  if (!entryLoopOf(node)) return undefined;
  const inner = prepareTuned(node.inner, true);
  return (run: Run, pos: number): number => {
    const end = inner(run, pos);
    if (end < 0) return end;
    const object: Record<string, unknown> = {};
    for (const entry of run.value as [string, unknown][]) {
      const key = entry[0];
      if (typeof key === "string" && (key.length !== 9 || key !== "__proto__"))
        object[key] = entry[1];
      else defineEntry(object, key, entry[1]);
    }
    run.value = object;
    return end;
  };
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
