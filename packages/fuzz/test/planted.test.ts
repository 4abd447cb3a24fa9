import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { findingOf } from "../src/checks/grammar-case.ts";
import { checkTrees } from "../src/checks/tree-case.ts";

// Checks that cannot fail prove nothing, so each of these faults is built into a copy of the engines.

const packages = fileURLToPath(new URL("../..", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "pairsec-planted-"));
afterAll(() => rmSync(folder, { recursive: true }));

const FAULTS = [
  [
    "first sets: a cut can be skipped",
    "core/src/analysis/first.ts",
    "return anything(firstOf(node.inner).reads);",
    "return firstOf(node.inner);",
  ],
  [
    "first sets: a regex cannot begin with its optional part",
    "core/src/regex/first.ts",
    "units |= part.units;",
    "units = part.units;",
  ],
  [
    "elision: the compiler drops an unused filter",
    "compiler/src/emit/node.ts",
    "!site.out && !node.fallible",
    "!site.out",
  ],
  [
    "elision: the interpreter drops the value under a span",
    "core/src/interpreter/kinds/capture.ts",
    'keep && as !== "slice"',
    "false",
  ],
  [
    "backtracking: the compiler keeps a failed branch's position",
    "compiler/src/emit/attempts.ts",
    /(break \$\{done\}; \}) p = \$\{start\};/,
    "$1",
  ],
  [
    "backtracking: a separator is not handed back",
    "core/src/interpreter/kinds/repeat.ts",
    "trailing && start >= 0",
    "start >= 0",
    "program",
  ],
  [
    "backtracking: a choice keeps a failed branch's gap",
    "core/src/interpreter/kinds/alt.ts",
    /(failure = end;)\s+run.gap = gap;/,
    "$1",
    "program",
  ],
  [
    "brackets: the compiler lets an option give an opener back",
    "compiler/src/analysis/needs.ts",
    "return HOLDS | IS_FINAL;",
    "return IS_FINAL;",
  ],
  [
    "common beginnings: the compiler forgets the gap after one",
    "compiler/src/emit/retries.ts",
    "keepsGaps && may(node, PASSES_GAPS)",
    "false",
    "program",
  ],
  [
    "common beginnings: a peek shares its value",
    "compiler/src/emit/choice.ts",
    "site.out ? forgetFrom",
    "false ? forgetFrom",
    "program",
  ],
  [
    "left recursion: the compiler tries a rule's match that it does not have",
    "compiler/src/emit/growth.ts",
    "isAlone ? undefined : has(one.head)",
    "undefined",
    "program",
  ],
  [
    "precedence: the compiler tries a shorter sign first",
    "compiler/src/analysis/signs.ts",
    "isShorter = true;",
    "",
    "program",
  ],
  [
    "precedence: the compiler lets any operator be chained",
    "compiler/src/emit/expression.ts",
    "rankOf(row).isChecked);",
    "false);",
    "program",
  ],
  [
    "extents: the compiler takes every node to begin with a token",
    "compiler/src/emit/gaps.ts",
    "if (!leads) {",
    "if (true) {",
    "program",
  ],
  [
    "memoising: a replay does not count the depth that it used",
    "core/src/interpreter/memo.ts",
    "run.depth + entry.depth > run.maxDepth",
    "false",
    "program",
  ],
  [
    "slots: a memoised rule forgets that it read one",
    "core/src/run/slots.ts",
    "?.includes(slot) === false",
    "?.length < 0",
  ],
  [
    "layout: a token may begin a line anywhere",
    "language/src/rewrite/modes.ts",
    "return this.hasLines ?",
    "return false ?",
    "program",
  ],
];

/** The module of `checks`, on engines that have a fault. */
async function planted(checks, name, file, right, wrong) {
  const source = readFileSync(join(packages, file), "utf8");
  const contents = source.replace(right, wrong);
  expect(contents).not.toBe(source);
  const plant = {
    name: "plant",
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) =>
        path === join(packages, file) ? { contents, loader: "ts" } : undefined,
      ),
  };
  const outfile = join(folder, `${name.replace(/\W/g, "")}.mjs`);
  const entryPoints = [join(packages, `fuzz/src/checks/${checks}`)];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    plugins: [plant],
  });
  return import(pathToFileURL(outfile).href);
}

test.each(FAULTS)("%s", async (name, file, right, wrong, shape = undefined) => {
  const faulty = await planted("grammar-case.ts", name, file, right, wrong);
  let seed = 0;
  while (seed < 2000 && !(await faulty.findingOf(seed, "text", {}, shape))) seed++;
  expect(seed).toBeLessThan(2000);
  expect(await findingOf(seed, "text", {}, shape)).toBeUndefined();
});

test.each([
  [
    "edits: a chunk outlives a change just after it",
    "syntax/src/chunks/shelf.ts",
    "endOf(one) + chunk.ahead + slack",
    "endOf(one) - 2",
  ],
  [
    "trees: a memoised rule records nothing",
    "syntax/src/recording/traces.ts",
    "if (end < 0) return true;",
    "return true;",
  ],
])("%s", async (name, file, right, wrong) => {
  const faulty = await planted("tree-case.ts", name, file, right, wrong);
  let seed = 0;
  while (seed < 200 && !(await faulty.checkTrees(seed, {}))) seed++;
  expect(seed).toBeLessThan(200);
  expect(await checkTrees(seed, {})).toBeUndefined();
});
