import {
  figuresOf,
  geometricMean,
  inputsOf,
  peersOf,
  type Ratio,
  type SuiteResult,
} from "../results.ts";
import { comparison, figure, unitOf } from "../wording.ts";

export const HEADING: readonly string[] = [
  "| Suite | Comparison | Figures | Ratio | By input |",
  "|---|---|---:|---:|---|",
];

/** With more inputs than this, a row names only the extremes. */
const MOST_LISTED = 4;

/** A row for each target, and one for each contestant that no target names. */
export function rowsFor(result: SuiteResult): string[] {
  const { suite, contestants, targets } = result;
  const compared = targets.flatMap((target) => [target.of, ...peersOf(target)]);
  const alone = Object.keys(contestants).filter((name) => !compared.includes(name));
  return [
    ...targets.map((target) => targetCells(target, result)),
    ...alone.map((name) => throughputCells(name, result)),
  ].map((cells) => `| ${[suite, ...cells].join(" | ")} |`);
}

export function suiteOf(row: string): string {
  return row.split("|")[1].trim();
}

function targetCells(target: Ratio, result: SuiteResult): string[] {
  const { measure = "throughput", mean, ratios, at } = target;
  const peers = peersOf(target);
  const sides = [[target.of], peers].map((names) =>
    names.length > 0
      ? figure(geometricMean(figuresOf(result.contestants, names, measure, at)))
      : "",
  );
  return [
    comparison(target),
    peers.length > 0 ? `${sides.join(" / ")} ${unitOf(measure, result)}` : "",
    Number.isNaN(mean) ? "failed" : figure(mean),
    byInput(ratios, at, result.inputs),
  ];
}

function throughputCells(name: string, result: SuiteResult): string[] {
  const figures = figuresOf(result.contestants, [name]);
  const mean = `${figure(geometricMean(figures))} ${unitOf("throughput", result)}`;
  return [name, mean, "", byInput(figures, inputsOf(result.contestants, [name]), result.inputs)];
}

function byInput(
  values: readonly number[],
  at: readonly number[],
  inputs: readonly string[],
): string {
  const cells = values.map((value, index) => `${plain(inputs[at[index]])}: ${figure(value)}`);
  if (cells.length <= MOST_LISTED) return inputs.length > 1 ? cells.join("; ") : "";
  const failed = cells.filter((_, index) => Number.isNaN(values[index]));
  if (failed.length > 0) return failed.join("; ");
  const [least, most] = [Math.min(...values), Math.max(...values)].map(
    (value) => cells[values.indexOf(value)],
  );
  return `from ${least} to ${most}`;
}

/** An input may be named after a file, and that name must not become markup. */
function plain(name: string): string {
  return name
    .replace(/\.json$/, "")
    .replace(/[^\p{L}\p{N} ,._-]/gu, (char) => `&#${char.codePointAt(0)};`);
}
