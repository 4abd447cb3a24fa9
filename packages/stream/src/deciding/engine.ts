import {
  type CompiledNode,
  createEngine,
  type Engine,
  isStackOverflow,
  type Node,
  type Prepare,
  type PrimitiveNode,
  plainLayer,
  type Run,
  type Step,
} from "@pairsec/core/internal";
import { decidedField, decidedWindow } from "./bytes.ts";
import { decidedChars, decidedLiteral, decidedRegex, decidedReparse } from "./text.ts";
import { isAwaited, UNANCHORED, UNDECIDED, viewOf } from "./view.ts";

/**
 * The interpreter for streams. A step that returns would return the same whatever input followed,
 * and any other throws `UNDECIDED`; so no callback is given a value that was cut short.
 */
export const decidingEngine: Engine = /* @__PURE__ */ createEngine(decidingLayer);

function decidingLayer(node: Node, keep: boolean, prepare: Prepare): Step {
  if (node.kind === "compiled") return decidedCompiled(node, keep, prepare);
  if (node.kind === "window") return decidedWindow(node, keep, prepare);
  if (node.kind === "reparse") return decidedReparse(node, keep, prepare);
  const step = plainLayer(node, keep, prepare);
  switch (node.kind) {
    case "literal":
      return decidedLiteral(node, step);
    case "chars":
      return decidedChars(node, step, prepare);
    case "regex":
      return decidedRegex(node, step);
    case "eof":
      return (run: Run, pos: number): number => {
        if (isAwaited(run, pos)) throw UNDECIDED;
        return step(run, pos);
      };
    case "primitive":
      return decidedPrimitive(node, step);
    case "field":
      return decidedField(node, step);
    default:
      return step;
  }
}

function decidedPrimitive({ lookahead = Infinity }: PrimitiveNode, step: Step): Step {
  return (run: Run, pos: number): number => {
    viewOf(run).needAnchor();
    if (isAwaited(run, pos + lookahead - 1)) throw UNDECIDED;
    const end = step(run, pos);
    if (isAwaited(run, end + lookahead - 1)) throw UNDECIDED;
    return end;
  };
}

/** Generated code knows only that it may have met the end. The interpreter then finds out. */
function decidedCompiled({ inner, step }: CompiledNode, keep: boolean, prepare: Prepare): Step {
  return (run: Run, pos: number): number => {
    const view = viewOf(run);
    const { isOpen, touchedEnd } = view;
    const { end, depth, dependents, emptyRounds } = run;
    view.touchedEnd = false;
    try {
      const result = step(run, pos);
      if (!(isOpen && view.touchedEnd)) return result;
    } catch (error) {
      // After the end was met, a callback may have thrown only because its value was cut short.
      const isDoubtful = isOpen && (view.touchedEnd || error === UNDECIDED);
      if (error === UNANCHORED || !isDoubtful) throw error;
    } finally {
      view.touchedEnd = touchedEnd;
    }
    Object.assign(run, { end, depth, dependents, emptyRounds, halt: undefined });
    try {
      return prepare(inner, keep)(run, pos);
    } catch (error) {
      // The interpreter needs more stack than the generated code, which more input will let finish.
      throw isStackOverflow(error) ? UNDECIDED : error;
    }
  };
}
