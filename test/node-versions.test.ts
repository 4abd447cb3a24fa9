import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isSupportedNode, supportedNodes } from "@pairsec/tooling/node-versions";
import { root } from "@pairsec/tooling/project";
import { satisfies } from "semver";
import { expect, test } from "vitest";
import { parse } from "yaml";

const read = (file: string) => readFileSync(join(root, file), "utf8");

/** The `engines.node` of each locked package, but for the optional ones, which are for one platform. */
function lockedRanges(): string[] {
  const { packages, snapshots } = parse(read("pnpm-lock.yaml"));
  const required = Object.keys(snapshots).filter((key) => !snapshots[key].optional);
  const ranges = required.map((key) => packages[key.split("(")[0]].engines?.node);
  return [...new Set(ranges.filter(Boolean).map(String))];
}

test("set-up accepts just the versions that every locked tool supports", () => {
  const ranges = lockedRanges();
  const versions = Array.from({ length: 40 * 40 }, (_, i) => `${Math.floor(i / 40)}.${i % 40}.0`);
  const supported = versions.filter((version) => ranges.every((one) => satisfies(version, one)));
  expect(versions.filter(isSupportedNode)).toEqual(supported);
});

test.each(["README.md", "docs/contributing.md"])("%s names them", (file) => {
  expect(read(file).replace(/\s+/g, " ")).toContain(supportedNodes);
});

test.each([
  ["20.18.3", "tool.js vitest --version"],
  ["21.7.3", "start.js json --help"],
  ["22.11.0", "prepare.js"],
  ["23.11.0", "tool.js turbo --version"],
])("on Node %s, scripts/%s refuses", (version, line) => {
  const pretend = `Object.defineProperty(process.versions, "node", { value: "${version}" })`;
  const args = ["--import", `data:text/javascript,${pretend}`, ...`scripts/${line}`.split(" ")];
  expect(spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: `pairsec's development tools need ${supportedNodes}. This is Node ${version}.\n`,
  });
});
