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
  for (let grown = first; ; ) {
    let end = FAIL;
    const growers = candidates(run, grown.end);
    for (let index = 0; index < growers.length && end < 0 && end !== FATAL; index++) {
      const grower = growers[index];
      if (!sow(run, grown, grower)) continue;
      run.gap = start;
      const refusal = run.log?.refusal;
      const outcome = grower.step(run, pos);
      if (outcome !== grown.end || !matchOf(grown, grower.owner)) end = afterBranch(outcome, end);
      if (end >= 0) grown = sprouted(run, own, grown, grower.owner, end);
      else keepRefusal(run, refusal);
    }
    if (end < 0) return end === FAIL ? harvest(run, grown, own) : end;
  }
}

// The frames of `grow` and of its step are on the stack for each level of nesting, so these are apart.

/** Readies the seed for an extension, if that applies to what has been read. */
function sow(run: Run, grown: Seed, { head, owner, rest }: Extension): boolean {
  const seed = matchOf(grown, head);
  if (!seed || (!rest.length && matchOf(grown, owner))) return false;
  const state = stateOf<Growing>(run);
  state.grown = grown;
  state.seed = seed;
  return true;
}

/** Yields the longest match of the rule `own`. */
function harvest(run: Run, grown: Seed, own: number): number {
  const best = matchOf(grown, own) ?? grown.best;
  run.value = best?.value;
  run.gap = best?.gap;
  return best?.end ?? FAIL;
}

/** A branch that fails does not make good the rejection of an earlier one. */
function keepRefusal({ log }: Run, earlier: Log["refusal"]): void {
  if (log) log.refusal = better(earlier, log.refusal);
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
    const outer = run.gap;
    const start = outer || measures ? openedAt(outer, pos) : undefined;
    const bases = firsts(run, pos);
    let end = FAIL;
    /** The rules that had a base which led to no match of the one that was entered. */
    let spent = NO_RULES;
    for (let index = 0; index < bases.length && end < 0 && end !== FATAL; index++) {
      const { owner } = bases[index];
      if (spent.includes(owner)) continue;
      const refusal = run.log?.refusal;
      run.gap = start;
      let outcome = bases[index].step(run, pos);
      if (outcome >= 0) {
        const first = sprouted(run, own, undefined, owner, outcome);
        outcome = grow(run, pos, start, own, first, growers);
        if (outcome === FAIL) spent = spent.concat(owner);
      }
      end = afterBranch(outcome, end);
      if (end < 0) keepRefusal(run, refusal);
    }
    run.gap = end < 0 ? outer : joined(outer, run.gap, pos);
    noteOptional(run.log, end);
    return end;
  };
}

const NO_RULES: readonly number[] = [];
