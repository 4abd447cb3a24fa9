import { foldersWith } from "@pairsec/tooling/project";
import { describe, expect, onTestFinished, test } from "vitest";
import { check } from "../src/methods/measurement.ts";
import { peersOf } from "../src/results.ts";
import { type AnySuite, NotInstalled } from "../src/suite.ts";

describe.each(foldersWith("packages/bench/suites", "suite.ts"))("the %s suite", async (name) => {
  const { suite }: { suite: AnySuite } = await import(`../suites/${name}/suite.ts`);
  const contestants = Object.keys(suite.contestants);
  const [first] = Object.keys(suite.inputs);

  test.each(contestants)("%s gives the right result", async (contestant) => {
    let input: unknown;
    try {
      input = suite.inputs[suite.reads?.[contestant]?.[0] ?? first]();
    } catch (error) {
      if (!(error instanceof NotInstalled)) throw error;
      return console.warn(`${name}, ${contestant} is skipped: ${error.message}`);
    }
    const trial = await suite.contestants[contestant](input);
    onTestFinished(() => trial.close?.());
    await expect(check(suite, trial, input)).resolves.toBeDefined();
  });

  test("has targets for its own contestants only", () => {
    const named = suite.targets.flatMap((target) => [target.of, ...peersOf(target)]);
    expect(contestants).toEqual(expect.arrayContaining(named));
  });
});
