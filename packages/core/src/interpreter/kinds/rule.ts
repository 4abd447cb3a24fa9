import type { Node, RuleNode } from "../../graph/node.ts";
import { halt } from "../../run/faults.ts";
import type { Log } from "../../run/log.ts";
import { furthest } from "../../run/misses.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { memoize } from "../memo.ts";
import { tuned } from "../tuned/layer.ts";

const make: Maker<RuleNode> = /* @__PURE__ */ defineKind("rule", {
  match: ruleStep,
  explain: explainRule,
});

export function ruleNode(name: string, body: () => Node, memo: boolean): RuleNode {
  return make({ kind: "rule", name, body, memo });
}

function memoized({ memo }: RuleNode, keep: boolean, step: Step): Step {
  return memo ? memoize(step, keep) : step;
}

function enterRule(run: Run, pos: number): void {
  if (++run.depth > run.maxDepth)
    halt(run, pos, `nested deeper than the limit of ${run.maxDepth} (maxDepth)`);
}

function ruleStep(rule: RuleNode, keep: boolean, prepare: Prepare): Step {
  // Prepared on first use: the body may lead back to this rule.
  let body: Step | undefined;
  return memoized(rule, keep, (run: Run, pos: number): number => {
    enterRule(run, pos);
    body ??= tuned(prepare)(rule.body(), keep);
    const end = body(run, pos);
    run.depth--;
    return end;
  });
}

function explainRule(rule: RuleNode, keep: boolean, prepare: Prepare): Step {
  const { name } = rule;
  let body: Step | undefined;
  return memoized(rule, keep, (run: Run, pos: number): number => {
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
  });
}

/** Puts the failures that arose in a rule into its context. Apart, to keep stack frames small. */
export function leaveRule(
  log: Log,
  name: string,
  miss: Log["miss"],
  refusal: Log["refusal"],
): void {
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
