import { geometricMean, type Ratio, type SuiteResult, throughputOf } from "./results.ts";
import type { Outcome } from "./worker.ts";

/** Shows a suite's results as Markdown tables. */
export function formatResult({ suite, unit, inputs, contestants, targets }: SuiteResult): string {
  const throughputs = table([
    [`${suite}, ${unit}/s`, ...inputs, "geometric mean"],
    ...Object.entries(contestants).map(([name, outcomes]) => [
      name,
      ...outcomes.map(formatOutcome),
      figure(geometricMean(outcomes.map(throughputOf))),
    ]),
  ]);
  if (targets.length === 0) return throughputs;
  const ratios = table([
    ["ratio of throughputs", ...inputs, "geometric mean", "target"],
    ...targets.map((target) => [
      `${target.of} / ${[target.to].flat().join(" or ")}`,
      ...[...target.ratios, target.mean].map(figure),
      verdict(target),
    ]),
  ]);
  return `${throughputs}\n${ratios}`;
}

export function formatOutcome(outcome: Outcome): string {
  if ("error" in outcome) return "failed";
  return `${figure(outcome.throughput)} ±${outcome.margin.toFixed(0)}%`;
}

const threeDigits = new Intl.NumberFormat("en", {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});

function figure(value: number): string {
  return Number.isNaN(value) ? "-" : threeDigits.format(value);
}

function verdict({ atLeast, atMost, eachAtLeast, met }: Ratio): string {
  const bounds = [
    atLeast && `≥ ${atLeast}`,
    atMost && `≤ ${atMost}`,
    eachAtLeast && `each ≥ ${eachAtLeast}`,
  ].filter(Boolean);
  return bounds.length === 0 ? "" : `${bounds.join(", ")}: ${met ? "met" : "MISSED"}`;
}

function table([heading, ...rows]: string[][]): string {
  const widths = heading.map((title, column) =>
    Math.max(3, title.length, ...rows.map((row) => row[column].length)),
  );
  const rule = widths.map((width, column) => (column === 0 ? "-" : ":").padStart(width, "-"));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [heading, rule, ...rows].map((row) => `| ${row.map(pad).join(" | ")} |\n`).join("");
}
