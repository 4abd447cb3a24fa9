import { spawnSync } from "node:child_process";
import { setImmediate as nextTurn } from "node:timers/promises";
import { root } from "@pairsec/tooling/project";
import { describe, expect, test } from "vitest";
import { measureCold } from "../src/methods/cold.ts";
import { measureGrowth } from "../src/methods/growth.ts";
import { collectGarbage } from "../src/methods/heap.ts";
import { measureSteady } from "../src/methods/steady.ts";
import { bestOf, judge } from "../src/results.ts";
import type { Suite, Target } from "../src/suite.ts";
import { formatResult } from "../src/table.ts";

const speeds = (...throughputs: number[]) =>
  throughputs.map((throughput) => ({ throughput, margin: 0, samples: 3 }));

describe("targets", () => {
  const outcomes = {
    ours: speeds(20, 80),
    even: speeds(10, 10),
    uneven: speeds(5, 40),
    broken: [...speeds(1), { error: "wrong result" }],
  };

  test("are judged on the geometric mean of the ratios", () => {
    const [{ ratios, mean }] = judge([{ of: "ours", to: "even" }], outcomes);
    expect(ratios).toEqual([2, 8]);
    expect(mean).toBeCloseTo(4);
  });

  test.each<[Omit<Target, "of">, boolean]>([
    [{ to: "even", atLeast: 3.9 }, true],
    [{ to: "even", atLeast: 4.1 }, false],
    [{ to: "even", atMost: 4.1 }, true],
    [{ to: "even", atMost: 3.9 }, false],
    [{ to: "even", atLeast: 3, eachAtLeast: 2 }, true],
    [{ to: "even", atLeast: 3, eachAtLeast: 2.1 }, false],
    [{ to: "even", eachAtMost: 8 }, true],
    [{ to: "even", eachAtMost: 7.9 }, false],
    [{ to: "even", aim: 100 }, true],
    [{ eachAtMost: 80 }, true],
    [{ eachAtMost: 79 }, false],
    [{ to: "even", measure: "heap", eachAtMost: 100 }, false],
    [{ to: ["even", "uneven"], atLeast: 1.9 }, true],
    [{ to: ["even", "uneven"], atLeast: 2.1 }, false],
    [{ to: "broken", atLeast: 1 }, false],
  ])("%j is met: %s", (target, met) => {
    expect(judge([{ of: "ours", ...target }], outcomes)[0].met).toBe(met);
  });

  test("are left out when a contestant did not run", () => {
    expect(judge([{ of: "ours", to: "absent" }], outcomes)).toEqual([]);
  });

  test("show a miss and a failure", () => {
    const targets = judge([{ of: "ours", to: "even", atLeast: 5 }], outcomes);
    const result = { suite: "s", unit: "MB", inputs: ["a", "b"], contestants: outcomes, targets };
    const text = formatResult(result).replace(/ +/g, " ");
    expect(text).toContain("| ours / even | 2.00 | 8.00 | 4.00 | ≥ 5: MISSED |");
    expect(text).toContain("| broken | 1.00 ±0% | failed | - |");
  });
});

test("of several rounds, the fastest counts, unless one failed", () => {
  expect(bestOf(speeds(30, 200, 10))).toMatchObject({ throughput: 200 });
  expect(bestOf([...speeds(30, 10), { error: "wrong result" }])).toEqual({
    error: "wrong result",
  });
});

describe("measuring", () => {
  const suite: Suite<number> = {
    inputs: {},
    size: () => 1,
    unit: "sums",
    expected: (input) => input * 2,
    contestants: {
      right: async (input) => ({ run: () => input + input }),
      later: async (input) => ({ run: () => nextTurn(input + input) }),
      wrong: async (input) => ({ run: () => input }),
    },
    targets: [],
  };

  test.each(["right", "later"])("samples the contestant %s", async (name) => {
    const { samples, throughput } = await measureSteady(suite, name, 4, 0.01);
    expect(samples).toBeGreaterThanOrEqual(3);
    expect(throughput).toBeGreaterThan(0);
  });

  const cold = { ...suite, method: "cold", measures: ["heap"], processes: 1 };
  const growing = (run) => {
    const trial = (size) => ({ run: () => run(size), bytes: 0 });
    const contestants = { only: async () => ({ ...trial(2000), tenth: trial(200) }) };
    return { ...suite, method: "growth", contestants };
  };

  test("refuses a wrong result", async () => {
    await expect(measureSteady(suite, "wrong", 4, 0.01)).rejects.toThrow("wrong result");
    await expect(measureCold(cold, "wrong", 4)).rejects.toThrow("wrong result");
    await expect(measureGrowth(growing(Number), "only", 4, 0.01)).rejects.toThrow("wrong result");
  });

  test("sees memory that is gone by the end of a run", async () => {
    const run = () => new Uint8Array(8e6).length / 1e6;
    const contestants = { only: async () => ({ run: () => [run(), collectGarbage()][0] }) };
    expect((await measureCold({ ...cold, contestants }, "only", 4)).heap).toBeGreaterThan(7);
  });

  test("sees memory that grows with the square of the job", async () => {
    const square = growing((size) => new Float64Array(size * size).BYTES_PER_ELEMENT);
    expect((await measureGrowth(square, "only", 4, 0.01))["heap growth"]).toBeGreaterThan(20);
  });
});

describe("the command", () => {
  const bench = (...args: string[]) =>
    spawnSync(process.execPath, ["scripts/bench.js", "--source", ...args], {
      cwd: root,
      encoding: "utf8",
    });

  test("runs the chosen contestants on a file", () => {
    const flags = ["--json", "--time=0.01", "--only=compiled,JSON.parse"];
    const { stdout, status } = bench(...flags, "package.json");
    expect(status).toBe(0);
    const [result] = JSON.parse(stdout).results;
    expect(result.inputs).toEqual(["package.json"]);
    expect(Object.keys(result.contestants)).toEqual(["compiled", "JSON.parse"]);
    expect(result.targets).toMatchObject([{ of: "compiled", to: "JSON.parse" }]);
  });

  test.each([
    [["--suite=jsno"], 'no suite is called "jsno"'],
    [["--only=nobody"], 'no contestant is called "nobody"'],
    [["--time=soon"], "--time takes a number"],
    [["--rounds=0"], "--rounds takes a whole number"],
    [["--page"], "--page takes whole suites as built"],
    [["absent.json"], "cannot use absent.json"],
    [["LICENSE"], "cannot use LICENSE"],
  ])("refuses %j", (args, message) => {
    const { stderr, status } = bench(...args);
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});
