import { cycleOf, HIDDEN, roundTrip } from "../../analysis/left-recursion.ts";
import type { Node, RuleNode } from "../../graph/node.ts";
import { halt } from "../../run/faults.ts";
import type { Log } from "../../run/log.ts";
import { furthest } from "../../run/misses.ts";
import { type Prepare, type Run, reaches, type Step } from "../../run/run.ts";
import { bodyOf } from "../cycles.ts";
import { isRereading } from "../guard.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { type Recording, recall, record, remember } from "../memo.ts";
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

/** For a rule that is memoised, by its author or by the guard: its outcome, or else a recording. */
function consult(
  run: Run,
  rule: RuleNode,
  step: Step,
  keep: boolean,
  pos: number,
): number | Recording | undefined {
  return rule.memo || isRereading(run, pos) ? recall(run, step, keep, pos) : undefined;
}

function enterRule(run: Run, pos: number): void {
  if (++run.depth > run.mark && !reaches(run, run.depth))
    halt(run, pos, `nested deeper than the limit of ${run.maxDepth} (maxDepth)`);
}

function ruleStep(rule: RuleNode, keep: boolean, prepare: Prepare): Step {
  const { memo } = rule;
  // Prepared on first use: the body may lead back to this rule.
  let body: Step | undefined;
  const step = (run: Run, pos: number): number => {
    const known = memo || --run.fuel < 0 ? consult(run, rule, step, keep, pos) : undefined;
    if (typeof known === "number") return known;
    enterRule(run, pos);
    body ??= tuned(prepare)(rule.body(), keep);
    const end = body(run, pos);
    run.depth--;
    return known ? remember(run, known, pos, end) : end;
  };
  return step;
}

function explainRule(rule: RuleNode, keep: boolean, prepare: Prepare): Step {
  const { name, memo } = rule;
  let body: Step | undefined;
  const step = (run: Run, pos: number): number => {
    let known = memo || --run.fuel < 0 ? consult(run, rule, step, keep, pos) : undefined;
    if (typeof known === "number") return known;
    // A `recover` inside must not see an earlier rejection only when the rule is not memoised.
    if (run.log?.refusal) known ??= record(run, pos);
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
    return known ? remember(run, known, pos, end) : end;
  };
  return step;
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
