// Tries the workspace's own rules, on a copy of its files.
import { spawnSync } from "node:child_process";
import { appendFileSync, cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { manifest, root, shippedPackages } from "@pairsec/tooling/project";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { consumer, run } from "./consumer.ts";

const copy = consumer();

beforeAll(() => {
  const listed = run(root, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0").filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(copy.folder, file));
  run(copy.folder, "git", ["init", "--quiet"]);
});

/** Adds to a file of the copy, for the rest of the test. */
function append(file: string, text: string) {
  appendFileSync(join(copy.folder, file), text);
  onTestFinished(() => cpSync(join(root, file), join(copy.folder, file)));
}

describe("turbo reruns", () => {
  const hashes = () => {
    const { tasks } = JSON.parse(copy.tool("turbo", "run", "test", "--dry=json"));
    const tests = tasks.filter(({ task }) => task === "test");
    return new Map<string, string>(tests.map((one) => [one.package.split("/")[1], one.hash]));
  };
  const rerunAfter = (file: string) => {
    const before = hashes();
    append(file, "\n");
    return [...hashes()].flatMap(([name, hash]) => (hash === before.get(name) ? [] : name)).sort();
  };

  test.each([
    [
      "packages/commands/src/arg.ts",
      "acceptance bench cli codemirror commands editing examples fuzz library lsp playground",
    ],
    ["packages/commands/test/help.test.ts", "commands"],
    ["packages/cli/src/main.ts", "acceptance bench cli examples fuzz playground"],
    ["examples/playground/src/main.ts", "playground"],
    ["docs/benchmarks.md", "acceptance bench"],
    ["README.md", "acceptance"],
  ])("after a change in %s: %s", (file, names) => {
    expect(rerunAfter(file)).toEqual(names.split(" "));
  });

  test("all that use the core, after a change in it", () => {
    const others = [...hashes().keys()].filter((name) => name !== "tooling");
    expect(rerunAfter("packages/core/src/graph/node.ts")).toEqual(others.sort());
  });
});

describe("the linter refuses", () => {
  const lint = (file: string) => {
    const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
    const options = { cwd: copy.folder, encoding: "utf8" } as const;
    return spawnSync(process.execPath, [biome, "lint", "--colors=off", file], options);
  };

  test.each([
    ["stream/src/index.ts", 'export { u8 } from "@pairsec/binary";', "noUndeclaredDependencies"],
    ["tokens/src/index.ts", 'export { default } from "leven";', "noUndeclaredDependencies"],
    ["cli/src/main.ts", 'export { u8 } from "@pairsec/binary";', "noUndeclaredDependencies"],
    [
      "stream/src/index.ts",
      'export { u8 } from "../../binary/src/index.ts";',
      "noRestrictedImports",
    ],
    ["commands/src/index.ts", 'export { hex } from "@pairsec/core/text";', "noRestrictedImports"],
    ["core/src/doors/text.ts", 'export * from "../text/quote.ts";', "noReExportAll"],
    ["core/src/printer/sink.ts", 'export type { Job } from "./job.ts";', "noImportCycles"],
  ])("in %s: %s", (name, line, rule) => {
    append(`packages/${name}`, `${line}\n`);
    expect(lint(`packages/${name}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(rule),
    });
  });
});

const thirdParty = (ranges: Record<string, string> = {}) =>
  Object.entries(ranges).filter(([, range]) => !range.startsWith("workspace:"));

test("the root names every library that is shipped, as an install from git reads only the root", () => {
  const shipped = shippedPackages.flatMap(({ dependencies }) => thirdParty(dependencies));
  expect(shipped).not.toEqual([]);
  expect({ ...manifest.devDependencies, ...manifest.dependencies }).toMatchObject(
    Object.fromEntries(shipped),
  );
});

test("the packages agree on the version of each library, and each has its tasks", () => {
  const { packages: listed } = JSON.parse(copy.tool("turbo", "ls", "--output=json"));
  const manifests = [".", ...listed.items.map(({ path }) => path)].map((folder) => ({
    folder,
    ...JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")),
  }));
  const used = manifests.flatMap((one) =>
    thirdParty({ ...one.dependencies, ...one.devDependencies }),
  );
  const versions = new Map(used);
  expect(used.filter(([name, version]) => versions.get(name) !== version)).toEqual([]);
  for (const { folder, scripts } of manifests) {
    expect(scripts, folder).toHaveProperty("test");
    if (existsSync(join(root, folder, "src"))) expect(scripts, folder).toHaveProperty("typecheck");
  }
});
