// `npm run bench`: see packages/bench/src/options.ts, or pass --help.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle, temporaryFolder } from "../packages/tooling/src/bundle.js";
import { foldersWith, returnToUsersFolder, root } from "../packages/tooling/src/project.js";
import { ensureInstalled, ensureLibraryBuilt, setUp } from "../packages/tooling/src/setup.js";

const folder = temporaryFolder();
const harness = { main: "packages/bench/src/main.ts", worker: "packages/bench/src/worker.ts" };
await setUp(async () => {
  await ensureInstalled();
  await bundle(harness, folder, { fromSource: true });
});

/** @type {import("../packages/bench/src/main.ts")} */
const { main } = await import(pathToFileURL(join(folder, "main.mjs")).href);

returnToUsersFolder();
process.exitCode = await main(process.argv.slice(2), {
  suites: foldersWith("packages/bench/suites", "suite.ts"),
  worker: join(folder, "worker.mjs"),
  docs: join(root, "docs"),
  formatDocs() {
    const biome = ["scripts/tool.js", "@biomejs/biome", "format", "--write", "docs/benchmarks.md"];
    execFileSync(process.execPath, biome, { cwd: root });
  },
  async buildSuite(name, fromSource) {
    if (!fromSource) await ensureLibraryBuilt();
    const entries = { suite: `packages/bench/suites/${name}/suite.ts` };
    await bundle(entries, join(folder, name), { fromSource });
    return pathToFileURL(join(folder, name, "suite.mjs")).href;
  },
});
