import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { checkGrammar } from "../src/checks/grammar-case.ts";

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
    "first sets: a lazy loop is never empty",
    "core/src/regex/first.ts",
    "part.empty || min === 0",
    "part.empty || (min === 0 && greedy)",
  ],
  [
    "elision: the compiler drops an unused filter",
    "compiler/src/emit/values.ts",
    "!site.out && !fallible",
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
    "compiler/src/emit/choice.ts",
    /(break \$\{done\}; \}) p = \$\{start\};/,
    "$1",
  ],
  [
    "backtracking: a separator is not handed back",
    "core/src/interpreter/kinds/repeat.ts",
    "trailing && start >= 0",
    "start >= 0",
  ],
  [
    "backtracking: a choice keeps a failed branch's gap",
    "core/src/interpreter/kinds/alt.ts",
    /(failure = end;)\s+run.gap = gap;/,
    "$1",
    true,
  ],
  [
    "brackets: the compiler lets an option give an opener back",
    "compiler/src/needs.ts",
    ' || node.kind === "brackets"',
    "",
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
    true,
  ],
];

test.each(FAULTS)("%s", async (name, file, right, wrong, isLanguage = false) => {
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
  const entryPoints = [join(packages, "fuzz/src/checks/grammar-case.ts")];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    plugins: [plant],
  });

  const faulty = await import(pathToFileURL(outfile).href);
  let seed = 0;
  while (seed < 2000 && !(await faulty.checkGrammar(seed, "text", {}, isLanguage))) seed++;
  expect(seed).toBeLessThan(2000);
  expect(await checkGrammar(seed, "text", {}, isLanguage)).toBeUndefined();
});
