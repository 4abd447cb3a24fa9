// Runs a development tool from an npm script, after installing the tools if need be.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../packages/tooling/src/project.js";
import { ensureInstalled, setUp } from "../packages/tooling/src/setup.js";

await setUp(ensureInstalled);

const [tool, ...args] = process.argv.slice(2);
const folder = join(root, "node_modules", tool);
const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const { status } = spawnSync(
  process.execPath,
  [join(folder, bin[basename(tool)] ?? bin), ...args],
  {
    stdio: "inherit",
    // A result that turbo has cached holds only for the Node that gave it.
    env: { TURBO_TELEMETRY_DISABLED: "1", ...process.env, PAIRSEC_NODE: process.version },
  },
);
process.exitCode = status ?? 1;
