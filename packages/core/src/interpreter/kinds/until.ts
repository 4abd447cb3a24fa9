import { cautiousFirstOf } from "../../analysis/first.ts";
import type { Node, UntilNode } from "../../graph/node.ts";
import type { Log } from "../../run/log.ts";
import { noteMatch, noteMiss } from "../../run/misses.ts";
import { unitsAt } from "../../run/offsets.ts";
import { FAIL, type Prepare, type Run, type Step } from "../../run/run.ts";
import { readSlot } from "../../run/slots.ts";
import { sliceOf } from "../../run/spans.ts";
import { dispatcher } from "../dispatch.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { literalNode } from "./literal.ts";

const make: Maker<UntilNode> = /* @__PURE__ */ defineKind("until", {
  match: untilStep,
  explain: explainUntil,
});

export function untilNode(inner: Node): UntilNode {
  return make({ kind: "until", inner });
}

function untilStep({ inner }: UntilNode, keep: boolean, prepare: Prepare): Step {
  const candidates = dispatcher([prepare(inner, false)], [cautiousFirstOf(inner)]);
  return (run: Run, pos: number): number => {
    const { gap } = run;
    for (let at = pos; at <= run.end; at += unitsAt(run, at)) {
      const [end] = candidates(run, at);
      if (!end) continue;
      const isThere = end(run, at) >= 0;
      run.gap = gap;
      if (!isThere) continue;
      if (keep) run.value = sliceOf(run, pos, at);
      return at;
    }
    return FAIL;
  };
}

/** The search leaves no trace. If it finds nothing, its end is expected where the input stops. */
function explainUntil(node: UntilNode, keep: boolean, prepare: Prepare): Step {
  const search = untilStep(node, keep, prepare);
  const ending = prepare(node.inner, false);
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const { miss, refusal, reach } = log;
    const end = search(run, pos);
    Object.assign(log, { miss, refusal, reach });
    if (end >= 0) noteMatch(log, end);
    else {
      const text = spellingOf(run, node.inner);
      if (text) noteMiss(log, run.end, literalNode(text));
      else ending(run, run.end);
    }
    return end;
  };
}

/** The one text that a sequence of literals and slots matches, such as `]==]`. */
function spellingOf(run: Run, node: Node): string | undefined {
  if (node.kind === "literal") return node.text;
  if (node.kind === "tap") return spellingOf(run, node.inner);
  if (node.kind === "held") return node.matches ? String(readSlot(run, node.slot)) : "";
  const texts = node.kind === "seq" ? node.parts.map((part) => spellingOf(run, part)) : [undefined];
  return texts.includes(undefined) ? undefined : texts.join("");
}
