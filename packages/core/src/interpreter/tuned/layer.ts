import type { MapNode, Node, SeqNode } from "../../graph/node.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { lastingPreparer, plainLayer, preparePlain } from "../engine.ts";
import { converterOf } from "./entries.ts";
import { numberIn } from "./numbers.ts";
import { numeralOf } from "./patterns.ts";
import { straightStep } from "./straight.ts";

/**
 * Gives the way to prepare the children of a rule or a choice: with fused steps, in the ordinary
 * first pass. They arrive with those two kinds so that the smallest bundles need not carry them.
 */
export function tuned(prepare: Prepare): Prepare {
  return prepare === preparePlain ? prepareTuned : prepare;
}

/** Whether `prepare` is that of the ordinary first pass, which no layer watches. */
export function isPlain(prepare: Prepare): boolean {
  return tuned(prepare) === prepareTuned;
}

const prepareTuned: Prepare = /* @__PURE__ */ lastingPreparer(
  (node: Node, keep: boolean, prepare: Prepare): Step =>
    fused(node, keep) ?? plainLayer(node, keep, prepare),
);

function fused(node: Node, keep: boolean): Step | undefined {
  if (node.kind === "seq") return straightStep(node, keep, prepareTuned);
  if (node.kind === "capture" && node.as === "node" && keep)
    return straightStep(node.inner as SeqNode, keep, prepareTuned, true);
  if (node.kind !== "map" || !keep) return undefined;
  return numberStep(node) ?? plainLayer({ ...node, to: converterOf(node) }, keep, prepareTuned);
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
