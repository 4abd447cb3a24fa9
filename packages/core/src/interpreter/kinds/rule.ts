import { cycleOf, HIDDEN, roundTrip } from "../../analysis/left-recursion.ts";
import type { LabelNode, Node, RuleNode } from "../../graph/node.ts";
import { halt } from "../../run/faults.ts";
import type { Log, Miss } from "../../run/log.ts";
import { furthest } from "../../run/misses.ts";
import { type Prepare, type Run, reaches, type Step } from "../../run/run.ts";
import { bodyOf } from "../cycles.ts";
import { interpreter } from "../engine.ts";
import { isRereading } from "../guard.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { type Recording, recall, record, remember } from "../memo.ts";
import { restage } from "../stages.ts";
import { tuned } from "../tuned/layer.ts";
import { leaveLabel } from "./label.ts";

const make: Maker<RuleNode> = /* @__PURE__ */ defineKind("rule", {
  match: ruleStep,
  explain: explainRule,
  again: restage,
});

export function ruleNode(
  build: () => Node,
  { name, memo, quiet, shownAs }: Pick<RuleNode, "name" | "memo" | "quiet" | "shownAs">,
  original?: RuleNode,
): RuleNode {
  let written: Node | undefined;
  let body: Node | undefined;
  const rule: RuleNode = make({
    kind: "rule",
    name,
    written: (): Node => (written ??= build()),
    body: (): Node => (body ??= bodyOf(rule)),
    memo,
    quiet,
    shownAs,
    original,
  });
  return rule;
}

type Consult = (run: Run, pos: number) => number | Recording | undefined;

/** For a rule that is memoised, by its author or by the guard, it gives the outcome or else a recording. */
function consultOf({ memo }: RuleNode, keep: boolean): Consult {
  const consult: Consult = (run, pos) =>
    memo || isRereading(run, pos) ? recall(run, consult, keep, pos) : undefined;
  return consult;
}

function enterRule(run: Run, pos: number): void {
  if (++run.depth > run.mark && !reaches(run, run.depth))
    halt(run, pos, `nested deeper than the limit of ${run.maxDepth} (maxDepth)`);
}

function ruleStep(rule: RuleNode, keep: boolean, prepare: Prepare): Step {
  const { memo } = rule;
  const consult = consultOf(rule, keep);
  // Prepared on first use: the body may lead back to this rule.
  let body: Step | undefined;
  return (run: Run, pos: number): number => {
    const known = memo || --run.fuel < 0 ? consult(run, pos) : undefined;
    if (typeof known === "number") return known;
    enterRule(run, pos);
    body ??= tuned(prepare)(rule.body(), keep);
    const end = body(run, pos);
    run.depth--;
    return known ? remember(run, known, end) : end;
  };
}

function explainRule(rule: RuleNode, keep: boolean, prepare: Prepare): Step {
  const { memo } = rule;
  const consult = consultOf(rule, keep);
  let body: Step | undefined;
  /** A label around the body, which needs no frame of its own unless a layer is to see it. */
  let label: LabelNode | undefined;
  const prepareBody = (): Step => {
    const node = rule.body();
    label = node.kind === "label" && prepare === interpreter.explain ? node : undefined;
    return faultyBody(rule) ?? prepare(label?.inner ?? node, keep);
  };
  return (run: Run, pos: number): number => {
    let known = memo || --run.fuel < 0 ? consult(run, pos) : undefined;
    if (typeof known === "number") return known;
    // A `recover` inside must not see an earlier rejection only when the rule is not memoised.
    if (run.log?.refusal) known ??= record(run, pos);
    const log = run.log as Log;
    const { miss, frame } = log;
    refuseLeftRecursion(run, rule, pos);
    enterRule(run, pos);
    log.frame = { rule, pos, end: run.end, outer: frame };
    log.miss = undefined;
    body ??= prepareBody();
    const end = body(run, pos);
    run.depth--;
    if (label) leaveLabel(log, label, undefined, pos, end);
    log.frame = frame;
    leaveRule(log, rule, miss);
    return known ? remember(run, known, end) : end;
  };
}

/** A cycle that cannot be a loop may be why the parse failed, even if it never came round. */
function faultyBody(rule: RuleNode): Step | undefined {
  const fault = cycleOf(rule)?.fault;
  if (!fault) return undefined;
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
export function leaveRule(log: Log, { name, quiet }: RuleNode, miss: Log["miss"]): void {
  const own = log.miss;
  log.miss = furthest(miss, own && !quiet ? inRule(own, name) : own);
  if (quiet) return;
  // A rule begins with no rejection in its log, so one that is there is its own.
  if (log.refusal) log.refusal = { ...log.refusal, context: { name, inner: log.refusal.context } };
}

/** Not by spreading, as misses come in several shapes, and V8 then copies them in its runtime. */
function inRule(
  { at, context, recovered, node, left, right, rank, amend }: Miss,
  name: string,
): Miss {
  return { at, context: { name, inner: context }, recovered, node, left, right, rank, amend };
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
