import { firstOf } from "../analysis/first.ts";
import type { LookNode, MapNode, Node, RuleNode } from "../graph/node.ts";
import { isRejection } from "../graph/rejection.ts";
import { FAIL, FATAL, type Prepare, type Run, type Step } from "../graph/run.ts";
import { dispatcher } from "./dispatch.ts";
import { halt, refuse } from "./faults.ts";
import { repeatStep } from "./repeat.ts";
import { seqStep } from "./sequence.ts";
import { charsStep, literalStep, regexStep } from "./text.ts";

/** The meaning of every node. Other layers watch these steps, and add nothing to what they match. */
export function plainLayer(node: Node, keep: boolean, prepare: Prepare): Step {
  switch (node.kind) {
    case "literal":
      return literalStep(node);
    case "chars":
      return charsStep(node, keep);
    case "regex":
      return regexStep(node, keep);
    case "eof":
      return (run: Run, pos: number): number => {
        run.value = undefined;
        return pos < run.end ? FAIL : pos;
      };
    case "succeed":
      return (run: Run, pos: number): number => {
        run.value = node.value;
        return pos;
      };
    case "seq":
      return seqStep(node, keep, prepare);
    case "alt":
      return choiceStep(
        dispatcher(
          node.branches.map((branch) => prepare(branch, keep)),
          node.branches.map(firstOf),
        ),
      );
    case "cut": {
      const inner = prepare(node.inner, keep);
      return (run: Run, pos: number): number => {
        const end = inner(run, pos);
        return end < 0 ? FATAL : end;
      };
    }
    case "repeat":
      return repeatStep(node, keep, prepare);
    case "look":
      return lookStep(node, prepare(node.inner, keep && !node.negated));
    case "map":
      return mapStep(node, keep, prepare);
    case "rule":
      return memoized(node, ruleStep(node, keep, prepare));
    case "label":
    case "spelling":
    case "recover":
      return prepare(node.inner, keep);
    case "compiled":
      return node.step;
    case "primitive":
    case "token":
    case "field":
    case "dependent":
    case "capture":
    case "window":
    case "counted":
      return node.interpret(node, keep, prepare);
  }
}

/** Tries the steps that `candidates` gives, in order. */
export function choiceStep(candidates: (run: Run, pos: number) => readonly Step[]): Step {
  return (run: Run, pos: number): number => {
    const steps = candidates(run, pos);
    let end = FAIL;
    for (let index = 0; index < steps.length && end === FAIL; index++) end = steps[index](run, pos);
    return end;
  };
}

function lookStep({ negated }: LookNode, inner: Step): Step {
  return (run: Run, pos: number): number => {
    if (inner(run, pos) < 0 !== negated) return FAIL;
    if (negated) run.value = undefined;
    return pos;
  };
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

/** Counts one more open rule. */
export function enterRule(run: Run, pos: number): void {
  if (++run.depth > run.maxDepth)
    halt(run, pos, `nested deeper than the limit of ${run.maxDepth} (maxDepth)`);
}

export function ruleStep(node: RuleNode, keep: boolean, prepare: Prepare): Step {
  // Prepared on first use: the body may lead back to this rule.
  let body: Step | undefined;
  return (run: Run, pos: number): number => {
    enterRule(run, pos);
    body ??= prepare(node.body(), keep);
    const end = body(run, pos);
    run.depth--;
    return end;
  };
}

export function memoized(node: RuleNode, step: Step): Step {
  return node.memo ? node.memo(step) : step;
}
