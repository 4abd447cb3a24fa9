import { cycleOf, HIDDEN, roundTrip } from "../../analysis/left-recursion.ts";
import type { Node, RuleNode } from "../../graph/node.ts";
import { halt } from "../../run/faults.ts";
import type { Log } from "../../run/log.ts";
import { furthest } from "../../run/misses.ts";
import type { Prepare, Run, Step } from "../../run/run.ts";
import { bodyOf } from "../cycles.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { memoize } from "../memo.ts";
import { tuned } from "../tuned/layer.ts";

const make: Maker<RuleNode> = /* @__PURE__ */ defineKind("rule", {
  match: ruleStep,
  explain: explainRule,
});

export function ruleNode(name: string, build: () => Node, memo: boolean): RuleNode {
  let written: Node | undefined;
  let body: Node | undefined;
  const rule: RuleNode = make({
    kind: "rule",
    name,
    written: (): Node => (written ??= build()),
    body: (): Node => (body ??= bodyOf(rule)),
    memo,
  });
  return rule;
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
    body ??= explainBody(rule, keep, prepare);
    const end = body(run, pos);
    run.depth--;
    log.frame = frame;
    leaveRule(log, name, miss, refusal);
    return end;
  });
}

/** A cycle that cannot be a loop may be why the parse failed, even if it never came round. */
function explainBody(rule: RuleNode, keep: boolean, prepare: Prepare): Step {
  const fault = cycleOf(rule)?.fault;
  if (!fault) return prepare(rule.body(), keep);
  const message = leftRecursionMessage(roundTrip(rule), fault);
  return (run: Run, pos: number): number => halt(run, pos, message, true);
}

/** A message names this many rules of a cycle. */
const LISTED = 10;

/** `trip` has the rules of a cycle, with one of them at both ends. */
export function leftRecursionMessage(trip: readonly RuleNode[], fault: string): string {
  const names = trip.map(({ name }) => name);
  if (names.length > LISTED) names.splice(LISTED - 1, names.length - LISTED, "…");
  return `left recursion (${names.join(" -> ")}) ${fault}`;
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
    const trip = [rule];
    for (let at = innermost; at && at !== frame.outer; at = at.outer) trip.push(at.rule);
    halt(run, pos, leftRecursionMessage(trip.reverse(), HIDDEN), true);
  }
}
