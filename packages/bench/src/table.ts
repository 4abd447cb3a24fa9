import { isAbsent, type Outcome } from "./jobs.ts";
import { figuresOf, geometricMean, type SuiteResult } from "./results.ts";
import type { Measure } from "./suite.ts";
import { comparison, figure, unitOf, verdict } from "./wording.ts";

/** A growth is a ratio already, and is shown with its target. */
const AMOUNTS: readonly Measure[] = ["throughput", "time", "heap", "resident", "kept"];

/** With more inputs than this, each gets a row in place of a column. */
const MOST_COLUMNS = 6;

/** Shows a suite's results as Markdown tables. */
export function formatResult(result: SuiteResult): string {
  const { suite, inputs, contestants, targets } = result;
  const outcomes = Object.values(contestants).flat();
  const tables = AMOUNTS.filter((measure) => outcomes.some((outcome) => measure in outcome)).map(
    (measure) => [
      [`${suite}, ${measure}, ${unitOf(measure, result)}`, ...inputs, "geometric mean"],
      ...Object.entries(contestants).map(([name, own]) => [
        name,
        ...own.map((outcome) => formatFigure(outcome, measure)),
        figure(geometricMean(figuresOf(contestants, [name], measure))),
      ]),
    ],
  );
  if (targets.length > 0)
    tables.push([
      ["ratio", ...inputs, "geometric mean", "target"],
      ...targets.map((target) => [
        comparison(target),
        ...inputs.map((_, input) =>
          target.at.includes(input) ? figure(target.ratios[target.at.indexOf(input)]) : "",
        ),
        figure(target.mean),
        verdict(target),
      ]),
    ]);
  return tables.map((rows) => table(inputs.length > MOST_COLUMNS ? turned(rows) : rows)).join("\n");
}

/** Tells how one job went. */
export function formatOutcome(outcome: Outcome): string {
  if ("error" in outcome) return outcome.error;
  if ("throughput" in outcome) return formatFigure(outcome, "throughput");
  const { samples: _, ...figures } = outcome;
  return Object.entries(figures)
    .map(([measure, value]) => `${measure} ${figure(value)}`)
    .join(", ");
}

function formatFigure(outcome: Outcome, measure: Measure): string {
  if ("error" in outcome) return "failed";
  if (isAbsent(outcome)) return "";
  const { margin } = outcome;
  return figure(Number(outcome[measure])) + (margin === undefined ? "" : ` ±${margin.toFixed(0)}%`);
}

function turned(rows: string[][]): string[][] {
  return rows[0].map((_, column) => rows.map((row) => row[column]));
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
