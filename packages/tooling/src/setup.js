// Installs and builds on demand. Standard input and output belong to the program that runs next.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { requireSupportedNode } from "./node-versions.js";
import { manifest, root, shippedPackages } from "./project.js";
import { whenStale } from "./stale.js";

const lockfiles = ["pnpm-lock.yaml", "pnpm-workspace.yaml"];

/** What every build depends on, apart from its sources. */
export const buildSettings = [
  ...lockfiles,
  "package.json",
  "tsconfig.base.json",
  "tsconfig.build.json",
  "scripts",
  "packages/tooling/src",
];

/** What dist/ is built from. */
export const librarySources = shippedPackages.flatMap(({ folder }) => [
  `${folder}/package.json`,
  `${folder}/src`,
]);

export function ensureInstalled() {
  return install("the development tools", ".");
}

/** Installs the other runtimes and compilers, which only the tests need. */
export function ensureToolchainInstalled() {
  return install("Bun, the newest Node and two TypeScripts", "test/toolchain");
}

/**
 * @param {string} what
 * @param {string} workspace a folder with a lockfile, from the root
 */
function install(what, workspace) {
  const inputs = lockfiles.map((file) => join(workspace, file));
  return whenStale(join(workspace, "node_modules"), inputs, () =>
    runStep(`Installing ${what}`, "npx", [
      "--yes",
      manifest.packageManager,
      `--dir=${workspace}`,
      "install",
      "--frozen-lockfile",
      "--prod=false",
      "--config.confirmModulesPurge=false",
      "--reporter=append-only",
      "--loglevel=warn",
    ]),
  );
}

export function ensureLibraryBuilt() {
  return whenStale("dist", [...buildSettings, ...librarySources], () =>
    runStep("Building pairsec", process.execPath, ["scripts/build-library.js"]),
  );
}

/**
 * Runs a script's set-up, on a Node that can. A failure ends the process with its message, not a stack trace.
 * @template T
 * @param {() => Promise<T>} steps
 */
export async function setUp(steps) {
  try {
    requireSupportedNode();
    return await steps();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(2);
  }
}

/**
 * @param {string} title
 * @param {string} command
 * @param {string[]} args
 */
function runStep(title, command, args) {
  console.error(`${title}...`);
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    stdio: ["ignore", process.stderr, process.stderr],
    // npm and pnpm hand their settings down. But `npm pack --dry-run` still needs a real install, and
    // each workspace says for itself which install scripts run.
    env: { ...process.env, npm_config_dry_run: "false", npm_config_ignore_scripts: undefined },
    // On Windows npx is a batch file.
    shell: process.platform === "win32" && command === "npx",
  });
  if (status !== 0) throw new Error(`${title} failed${error ? `: ${error.message}` : "."}`);
}
