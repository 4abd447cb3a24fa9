// A left-recursive rule, as a loop. An extension is run from the start of the rule like any branch,
// so that all around its head sees the whole match; but its head is a seed, which jumps to the end of
// what has been read, and yields that value.
import { firstOf } from "../../analysis/first.ts";
import { isSign } from "../../analysis/signs.ts";
import type { DataOf, Extension, GrowthNode, SeedNode, Shoot } from "../../graph/node.ts";
import { better } from "../../run/faults.ts";
import { joined, openedAt } from "../../run/gaps.ts";
import type { Log } from "../../run/log.ts";
import { furthest, marked, noteOptional, OPERATOR, OPTIONAL } from "../../run/misses.ts";
import {
  FAIL,
  FATAL,
  type Gap,
  type Prepare,
  type Run,
  type Step,
  stateOf,
} from "../../run/run.ts";
import { dispatcher } from "../dispatch.ts";
import { defineKind, type Maker } from "../meaning.ts";
import { explainParts } from "../usual.ts";
import { afterBranch } from "./alt.ts";

const make: Maker<GrowthNode> = /* @__PURE__ */ defineKind("growth", {
  match: growthStep,
  explain: explainGrowth,
});

const makeSeed: Maker<SeedNode> = /* @__PURE__ */ defineKind("seed", {
  match: (): Step => takeSeed,
  explain: explainParts,
});

export function growthNode(data: Omit<DataOf<GrowthNode>, "kind">): GrowthNode {
  return make({ kind: "growth", ...data });
}

export function seedNode(label: string): SeedNode {
  return makeSeed({ kind: "seed", label });
}

/** What has been read, as a match of one rule. */
export interface Seed {
  readonly end: number;
  readonly value: unknown;
  /** The last gap in it, as in an extent of its own. */
  readonly gap: Gap | undefined;
  readonly rule: number;
  /** The same text, as a match of other rules. */
  readonly other: Seed | undefined;
  /** The longest shorter match of the rule that was entered. */
  readonly best: Seed | undefined;
}

export interface Growing {
  /** Set just before an extension is run: all that has been read, and that as a match of its head. */
  grown?: Seed;
  seed?: Seed;
}

export function takeSeed(run: Run, pos: number): number {
  const { end, value, gap } = stateOf<Growing>(run).seed as Seed;
  run.gap = joined(run.gap, gap, pos);
  run.value = value;
  return end;
}

function matchOf(grown: Seed | undefined, rule: number): Seed | undefined {
  let seed = grown;
  while (seed && seed.rule !== rule) seed = seed.other;
  return seed;
}

/** What has been read once a branch of `rule` has matched up to `end`, after `grown`. */
export function sprouted(
  run: Run,
  own: number,
  grown: Seed | undefined,
  rule: number,
  end: number,
): Seed {
  const isLonger = end !== grown?.end;
  const best = (isLonger && matchOf(grown, own)) || grown?.best;
  // The match that is kept must not keep all the shorter ones alive.
  const kept = best?.best ? { ...best, other: undefined, best: undefined } : best;
  return {
    end,
    value: run.value,
    gap: run.gap,
    rule,
    other: isLonger ? undefined : grown,
    best: kept,
  };
}

/** An extension, with the step that runs it. */
export type Grower = Extension & { readonly step: Step };
type Candidates<T> = (run: Run, pos: number) => readonly T[];

/**
 * Extends `first`, which began at `pos`, for as long as it can, and returns as a step does. Each
 * extension begins with the gap `start`.
 */
export function grow(
  run: Run,
  pos: number,
  start: Gap | undefined,
  own: number,
  first: Seed,
  candidates: Candidates<Grower>,
): number {
  const state = stateOf<Growing>(run);
  const { log } = run;
  for (let grown = first; ; ) {
    let end = FAIL;
    let next = grown;
    for (const { head, owner, rest, step } of candidates(run, grown.end)) {
      const seed = matchOf(grown, head);
      const isKnown = matchOf(grown, owner) !== undefined;
      if (!seed || (isKnown && !rest.length)) continue;
      state.grown = grown;
      state.seed = seed;
      run.gap = start;
      const refusal = log?.refusal;
      const outcome = step(run, pos);
      if (outcome !== grown.end || !isKnown) end = afterBranch(outcome, end);
      if (log && end < 0) log.refusal = better(refusal, log.refusal);
      if (end >= 0) next = sprouted(run, own, grown, owner, end);
      if (end >= 0 || end === FATAL) break;
    }
    if (end < FAIL) return end;
    if (end === FAIL) {
      const best = matchOf(grown, own) ?? grown.best;
      run.value = best?.value;
      run.gap = best?.gap;
      return best?.end ?? FAIL;
    }
    grown = next;
  }
}

/** Where the rule `own` could have ended, what `step` misses of an extension is optional, or an operator. */
export function ranking(own: number, { rest: [first] }: Extension, step: Step): Step {
  let rank: number | undefined;
  return (run: Run, pos: number): number => {
    const log = run.log as Log;
    const grown = stateOf<Growing>(run).grown as Seed;
    const outer = log.miss;
    log.miss = undefined;
    const end = step(run, pos);
    const miss = log.miss as Log["miss"];
    if (first && miss?.at === grown.end && matchOf(grown, own)) {
      rank ??= isSign(first) ? OPERATOR : OPTIONAL;
      log.miss = marked(miss, rank);
    }
    log.miss = furthest(outer, log.miss);
    return end;
  };
}

function growthStep(node: GrowthNode, keep: boolean, prepare: Prepare): Step {
  const likely = <T extends Shoot>(shoots: readonly T[]): Candidates<T & { step: Step }> =>
    dispatcher(
      shoots.map((shoot) => ({ ...shoot, step: prepare(shoot.node, keep || node.judges) })),
      shoots.map((shoot) => firstOf(shoot.node)),
    );
  return stepOf(node, likely(node.bases), likely(node.extensions));
}

/** Tries every branch, for what it expects. */
function explainGrowth(node: GrowthNode, keep: boolean, prepare: Prepare): Step {
  const bases = node.bases.map((base) => ({
    ...base,
    step: prepare(base.node, keep || node.judges),
  }));
  const growers = node.extensions.map((one) => ({
    ...one,
    step: ranking(node.own, one, prepare(one.node, keep || node.judges)),
  }));
  return stepOf(
    node,
    () => bases,
    () => growers,
  );
}

function stepOf(
  { own, measures }: GrowthNode,
  firsts: Candidates<Shoot & { step: Step }>,
  growers: Candidates<Grower>,
): Step {
  return (run: Run, pos: number): number => {
    const { gap: outer, log } = run;
    const start = outer || measures ? openedAt(outer, pos) : undefined;
    let end = FAIL;
    /** The rules that had a base which led to no match of the one that was entered. */
    let spent: number[] | undefined;
    for (const { owner, step } of firsts(run, pos)) {
      if (spent?.includes(owner)) continue;
      const refusal = log?.refusal;
      run.gap = start;
      let outcome = step(run, pos);
      if (outcome >= 0) {
        outcome = grow(
          run,
          pos,
          start,
          own,
          sprouted(run, own, undefined, owner, outcome),
          growers,
        );
        if (outcome === FAIL) spent = [...(spent ?? []), owner];
      }
      end = afterBranch(outcome, end);
      if (log && end < 0) log.refusal = better(refusal, log.refusal);
      if (end >= 0 || end === FATAL) break;
    }
    run.gap = end < 0 ? outer : joined(outer, run.gap, pos);
    noteOptional(log, end);
    return end;
  };
}
