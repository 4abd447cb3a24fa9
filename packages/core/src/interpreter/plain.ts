import type { MapNode, Node } from "../graph/node.ts";
import { isRejection } from "../graph/rejection.ts";
import { FAIL, FATAL, type Prepare, type Run, type Step } from "../graph/run.ts";
import { refuse } from "./faults.ts";
import { repeatStep } from "./repeat.ts";
import { seqStep } from "./sequence.ts";
import { literalStep, regexStep } from "./text.ts";

/** The meaning of every node. Other layers watch these steps, and add nothing to what they match. */
export function plainLayer(node: Node, keep: boolean, prepare: Prepare): Step {
  switch (node.kind) {
    case "literal":
      return literalStep(node);
    case "regex":
      return regexStep(node, keep);
    case "eof":
      return (run: Run, pos: number): number => {
        run.value = undefined;
        return pos < run.end ? FAIL : pos;
      };
    case "succeed":
      return (run: Run, pos: number): number => {
        run.value = node.isFresh ? [] : node.value;
        return pos;
      };
    case "seq":
      return seqStep(node, keep, prepare);
    case "cut": {
      const inner = prepare(node.inner, keep);
      return (run: Run, pos: number): number => {
        const end = inner(run, pos);
        return end < 0 ? FATAL : end;
      };
    }
    case "repeat":
      return repeatStep(node, keep, prepare);
    case "map":
      return mapStep(node, keep, prepare);
    case "label":
    case "spelling":
    case "recover":
      return prepare(node.inner, keep);
    case "compiled":
      return node.step;
    default:
      return node.interpret(node, keep, prepare);
  }
}

function mapStep(node: MapNode, keep: boolean, prepare: Prepare): Step {
  const { to, fallible } = node;
  if (!keep && !fallible) return prepare(node.inner, false);
  const inner = prepare(node.inner, true);
  return (run: Run, pos: number): number => {
    const end = inner(run, pos);
    if (end < 0) return end;
    const value = to(run.value);
    if (fallible && isRejection(value)) return refuse(run, value, pos, end);
    run.value = value;
    return end;
  };
}
