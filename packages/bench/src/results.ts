import type { Outcome } from "./jobs.ts";
import type { Measure, Target } from "./suite.ts";

export interface Ratio extends Target {
  /** One for each input. */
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

/** The largest figure among the named contestants, for each input. */
export function figuresOf(
  outcomes: Outcomes,
  names: readonly string[],
  measure?: Measure,
): number[] {
  return outcomes[names[0]].map((_, input) =>
    Math.max(...names.map((name) => figureOf(outcomes[name][input], measure))),
  );
}

/** Judges the targets whose contestants all ran. */
export function judge(targets: readonly Target[], outcomes: Outcomes): Ratio[] {
  return targets.flatMap((target) => {
    const peers = peersOf(target);
    if (![target.of, ...peers].every((name) => name in outcomes)) return [];
    const theirs = peers.length > 0 ? figuresOf(outcomes, peers, target.measure) : [];
    const ratios = figuresOf(outcomes, [target.of], target.measure).map(
      (ours, input) => ours / (theirs[input] ?? 1),
    );
    const mean = geometricMean(ratios);
    const met =
      isWithin(mean, target.atLeast, target.atMost) &&
      ratios.every((ratio) => isWithin(ratio, target.eachAtLeast, target.eachAtMost));
    return [{ ...target, ratios, mean, met }];
  });
}

function isWithin(value: number, least: number = 0, most: number = Infinity): boolean {
  return value >= least && value <= most;
}
