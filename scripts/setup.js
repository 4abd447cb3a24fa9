// Installs and builds on demand. Standard input and output belong to the program that runs next.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { requireSupportedNode } from "./node-versions.js";
import { foldersWith, manifest, root } from "./project.js";
import { whenStale } from "./stale.js";

const lockfiles = ["pnpm-lock.yaml", "pnpm-workspace.yaml"];

/** What every build depends on, apart from its sources. */
export const buildSettings = [...lockfiles, "package.json", "tsconfig.json", "scripts"];

export function ensureInstalled() {
  return whenStale("node_modules", lockfiles, () =>
    runStep("Installing the development tools", "npx", [
      "--yes",
      manifest.packageManager,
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
  const sources = foldersWith("packages", "src")
    .filter((name) => name !== "bench" && name !== "testing")
    .map((name) => `packages/${name}/src`);
  return whenStale("dist", [...buildSettings, ...sources], () =>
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
    // npm hands its flags down, and `npm pack --dry-run` still needs a real install.
    env: { ...process.env, npm_config_dry_run: "false" },
    // On Windows npx is a batch file.
    shell: process.platform === "win32" && command === "npx",
  });
  if (status !== 0) throw new Error(`${title} failed${error ? `: ${error.message}` : "."}`);
}
