import { isAbsent, type Outcome } from "./jobs.ts";
import type { Measure, Target } from "./suite.ts";

export interface Ratio extends Target {
  /** The numbers of the inputs that both sides read, and a ratio for each. */
  readonly at: readonly number[];
  readonly ratios: readonly number[];
  readonly mean: number;
  readonly met: boolean;
}

/** For each contestant, one outcome for each input. */
export type Outcomes = Readonly<Record<string, readonly Outcome[]>>;

export interface SuiteResult {
  readonly suite: string;
  /** That of the throughput, where the suite measures it. */
  readonly unit?: string;
  readonly inputs: readonly string[];
  readonly contestants: Outcomes;
  readonly targets: readonly Ratio[];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** A failure is NaN, which spoils every mean and fails every bound that it takes part in. */
function figureOf(outcome: Outcome, measure: Measure = "throughput"): number {
  return "error" in outcome ? Number.NaN : (outcome[measure] ?? Number.NaN);
}

/** The fastest round, as other load can only slow one; or a failure, which no round makes good. */
export function bestOf(rounds: readonly Outcome[]): Outcome {
  const [fastest] = [...rounds].sort((a, b) => figureOf(b) - figureOf(a));
  return rounds.find((outcome) => "error" in outcome) ?? fastest;
}

export function peersOf({ to = [] }: Target): string[] {
  return [to].flat();
}

/** The numbers of the inputs that one or more of the named contestants read. */
export function inputsOf(outcomes: Outcomes, names: readonly string[]): number[] {
  const all = [...outcomes[names[0]].keys()];
  return all.filter((input) => names.some((name) => !isAbsent(outcomes[name][input])));
}

/** The largest figure among the named contestants, for each of the inputs `at`. */
export function figuresOf(
  outcomes: Outcomes,
  names: readonly string[],
  measure?: Measure,
  at: readonly number[] = inputsOf(outcomes, names),
): number[] {
  return at.map((input) => {
    const present = names.map((name) => outcomes[name][input]).filter((one) => !isAbsent(one));
    return Math.max(...present.map((outcome) => figureOf(outcome, measure)));
  });
}

/** Judges the targets whose contestants all ran. */
export function judge(targets: readonly Target[], outcomes: Outcomes): Ratio[] {
  return targets.flatMap((target) => {
    const peers = peersOf(target);
    if (![target.of, ...peers].every((name) => name in outcomes)) return [];
    const read = inputsOf(outcomes, peers.length > 0 ? peers : [target.of]);
    const at = inputsOf(outcomes, [target.of]).filter((input) => read.includes(input));
    if (at.length === 0) return [];
    const theirs = peers.length > 0 ? figuresOf(outcomes, peers, target.measure, at) : [];
    const ratios = figuresOf(outcomes, [target.of], target.measure, at).map(
      (ours, input) => ours / (theirs[input] ?? 1),
    );
    const mean = geometricMean(ratios);
    const met =
      isWithin(mean, target.atLeast, target.atMost) &&
      ratios.every((ratio) => isWithin(ratio, target.eachAtLeast, target.eachAtMost));
    return [{ ...target, at, ratios, mean, met }];
  });
}

function isWithin(value: number, least: number = 0, most: number = Infinity): boolean {
  return value >= least && value <= most;
}
