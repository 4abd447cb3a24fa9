import { firstOf } from "../analysis/first.ts";
import type {
  AltNode,
  LayoutNode,
  LiteralNode,
  LookNode,
  Node,
  PrimitiveNode,
  ReparseNode,
} from "../graph/node.ts";
import { dispatcher } from "../interpreter/dispatch.ts";
import { interpreter } from "../interpreter/engine.ts";
import { isAstray } from "../interpreter/kinds/layout.ts";
import { operatorsOnPath, recoveredErrors } from "../interpreter/kinds/operators.ts";
import type { Path } from "../interpreter/operator-loop.ts";
import type { Log, Recovered } from "../run/log.ts";
import { FAIL, FATAL, type Layer, type Prepare, type Run, type Step } from "../run/run.ts";
import { labelStep, typingStep } from "./places.ts";
import { isReachable, noteSpelt, searchOf, type Witness } from "./search.ts";

/** How near the cursor a match must be for more text to bear on it. */
const NEAR = 64;

/**
 * Makes the layer that matches as `under` does, and collects what could stand at the cursor.
 * `lookAhead` prepares the inside of a `peek`, if that is not to be done by this layer.
 */
export function completingLayer(under: Layer, lookAhead?: Prepare): Layer {
  return (node: Node, keep: boolean, prepare: Prepare): Step => {
    switch (node.kind) {
      case "literal":
        return literalStep(node, witnessed(node, under(node, keep, prepare)));
      case "primitive":
        return primitiveStep(node, typingStep(node, witnessed(node, under(node, keep, prepare))));
      case "regex":
      case "chars":
        return typingStep(node, witnessed(node, under(node, keep, prepare)));
      case "alt":
        return altStep(node, keep, prepare, under);
      case "operators":
        return backtracking(operatorsOnPath(node, keep, prepare, witnesses));
      case "reparse":
        return backtracking(witnessed(node.source, reparseStep(node, keep, prepare, under)));
      case "look":
        if (lookAhead) return lookAhead(node, keep);
        return lookStep(node, under(node, keep, node.negated ? interpreter.explain : prepare));
      // Nothing is offered in a gap, nor in the search for an end.
      case "gap":
      case "until":
        return witnessed(node, interpreter.explain(node, keep));
      case "layout":
        return backtracking(layoutStep(node, keep, under(node, keep, prepare)));
      case "label":
        return labelStep(node, under(node, keep, prepare));
      case "recover":
        return backtracking(recoverStep(under(node, keep, prepare)));
      case "seq":
      case "repeat":
      case "anyOrder":
      case "slot":
      case "growth":
      case "brackets":
      case "dependent":
      case "map":
        return backtracking(under(node, keep, prepare));
      case "eof":
      case "succeed":
      case "token":
      case "field":
        return witnessed(node, under(node, keep, prepare));
      case "cut":
      case "capture":
      case "tap":
      case "spelling":
      case "rule":
      case "compiled":
      case "window":
      case "counted":
      case "held":
      case "seed":
      case "lexical":
      case "pointer":
      case "tagged":
        return under(node, keep, prepare);
    }
  };
}

/** The path of a completion: its witnesses, and the errors that it has recovered from. */
const witnesses: Path<[Witness | undefined, Recovered | undefined]> = {
  save: (run: Run) => [searchOf(run).witness, recoveredErrors.save(run)],
  restore(run: Run, [witness, recovered]): void {
    searchOf(run).witness = witness;
    recoveredErrors.restore(run, recovered);
  },
};

function literalStep({ text, pattern }: LiteralNode, step: Step): Step {
  const fold = (part: string): string => (pattern?.ignoreCase ? part.toLowerCase() : part);
  const folded = fold(text);
  return (run: Run, pos: number): number => {
    const isBegun = run.end - pos < text.length && folded.startsWith(fold(run.text.slice(pos)));
    if (isBegun && isReachable(run, pos, text))
      searchOf(run).offers.push({ text, start: pos, label: undefined, frame: run.log?.frame });
    const end = step(run, pos);
    if (end === run.end && end > pos) noteSpelt(run);
    return end;
  };
}

function primitiveStep({ complete }: PrimitiveNode, step: Step): Step {
  if (!complete) return step;
  return (run: Run, pos: number): number => {
    const typed = run.text.slice(pos);
    for (const text of complete(typed)) {
      if (text && text === typed) noteSpelt(run);
      else if (text && isReachable(run, pos, text))
        searchOf(run).offers.push({ text, start: pos, label: undefined, frame: run.log?.frame });
    }
    return step(run, pos);
  };
}

/** Notes a match that runs up to the cursor, unless no further text could change it. */
function witnessed(node: Node, step: Step): Step {
  if (node.kind === "succeed" || (node.kind === "literal" && !node.notBefore)) return step;
  // A regex may have read on to the cursor and then backed up, as `.*\S` does over spaces.
  const slack = node.kind === "regex" && !node.loop ? NEAR : 0;
  return (run: Run, start: number): number => {
    const end = step(run, start);
    if (end >= 0 && run.end - end <= slack) {
      const search = searchOf(run);
      search.witness = { node, start, end, slots: run.slots, previous: search.witness };
    }
    return end;
  };
}

function lookStep(node: LookNode, step: Step): Step {
  return (run: Run, start: number): number => {
    const search = searchOf(run);
    const previous = search.witness;
    const end = step(run, start);
    search.witness =
      end >= 0 && run.end - start <= NEAR
        ? { node, start, end, slots: run.slots, previous }
        : previous;
    return end;
  };
}

/** No token is offered on a line whose indentation rules it out. */
function layoutStep(node: LayoutNode, keep: boolean, step: Step): Step {
  const { role, margin } = node;
  if (role !== "token" || !margin) return step;
  const quiet = interpreter.explain(node, keep);
  return (run: Run, pos: number): number => (isAstray(run, pos, margin) ? quiet : step)(run, pos);
}

/**
 * The cursor may lie in a text that is read in place. While that is read, its source is no witness:
 * what is offered there would lengthen it.
 */
function reparseStep(node: ReparseNode, keep: boolean, prepare: Prepare, under: Layer): Step {
  return under(node, keep, (part: Node, keepPart: boolean): Step => {
    const step = prepare(part, keepPart);
    if (part === node.inner) {
      const finished = interpreter.explain(part, keepPart);
      return (run, pos) => (run.end < (run.input as string).length ? finished : step)(run, pos);
    }
    return (run: Run, pos: number): number => {
      const search = searchOf(run);
      const { witness } = search;
      const end = step(run, pos);
      search.witness = witness;
      return end;
    };
  });
}

/** Forgets the witnesses in what a step abandons. Those that led to a cut stay: they made it final. */
function backtracking(step: Step): Step {
  return (run: Run, pos: number): number => {
    const search = searchOf(run);
    const before = search.witness;
    const end = step(run, pos);
    if (end === FATAL) return end;
    while (search.witness && search.witness !== before && search.witness.end > end)
      search.witness = search.witness.previous;
    return end;
  };
}

/** An error that runs up to the cursor is the text being typed, so nothing after it is offered. */
function recoverStep(step: Step): Step {
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const before = log.recovered;
    const end = step(run, pos);
    if (end < run.end || log.recovered === before || log.recovered?.resume !== end) return end;
    log.recovered = before;
    return FAIL;
  };
}

/** After a match near the cursor, the later branches are explored too: `<` must not hide `<=`. */
function altStep(node: AltNode, keep: boolean, prepare: Prepare, under: Layer): Step {
  const steps = node.branches.map((branch) => prepare(branch, false));
  const candidates = dispatcher([...steps.keys()], node.branches.map(firstOf));
  const indices = new Map(node.branches.map((branch, index) => [branch, index] as const).reverse());
  // Each branch tells its index as it returns, so the last one told is the one that decided.
  let decider = 0;
  const choose = under(node, keep, (branch: Node, keepBranch: boolean): Step => {
    const step = prepare(branch, keepBranch);
    const index = indices.get(branch) as number;
    return (run: Run, pos: number): number => {
      const end = step(run, pos);
      if (end !== FAIL) decider = index;
      return end;
    };
  });

  return (run: Run, pos: number): number => {
    const search = searchOf(run);
    const { witness: since, rival: outer } = search;
    const before = run.gap;
    const end = choose(run, pos);
    if ((end < 0 && end !== FATAL) || run.end - Math.max(end, pos) > NEAR) return end;
    const later = candidates(run, pos).filter((index) => index > decider);
    if (!later.length || search.explorations-- <= 0) return end;

    const { value, gap } = run;
    const { witness } = search;
    const log = { ...run.log };
    // A branch that was cut hides all the later ones, unless their text would undo it.
    search.rival = { end: end === FATAL ? pos : end, witness, since, outer };
    for (const index of later) {
      search.witness = since;
      run.gap = before;
      steps[index](run, pos);
      Object.assign(run.log as Log, log);
    }
    search.rival = outer;
    search.witness = witness;
    run.gap = gap;
    run.value = value;
    return end;
  };
}
