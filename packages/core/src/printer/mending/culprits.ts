// Finds the parts of a printed text that are not read as they were meant. The parse is put right after each, so
// one pass finds them all, and blames no part for a fault inside it.

import type { Node } from "../../graph/node.ts";
import { plainLayer, preparer } from "../../interpreter/engine.ts";
import { createRun, pass } from "../../interpreter/execute.ts";
import { indentBefore } from "../../interpreter/kinds/layout.ts";
import { type Prepare, type Run, type Step, stateOf } from "../../run/run.ts";
import { differenceOf, type Excuse } from "../equal.ts";
import { isOffset } from "../trees/offsets.ts";
import type { Span, Spans } from "./spans.ts";
import { isTraced } from "./trace.ts";

/** For each part that is misread, whether it reads past its end, or fails. Otherwise another branch has taken it. */
export type Culprits = Map<Span, boolean>;

interface Guide {
  guide: { readonly spans: Spans; readonly culprits: Culprits };
}

/** What a `from` returns may have more keys than a parse gives. */
const isImmaterial: Excuse = (_, read, key) => isOffset(key) || !(key in read);

const prepareGuided: Prepare = /* @__PURE__ */ preparer(
  (node: Node, keep: boolean, prepare: Prepare): Step => {
    if (node.kind === "compiled") return prepare(node.inner, keep);
    const step = plainLayer(node, keep, prepare);
    return isTraced(node) ? guided(node, keep, step) : step;
  },
);

function guided(node: Node, keep: boolean, step: Step): Step {
  return (run: Run, pos: number): number => {
    const { spans, culprits } = stateOf<Guide>(run).guide as Guide["guide"];
    const span = spans.get(pos)?.find(({ mark, end }) => mark.node === node && end > pos);
    const { gap } = run;
    const end = step(run, pos);
    if (!span) return end;
    span.isReached = true;
    const { value } = span.mark;
    if (end !== span.end) {
      culprits.set(span, end < 0 || end > span.end);
      const indent = indentBefore(run.text, span.end);
      run.gap = gap && { ...gap, start: span.end, end: span.end, indent };
    } else if (keep && differenceOf(value, run.value, isImmaterial)) culprits.set(span, false);
    // With the value itself in place, a comparison further out need not look into it.
    run.value = value;
    return span.end;
  };
}

export function culpritsIn(root: Node, text: string, spans: Spans, maxDepth: number): Culprits {
  const culprits: Culprits = new Map();
  const run = createRun(text, { maxDepth });
  stateOf<Guide>(run).guide = { spans, culprits };
  pass(run, prepareGuided, root, true);
  return culprits;
}
