// How figures and targets are put into words. The page has figures only, and no verdicts.
import { peersOf, type Ratio, type SuiteResult } from "./results.ts";
import type { Measure, Target } from "./suite.ts";

const threeDigits = new Intl.NumberFormat("en", {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});

export function figure(value: number): string {
  return Number.isNaN(value) ? "-" : threeDigits.format(value);
}

export function unitOf(measure: Measure, { unit }: SuiteResult): string {
  if (measure === "throughput") return `${unit}/s`;
  if (measure === "time") return "ms";
  if (measure === "kept") return "bytes a unit";
  return measure === "heap" || measure === "resident" ? "MB" : "×";
}

export function comparison(target: Target): string {
  const sides = [target.of, peersOf(target).join(" or ")].filter(Boolean).join(" / ");
  return target.measure ? `${sides}, ${target.measure}` : sides;
}

export function verdict(target: Ratio): string {
  const { atLeast, atMost, eachAtLeast, eachAtMost, aim, mean, met } = target;
  const bounds = [
    atLeast && `≥ ${atLeast}`,
    atMost && `≤ ${atMost}`,
    eachAtLeast && `each ≥ ${eachAtLeast}`,
    eachAtMost && `each ≤ ${eachAtMost}`,
  ].filter(Boolean);
  return [
    bounds.length > 0 && `${bounds.join(", ")}: ${met ? "met" : "MISSED"}`,
    aim && `aim ${aim}: ${mean >= aim ? "reached" : "not reached"}`,
  ]
    .filter(Boolean)
    .join("; ");
}
