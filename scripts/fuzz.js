// `npm run fuzz`: see packages/fuzz/src/main.ts, or pass --help.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle, temporaryFolder } from "../packages/tooling/src/bundle.js";
import { ensureInstalled, setUp } from "../packages/tooling/src/setup.js";

const folder = temporaryFolder();
await setUp(async () => {
  await ensureInstalled();
  await bundle(
    { main: "packages/fuzz/src/main.ts", worker: "packages/fuzz/src/worker.ts" },
    folder,
    { fromSource: true },
  );
});

/** @type {import("../packages/fuzz/src/main.ts")} */
const { main } = await import(pathToFileURL(join(folder, "main.mjs")).href);
process.exitCode = await main(process.argv.slice(2), join(folder, "worker.mjs"));
