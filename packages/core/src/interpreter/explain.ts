import { anything, type FirstOf, firstSets } from "../analysis/first.ts";
import {
  type AltNode,
  isLeaf,
  type LabelNode,
  type Leaf,
  type LookNode,
  type MapNode,
  type Node,
  type RuleNode,
} from "../graph/node.ts";
import { isRejection } from "../graph/rejection.ts";
import { FAIL, type Layer, type Log, type Prepare, type Run, type Step } from "../graph/run.ts";
import { dispatcher } from "./dispatch.ts";
import { better, halt, refuse } from "./faults.ts";
import { furthest, missOf, noteMatch, noteMiss } from "./log.ts";
import { enterRule, memoized } from "./plain.ts";

/** A `recover` acts where its parser cannot begin, so no choice may skip one. */
const firstOf: FirstOf = /* @__PURE__ */ firstSets((node: Node) =>
  node.kind === "recover" ? anything() : undefined,
);

/** Makes the layer that matches as `base` does, and keeps the furthest failure in `run.log`. */
export function explainLayer(base: Layer): Layer {
  return (node: Node, keep: boolean, prepare: Prepare): Step => {
    switch (node.kind) {
      case "alt":
        return altStep(node, keep, prepare);
      case "rule":
        return memoized(node, ruleStep(node, keep, prepare));
      case "label":
        return labelStep(node, prepare(node.inner, keep));
      case "look":
        return lookStep(node, base(node, keep, prepare));
      case "map":
        return node.fallible
          ? judgeStep(node, prepare(node.inner, true))
          : base(node, keep, prepare);
      case "compiled":
        return prepare(node.inner, keep);
      case "recover": {
        const inner = prepare(node.inner, keep);
        return (run: Run, pos: number): number => {
          (run.log as Log).recoverer = node;
          return inner(run, pos);
        };
      }
      default: {
        const step = base(node, keep, prepare);
        if (!isLeaf(node)) return step;
        // Too short a run of characters fails where it stopped, not where it began.
        const isRun = node.kind === "chars" && node.min > 1;
        return leafStep(node, step, isRun ? base({ ...node, min: 0 }, false, prepare) : undefined);
      }
    }
  };
}

function leafStep(node: Leaf, step: Step, stop: Step | undefined): Step {
  return (run: Run, pos: number): number => {
    const end = step(run, pos);
    if (end < 0) noteMiss(run.log as Log, stop ? stop(run, pos) : pos, node);
    else noteMatch(run.log as Log, end);
    return end;
  };
}

function altStep(node: AltNode, keep: boolean, prepare: Prepare): Step {
  const steps = node.branches.map((branch) => prepare(branch, keep));
  const candidates = dispatcher([...steps.keys()], node.branches.map(firstOf));
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const tried = candidates(run, pos);
    const outer = log.refusal;
    let end = FAIL;
    let count = 0;
    while (count < tried.length && end === FAIL) {
      const before = log.refusal;
      end = steps[tried[count++]](run, pos);
      // A branch that fails does not make good the rejection of an earlier one.
      if (end < 0 && before !== outer) log.refusal = better(before, log.refusal);
    }
    // Skipped branches can only add expectations at `pos`, which matter if nothing got further.
    if (end <= pos && (log.miss?.at ?? pos) <= pos) {
      const { value } = run;
      const { refusal, reach } = log;
      const last = end === FAIL ? steps.length : tried[count - 1];
      for (let index = 0, next = 0; index < last; index++) {
        if (index === tried[next]) next++;
        else steps[index](run, pos);
      }
      run.value = value;
      log.refusal = refusal;
      log.reach = reach;
    }
    return end;
  };
}

function ruleStep(rule: RuleNode, keep: boolean, prepare: Prepare): Step {
  const { name } = rule;
  let body: Step | undefined;
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const { miss, refusal, frame } = log;
    refuseLeftRecursion(run, rule, pos);
    enterRule(run, pos);
    log.frame = { rule, pos, end: run.end, outer: frame };
    log.miss = undefined;
    body ??= prepare(rule.body(), keep);
    const end = body(run, pos);
    run.depth--;
    log.frame = frame;
    leaveRule(log, name, miss, refusal);
    return end;
  };
}

/** Puts the failures that arose in a rule into its context. Apart, to keep stack frames small. */
function leaveRule(log: Log, name: string, miss: Log["miss"], refusal: Log["refusal"]): void {
  const own = log.miss;
  log.miss = furthest(miss, own && { ...own, context: { name, inner: own.context } });
  if (log.refusal && log.refusal !== refusal)
    log.refusal = { ...log.refusal, context: { name, inner: log.refusal.context } };
}

function refuseLeftRecursion(run: Run, rule: RuleNode, pos: number): void {
  const { frame: innermost } = run.log as Log;
  for (let frame = innermost; frame?.pos === pos && frame.end === run.end; frame = frame.outer) {
    if (frame.rule !== rule) continue;
    let cycle = rule.name;
    for (let at = innermost; at && at !== frame.outer; at = at.outer)
      cycle = `${at.rule.name} -> ${cycle}`;
    halt(run, pos, `left recursion (${cycle}); use operators, many or sepBy instead`, true);
  }
}

function labelStep(node: LabelNode, inner: Step): Step {
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const outer = log.miss;
    log.miss = undefined;
    const end = inner(run, pos);
    let own = log.miss as Log["miss"];
    // Skippable space is never listed, but a comment that is left open is still an error.
    if (node.label === undefined) own = own && own.at > end ? own : undefined;
    else if (own?.at === pos) own = missOf(log, pos, node, own);
    log.miss = furthest(outer, own);
    return end;
  };
}

/** Only a `peek` that fails leaves a trace of what its parser expected. */
function lookStep(node: LookNode, step: Step): Step {
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const { miss, refusal, reach } = log;
    const end = step(run, pos);
    log.reach = reach;
    if (end >= 0 || node.negated) {
      log.miss = miss;
      log.refusal = refusal;
      if (end < 0) noteMiss(log, pos, node);
    } else log.refusal = better(refusal, log.refusal);
    return end;
  };
}

/** A rejection outranks whatever the parser that it judged expected. */
function judgeStep({ to }: MapNode, inner: Step): Step {
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const { miss, refusal, reach } = log;
    const end = inner(run, pos);
    if (end < 0) return end;
    run.value = to(run.value);
    if (!isRejection(run.value)) return end;
    log.miss = miss;
    log.reach = reach;
    log.refusal = better(refusal, log.refusal);
    return refuse(run, run.value, pos, end);
  };
}
