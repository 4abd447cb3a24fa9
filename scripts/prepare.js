// Builds dist/ for `npm run build`, `npm pack` and an install from git.
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, shippedPackages } from "../packages/tooling/src/project.js";
import { ensureInstalled, ensureLibraryBuilt, setUp } from "../packages/tooling/src/setup.js";

/** @param {string} name */
const isInstalled = (name) => existsSync(join(root, "node_modules", name));

await setUp(async () => {
  // In an install from git, npm has fetched the tools already.
  const installedByNpm = isInstalled("tsdown") && !isInstalled(".pnpm");
  if (installedByNpm) linkPackages();
  else await ensureInstalled();
  await ensureLibraryBuilt();
});

/** npm knows nothing of pnpm's workspace, so the packages could not yet find each other. */
function linkPackages() {
  for (const { name, folder } of shippedPackages.filter(({ name }) => !isInstalled(name))) {
    const link = join(root, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, folder), link, "junction");
  }
}
