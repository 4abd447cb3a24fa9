// Runs parts of a grammar on made-up input, to confirm what an analysis only suspects.

import { type Input, isLeaf, type Node } from "@pairsec/core/graph";
import {
  createRun,
  interpreter,
  memoize,
  type Prepare,
  pass,
  plainLayer,
  preparer,
  type Run,
  rewind,
  type Step,
} from "@pairsec/core/layers";
import { isRejection } from "@pairsec/core/runtime";

/** Remembers every node's outcome on each input, so that no grammar can make probing exponential. */
export class Prober {
  private readonly runs = new Map<Input, Run>();
  private readonly prepare: Prepare = preparer((node, keep, prepare): Step => {
    if (node.kind === "compiled") return prepare(node.inner, keep);
    // What a seed matches is not told by its position.
    if (node.kind === "growth") return interpreter.plain(node, keep);
    const step = plainLayer(node, keep, prepare);
    return isLeaf(node) ? step : memoize(step, false);
  });

  /** Where `node` ends on `input`; negative if it fails; nothing if the run could not finish. */
  endOf(node: Node, input: Input): number | undefined {
    const run = this.runs.get(input) ?? createRun(input);
    this.runs.set(input, run);
    rewind(run);
    try {
      const end = pass(run, this.prepare, node, false);
      return run.halt ? undefined : end;
    } catch {
      // A callback owes no answer about input that no user gave it.
      this.runs.delete(input);
      return undefined;
    }
  }
}

/** Whether `node` is `fail(…)`, or anything else that judges a constant and refuses it. */
export function alwaysRejects(node: Node): boolean {
  if (node.kind !== "map" || !node.fallible || node.inner.kind !== "succeed") return false;
  try {
    return isRejection(node.to(node.inner.value));
  } catch {
    return false;
  }
}
