import type { CharsNode, LiteralNode, Node, RegexNode, ReparseNode } from "@pairsec/core/graph";
import { type Prepare, plainLayer, type Run, type Step } from "@pairsec/core/layers";
import { probeOf } from "@pairsec/core/regex";
import { isAwaited, UNDECIDED, viewOf, withFinalEnd } from "./view.ts";

// Each function wraps a leaf's step, and throws where more input could change what that returns.

export function decidedLiteral({ text, pattern, notBefore }: LiteralNode, step: Step): Step {
  const reach = text.length - (notBefore ? 0 : 1);
  const couldMatch = (run: Run, pos: number): boolean =>
    pattern
      ? viewOf(run).outruns(probeOf(pattern), pos) || step(run, pos) >= 0
      : text.startsWith(run.text.slice(pos));
  return (run: Run, pos: number): number => {
    if (isAwaited(run, pos + reach) && couldMatch(run, pos)) throw UNDECIDED;
    return step(run, pos);
  };
}

export function decidedChars(node: CharsNode, step: Step, prepare: Prepare): Step {
  const { min, max } = node;
  const longest = plainLayer({ ...node, min: 0 }, false, prepare);
  const fullest = plainLayer({ ...node, min: max }, false, prepare);
  return (run: Run, pos: number): number => {
    const end = step(run, pos);
    const stop = end >= 0 ? end : min > 1 ? longest(run, pos) : pos;
    if (isAwaited(run, stop) && (max > stop - pos || fullest(run, pos) < 0)) throw UNDECIDED;
    return end;
  };
}

export function decidedRegex({ pattern, loop }: RegexNode, step: Step): Step {
  if (loop) {
    return (run: Run, pos: number): number => {
      const end = step(run, pos);
      if (isAwaited(run, end < 0 ? pos : end)) throw UNDECIDED;
      return end;
    };
  }
  const probe = probeOf(pattern);
  return (run: Run, pos: number): number => {
    if (viewOf(run).outruns(probe, pos)) throw UNDECIDED;
    return step(run, pos);
  };
}

/** The source is decided before its text is read, so what is inside sees an end that is final. */
export function decidedReparse(node: ReparseNode, keep: boolean, prepare: Prepare): Step {
  return plainLayer(node, keep, (part: Node, keepPart: boolean): Step => {
    const step = prepare(part, keepPart);
    return part === node.inner ? withFinalEnd(step) : step;
  });
}
