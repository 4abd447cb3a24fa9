// Compiles users' modules against the packed package, on each TypeScript that is claimed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { entryPoints, root } from "@pairsec/tooling/project";
import { ensureToolchainInstalled } from "@pairsec/tooling/setup";
import { beforeAll, describe, expect, test } from "vitest";
import { consumer, run } from "./consumer.ts";
import { programFor } from "./declarations/programs.ts";
import { compilers } from "./toolchain.ts";

const user = consumer();

const resolutions = [
  { module: "node16", files: ["use.mts", "use.cts"] },
  { module: "nodenext", files: ["use.mts", "use.cts"] },
  { module: "esnext", moduleResolution: "bundler", files: ["use.ts"] },
];

/** Writes a project whose `files` each hold `source`, and returns its folder. */
function project(folder: string, source: string, { files, ...options }: { files: string[] }) {
  const compilerOptions = { strict: true, target: "es2022", types: [], outDir: "out", ...options };
  user.write(`${folder}/tsconfig.json`, JSON.stringify({ files, compilerOptions }));
  for (const file of files) user.write(`${folder}/${file}`, source);
  return folder;
}

const emitting: string[] = [];
const using: string[] = [];

beforeAll(async () => {
  await ensureToolchainInstalled();
  user.installPacked();
  user.addPeers();
  // A project for each entry point, as one that is loaded lends its names to every module.
  const emit = {
    declaration: true,
    emitDeclarationOnly: true,
    skipLibCheck: true,
    lib: ["es2022"],
  };
  for (const { name, specifier, source } of entryPoints) {
    const program = programFor(specifier, Object.keys(await import(source)));
    for (const resolution of resolutions)
      emitting.push(project(`${name}-${resolution.module}`, program, { ...resolution, ...emit }));
  }
  const uses = readFileSync(join(root, "test/declarations/uses.ts"), "utf8");
  for (const exact of [true, false]) {
    const options = { ...resolutions[0], skipDefaultLibCheck: true };
    using.push(project(`exact-${exact}`, uses, { ...options, exactOptionalPropertyTypes: exact }));
  }
});

describe.each(compilers)("TypeScript $version", { timeout: 300_000 }, ({ path }) => {
  const build = (projects: string[]) =>
    run(user.folder, process.execPath, [path, "--build", "--force", ...projects]);

  test("writes the declarations of a user who imports only one entry point", () => {
    expect(build(emitting)).toBe("");
    for (const folder of emitting) {
      const file = folder.endsWith("esnext") ? "use.d.ts" : "use.d.cts";
      const written = readFileSync(join(user.folder, folder, "out", file), "utf8");
      expect(written).not.toMatch(/node_modules|: any;/);
    }
  });

  test("checks the package's declarations, and infers the right types from them", () => {
    expect(build(using)).toBe("");
  });
});

test("the README gives the range", () => {
  const [oldest, , newest] = compilers.map(({ version }) => version.replace(/\.\d+$/, ""));
  const readme = readFileSync(join(root, "README.md"), "utf8").replace(/\s+/g, " ");
  expect(readme).toContain(`TypeScript ${oldest} to ${newest}`);
});
