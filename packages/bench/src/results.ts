import type { Target } from "./suite.ts";
import type { Outcome } from "./worker.ts";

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
  readonly unit: string;
  readonly inputs: readonly string[];
  readonly contestants: Outcomes;
  readonly targets: readonly Ratio[];
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** A failure is NaN, which spoils every mean and fails every bound that it takes part in. */
export function throughputOf(outcome: Outcome): number {
  return "error" in outcome ? Number.NaN : outcome.throughput;
}

/** Judges the targets whose contestants all ran. */
export function judge(targets: readonly Target[], outcomes: Outcomes): Ratio[] {
  return targets.flatMap((target) => {
    const peers = [target.to].flat();
    if (![target.of, ...peers].every((name) => name in outcomes)) return [];
    const ratios = outcomes[target.of].map(
      (outcome, input) =>
        throughputOf(outcome) /
        Math.max(...peers.map((peer) => throughputOf(outcomes[peer][input]))),
    );
    const mean = geometricMean(ratios);
    const { atLeast = 0, atMost = Number.POSITIVE_INFINITY, eachAtLeast = 0 } = target;
    const met = mean >= atLeast && mean <= atMost && ratios.every((ratio) => ratio >= eachAtLeast);
    return [{ ...target, ratios, mean, met }];
  });
}
