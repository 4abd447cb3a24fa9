import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { targets } from "../src/targets.ts";

const all = targets();
const RUNS = {
  text: 400,
  language: 200,
  program: 60,
  bytes: 150,
  tokens: 150,
  operators: 200,
  recovery: 200,
  trees: 45,
  "example-trees": 27,
};

test.each([...all.keys()])("the engines pass every check on %s", async (name) => {
  const tally = {};
  const holds = async (seed) => {
    expect(await all.get(name)(seed, tally)).toBeUndefined();
  };
  // A check shrinks its own grammar; a smaller seed would not be a smaller case.
  const seeds = fc.noShrink(fc.noBias(fc.nat()));
  await fc.assert(fc.asyncProperty(seeds, holds), { seed: 1, numRuns: RUNS[name] ?? 25 });
  const sorts = name.endsWith("trees") ? [name] : [`${name}: match`, `${name}: failure`];
  for (const sort of sorts) expect(tally[sort]).toBeGreaterThan(20);
  if (name === "text" || name === "bytes") expect(tally[`${name}: sampled`]).toBeGreaterThan(4);
});

test("every example grammar is a target", () => {
  const files = readdirSync(new URL("../../../examples", import.meta.url), { withFileTypes: true });
  const names = files
    .filter(
      (file) =>
        file.isDirectory() && readdirSync(`${file.parentPath}/${file.name}`).includes("grammar.ts"),
    )
    .map((file) => file.name);
  expect([...all.keys()]).toEqual(expect.arrayContaining(names));
});
