// Some parts look beyond what they consume. Whether they match cannot be told from their own text.

import { reachableFrom } from "../graph/children.ts";
import type { Node } from "../graph/node.ts";
import { preparePlain } from "../interpreter/engine.ts";
import { createRun, pass } from "../interpreter/execute.ts";
import { hasAssertions } from "../regex/assertions.ts";
import type { Slots } from "../run/run.ts";

/** Matches `node` against all of `input`, with nothing before or after it. */
export function matchAlone(
  node: Node,
  input: string | Uint8Array,
  keep: boolean,
  maxDepth?: number,
  slots?: Slots,
): { value: unknown } | undefined {
  const run = createRun(input, { maxDepth });
  run.slots = slots;
  return pass(run, preparePlain, node, keep) === input.length ? run : undefined;
}

/** Whether `node` might match some text in its place that it does not match alone. */
export function needsContext(node: Node): boolean {
  return [...reachableFrom(node)].some(looksAround);
}

/** Whether `node` itself, apart from its children, may do so. */
function looksAround(node: Node): boolean {
  switch (node.kind) {
    case "regex":
      return hasAssertions(node.pattern);
    case "field":
      return node.format.type === "align";
    case "look":
    case "pointer":
    case "held":
    case "until":
    case "layout":
    case "primitive":
    case "dependent":
      return true;
    case "literal":
    case "chars":
    case "eof":
    case "succeed":
    case "token":
    case "seq":
    case "alt":
    case "cut":
    case "repeat":
    case "operators":
    case "capture":
    case "map":
    case "label":
    case "tap":
    case "spelling":
    case "rule":
    case "recover":
    case "compiled":
    case "reparse":
    case "window":
    case "counted":
    case "seed":
    case "gap":
    case "anyOrder":
    case "slot":
    case "growth":
    case "brackets":
    case "lexical":
    case "tagged":
      return false;
  }
}
