import type { CompiledNode, Node, PrimitiveNode } from "@pairsec/core/graph";
import {
  createEngine,
  type Engine,
  isStackOverflow,
  type Prepare,
  plainLayer,
  type Run,
  type Step,
} from "@pairsec/core/layers";
import { decidedField, decidedWindow } from "./bytes.ts";
import { decidedChars, decidedLiteral, decidedRegex, decidedReparse } from "./text.ts";
import { isAwaited, UNANCHORED, UNDECIDED, viewOf } from "./view.ts";

/**
 * The interpreter for streams. A step that returns would return the same whatever input followed,
 * and any other throws `UNDECIDED`; so no callback is given a value that was cut short.
 */
export const decidingEngine: Engine = /* @__PURE__ */ createEngine(decidingLayer);

function decidingLayer(node: Node, keep: boolean, prepare: Prepare): Step {
  const plain = (): Step => plainLayer(node, keep, prepare);
  switch (node.kind) {
    case "literal":
      return decidedLiteral(node, plain());
    case "chars":
      return decidedChars(node, plain(), prepare);
    case "regex":
      return decidedRegex(node, plain());
    case "eof":
      return decidedEnd(plain());
    case "primitive":
      return decidedPrimitive(node, plain());
    case "field":
      return decidedField(node, plain());
    case "compiled":
      return decidedCompiled(node, keep, prepare);
    case "window":
      return decidedWindow(node, keep, prepare);
    case "layout":
      return node.role === "round" ? decidedEnd(plain()) : plain();
    case "reparse":
      return decidedReparse(node, keep, prepare);
    // Its own step refuses a stream, as generated code runs that too.
    case "pointer":
      return plain();
    // These read a stream only through their children, if at all. No stream has tokens.
    case "succeed":
    case "token":
    case "seq":
    case "dependent":
    case "alt":
    case "cut":
    case "repeat":
    case "operators":
    case "look":
    case "capture":
    case "map":
    case "label":
    case "tap":
    case "spelling":
    case "rule":
    case "recover":
    case "counted":
    case "held":
    case "seed":
    case "gap":
    case "until":
    case "anyOrder":
    case "slot":
    case "growth":
    case "brackets":
    case "lexical":
    case "tagged":
      return plain();
  }
}

function decidedEnd(step: Step): Step {
  return (run: Run, pos: number): number => {
    if (isAwaited(run, pos)) throw UNDECIDED;
    return step(run, pos);
  };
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
function decidedCompiled(node: CompiledNode, keep: boolean, prepare: Prepare): Step {
  const step = plainLayer(node, keep, prepare);
  return (run: Run, pos: number): number => {
    const view = viewOf(run);
    const { isOpen, touchedEnd } = view;
    const { end, depth, dependents, emptyRounds, gap, slots } = run;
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
    Object.assign(run, { end, depth, dependents, emptyRounds, gap, slots, halt: undefined });
    try {
      return prepare(node.inner, keep)(run, pos);
    } catch (error) {
      // The interpreter needs more stack than the generated code, which more input will let finish.
      throw isStackOverflow(error) ? UNDECIDED : error;
    }
  };
}
