import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "@pairsec/tooling/project";
import { beforeEach, expect, test } from "vitest";
import { ABSENT } from "../src/jobs.ts";
import { drawChart } from "../src/page/chart.ts";
import { openPage } from "../src/page/page.ts";
import { rowsFor } from "../src/page/rows.ts";
import { judge } from "../src/results.ts";

function resultOf(suite: string, ours: number[], inputs = ["a.json", "b.json"]) {
  const speeds = (all: number[]) => all.map((throughput) => ({ throughput, samples: 3 }));
  const contestants = { compiled: speeds(ours), peer: speeds(ours.map(() => 10)) };
  const targets = judge([{ of: "compiled", to: "peer", atLeast: 2 }], contestants);
  return { suite, unit: "MB", inputs, contestants, targets };
}

let folder: string;
const page = () => readFileSync(join(folder, "benchmarks.md"), "utf8");
const rows = () => page().match(/^\| \w+ \| compiled .*/gm);
const prose = () => page().replace(/<!-- figures[\s\S]*end of figures -->/, "");

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "pairsec-page-"));
  copyFileSync(join(root, "docs/benchmarks.md"), join(folder, "benchmarks.md"));
  return () => rmSync(folder, { recursive: true });
});

test("a suite replaces its own rows, and leaves the rest of the page", () => {
  const before = prose();
  const add = openPage(folder, "one machine", true);
  add(resultOf("csv", [20, 80]));
  expect(existsSync(join(folder, "benchmarks.svg"))).toBe(false);
  add(resultOf("json", [40, 40]));
  openPage(folder, "one machine", false)(resultOf("json", [5, 20]));
  expect(rows()).toEqual([
    "| json | compiled / peer | 10.0 / 10.0 MB/s | 1.00 | a: 0.500; b: 2.00 |",
    "| csv | compiled / peer | 40.0 / 10.0 MB/s | 4.00 | a: 2.00; b: 8.00 |",
  ]);
  expect(prose()).toBe(before);
  expect(readFileSync(join(folder, "benchmarks.svg"), "utf8")).toContain(">5.00<");
});

test("the figures of two machines are never mixed", () => {
  openPage(folder, "one machine", true)(resultOf("csv", [20, 80]));
  expect(() => openPage(folder, "another", false)).toThrow("another machine");
  openPage(folder, "another", true)(resultOf("toml", [20, 80]));
  expect(rows()).toEqual([expect.stringContaining("| toml |")]);
});

test("a row of many inputs names the extremes, or else the failures", () => {
  const inputs = [..."abcde"];
  expect(rowsFor(resultOf("s", [30, 10, 90, 20, 20], inputs))[0]).toContain("b: 1.00 to c: 9.00");
  expect(rowsFor(resultOf("s", [30, NaN, 90, 20, 20], inputs))[0]).toContain("| failed | b: - |");
});

test("a peer is compared on the inputs that it reads", () => {
  const result = resultOf("s", [20, 80]);
  const contestants = { ...result.contestants, peer: [ABSENT, { throughput: 20, samples: 3 }] };
  const targets = judge([{ of: "compiled", to: "peer" }], contestants);
  expect(rowsFor({ ...result, contestants, targets })).toEqual([
    "| s | compiled / peer | 80.0 / 20.0 MB/s | 4.00 | b: 4.00 |",
  ]);
});

test("bars are to scale", () => {
  const widths = drawChart(resultOf("json", [20, 40])).matchAll(/rect class="ours".*width="(\d+)/g);
  const [first, second] = [...widths].map(([, width]) => Number(width));
  expect(second / first).toBeCloseTo(2, 1);
});

test("the name of a file stays text", () => {
  const result = resultOf("json", [20, 40], ["<b>|&", "b"]);
  expect(drawChart(result)).toContain(">&#60;b&#62;|&#38;<");
  expect(rowsFor(result)[0]).toContain("&#60;b&#62;&#124;&#38;: 2.00");
});
