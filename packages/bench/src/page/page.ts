// Keeps docs/benchmarks.md and its chart. The page itself is the only record of the figures.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { SuiteResult } from "../results.ts";
import { drawChart } from "./chart.ts";
import { HEADING, rowsFor, suiteOf } from "./rows.ts";

const START = "<!-- figures: written by `npm run bench -- --page` -->";
const END = "<!-- end of figures -->";

/** The suite that the chart shows. Its rows come first. */
const HEADLINE = "json";

/**
 * Returns the function that puts one suite's result on the page, in place of its old rows. Figures
 * from two machines never share the table: the other's are dropped if `isAll` the suites will run,
 * and otherwise this throws.
 */
export function openPage(
  folder: string,
  machine: string,
  isAll: boolean,
): (result: SuiteResult) => void {
  const file = join(folder, "benchmarks.md");
  const caption = `Measured with ${machine}.`;
  const rowsToKeep = (figures: string): string[] => {
    const lines = figures.split(/\r?\n/);
    const rows = lines.filter((line) => line.startsWith("|")).slice(HEADING.length);
    if (rows.length === 0 || lines.includes(caption)) return rows;
    if (isAll) return [];
    throw new Error("the page has the figures of another machine; run every suite");
  };
  rowsToKeep(split(file).figures);

  return (result) => {
    // Read again, since the text around the figures may be edited during a long run.
    const { before, figures, after } = split(file);
    const others = rowsToKeep(figures).filter((row) => suiteOf(row) !== result.suite);
    const keyOf = (row: string): string => (suiteOf(row) === HEADLINE ? "" : suiteOf(row));
    const rows = [...others, ...rowsFor(result)].sort((a, b) =>
      keyOf(a).localeCompare(keyOf(b), "en"),
    );
    const lines = [START, "", caption, "", ...HEADING, ...rows, "", END];
    writeFileSync(file, before + lines.join("\n") + after);
    if (result.suite === HEADLINE) writeFileSync(join(folder, "benchmarks.svg"), drawChart(result));
  };
}

function split(file: string): { before: string; figures: string; after: string } {
  const text = readFileSync(file, "utf8");
  const [start, end] = [text.indexOf(START), text.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${file} must have the lines ${START} and ${END}`);
  return {
    before: text.slice(0, start),
    figures: text.slice(start, end),
    after: text.slice(end + END.length),
  };
}
