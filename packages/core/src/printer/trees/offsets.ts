// The read-back ignores the offsets that a node made, wherever a `map` has put them. To tell which numbers those
// are, the text is read once more with every node moved far along, and they are the ones that move.

import { nodeTableOf } from "../../analysis/expression.ts";
import type { Node } from "../../graph/node.ts";
import { createEngine, plainLayer } from "../../interpreter/engine.ts";
import { createRun, execute } from "../../interpreter/execute.ts";
import type { Engine, Prepare, Run, Step } from "../../run/run.ts";
import type { Spanned } from "../../run/spans.ts";
import { type Difference, differenceOf, type Excuse } from "../equal.ts";
import type { Job } from "../job.ts";

const SHIFT = 2 ** 40;

/** The captures from which operators take the offsets of their nodes. */
const extents: WeakSet<Node> = /* @__PURE__ */ new WeakSet();

const shifting: Engine = /* @__PURE__ */ createEngine(
  (node: Node, keep: boolean, prepare: Prepare): Step => {
    if (node.kind === "compiled") return prepare(node.inner, keep);
    for (const extent of nodeTableOf(node)?.extents ?? []) extents.add(extent);
    const step = plainLayer(node, keep, prepare);
    if (!keep || node.kind !== "capture" || (node.as !== "node" && !extents.has(node))) return step;
    return (run: Run, pos: number): number => {
      const end = step(run, pos);
      if (end >= 0) {
        (run.value as Spanned<unknown>).start += SHIFT;
        (run.value as Spanned<unknown>).end += SHIFT;
      }
      return end;
    };
  },
);

export const isOffset = (key: string | number): boolean => key === "start" || key === "end";

/** Where `read`, which is what `root` makes of `output`, differs from the `value` that `job` printed. */
export function differenceInTree(
  root: Node,
  output: string | Uint8Array,
  value: unknown,
  read: unknown,
  { nodes, maxDepth }: Job,
): Difference | undefined {
  const isOfNode: Excuse = (given, _, key) => isOffset(key) && nodes.has(given);
  const difference = differenceOf(value, read, isOfNode);
  if (!difference || !nodes.size) return difference;

  const shifted = execute(root, createRun(output, { maxDepth, maxErrors: 1 }, shifting), true);
  if (!shifted.ok) return difference;
  const moved = new Map<object, (string | number)[]>();
  differenceOf(read, shifted.value, (own, other, key) => {
    if (typeof own[key] === "number" && other[key] === own[key] + SHIFT)
      moved.set(own, [...(moved.get(own) ?? []), key]);
    return true;
  });
  return differenceOf(value, read, (_, own, key) => moved.get(own)?.includes(key) ?? false);
}
