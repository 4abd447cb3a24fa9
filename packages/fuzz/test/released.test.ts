// The first release had wrong results that the fuzzer of its day did not see. Today's must.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { targets } from "../src/targets.ts";

const RELEASE = "3a2bcbd";
const root = fileURLToPath(new URL("../../..", import.meta.url));
const hasHistory = spawnSync("git", ["cat-file", "-e", RELEASE], { cwd: root }).status === 0;

describe.skipIf(!hasHistory)("in the first release, the fuzzer finds", () => {
  const today = targets();
  let folder = "";
  let released = today;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "pairsec-released-"));
    const archive = execFileSync("git", ["archive", RELEASE, "packages", "tsconfig.json"], {
      cwd: root,
      maxBuffer: 1e8,
    });
    execFileSync("tar", ["-x"], { cwd: folder, input: archive });
    const { paths } = JSON.parse(
      readFileSync(join(folder, "tsconfig.json"), "utf8"),
    ).compilerOptions;
    // The release had one door into each package, and knew the packages by their entry points.
    const fileOf = (specifier) => {
      const [, name, door] = specifier.split("/");
      return paths[specifier]?.[0] ?? `packages/${name}/src/${door ? "internal" : "index"}.ts`;
    };
    // As CommonJS, a name that the release lacks is just undefined. A grammar that needs one is passed over.
    const oldLibrary = {
      name: "old library",
      setup(bundler) {
        bundler.onResolve(
          { filter: /^(pairsec|@pairsec\/(core|compiler|examples|syntax))/ },
          ({ path, importer }) =>
            importer.startsWith(folder)
              ? { path: join(folder, fileOf(path)) }
              : { path, namespace: "old" },
        );
        bundler.onLoad({ filter: /./, namespace: "old" }, ({ path }) => {
          const file = JSON.stringify(join(folder, fileOf(path)));
          const old = /language|syntax|examples|module|inspect/.test(path)
            ? "{}"
            : `require(${file})`;
          return {
            contents: `module.exports = { slot() {}, cycleOf() {}, sample: () => ({ ok: false }), generatedFor: () => 0, precompiled: (parser) => parser, ...${old} };`,
            resolveDir: folder,
          };
        });
      },
    };
    const outfile = join(folder, "targets.mjs");
    await build({
      entryPoints: [join(root, "packages/fuzz/src/targets.ts")],
      outfile,
      bundle: true,
      format: "esm",
      platform: "node",
      nodePaths: [join(root, "packages/core/node_modules")],
      logLevel: "error",
      plugins: [oldLibrary],
    });
    released = (await import(pathToFileURL(outfile).href)).targets();
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    [
      "records that share an object in a long input",
      "bytes",
      /headed[\s\S]*share the object \{tag/,
    ],
    ["a fallback array that results share", "tokens", /orEmpty[\s\S]*share the object \[\]/],
    [
      "a shorter operator that hides a longer",
      "operators",
      /"[^"]*&&[\s\S]*parser reads \{ok:true/,
    ],
    ["a recovery that throws", "tokens", /recovery throws on input: a repeated item/],
    ["a recovery that blames valid text", "recovery", /item:"name".*\nrecovery blames valid text/],
  ])("%s", async (_, target, finding) => {
    const check = async (seed) => released.get(target)(seed, {});
    let seed = 0;
    while (seed < 20_000 && !finding.test((await check(seed).catch(() => "")) ?? "")) seed++;
    expect(seed).toBeLessThan(20_000);
    expect(await today.get(target)(seed, {})).toBeUndefined();
  });
});
