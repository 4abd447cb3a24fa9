// Builds dist/ for `npm run build`, `npm pack` and an install from git.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./project.js";
import { ensureInstalled, ensureLibraryBuilt, setUp } from "./setup.js";

/** @param {string} name */
const isInstalled = (name) => existsSync(join(root, "node_modules", name));

await setUp(async () => {
  // In an install from git, npm has fetched the tools already.
  const installedByNpm = isInstalled("tsdown") && !isInstalled(".pnpm");
  if (!installedByNpm) await ensureInstalled();
  await ensureLibraryBuilt();
});
