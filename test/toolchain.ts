// The commands of this folder's packages, by their paths: none of them is on the PATH.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@pairsec/tooling/project";

const read = (folder: string) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const here = join(root, "test/toolchain");
const installed = (path: string) => join(here, "node_modules", path);
const versionOf = (name: string): string => read(here).devDependencies[name].split("@").pop();

export const runtimes = [
  { name: "bun", version: versionOf("bun"), path: installed("bun/bin/bun.exe") },
  { name: "node", version: versionOf("node"), path: installed("node/bin/node") },
];

/** The oldest TypeScript that is claimed, the project's own, and the newest. Node runs each `path`. */
export const compilers = [
  { version: versionOf("typescript-oldest"), path: installed("typescript-oldest/bin/tsc") },
  {
    version: read(root).devDependencies.typescript as string,
    path: join(root, "node_modules/typescript/bin/tsc"),
  },
  { version: versionOf("typescript-newest"), path: installed("typescript-newest/bin/tsc") },
];
