// `npm start -- [NAME] [args]` runs examples/NAME/cli.ts against the built package.
// `npm run dev -- [NAME] [args]` runs it against the library's source, and leaves dist/ alone.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle, temporaryFolder } from "../packages/tooling/src/bundle.js";
import { foldersWith, returnToUsersFolder, root } from "../packages/tooling/src/project.js";
import {
  buildSettings,
  ensureInstalled,
  ensureLibraryBuilt,
  setUp,
} from "../packages/tooling/src/setup.js";
import { whenStale } from "../packages/tooling/src/stale.js";

const args = process.argv.slice(2);
const fromSource = args[0] === "--source";
if (fromSource) args.shift();
const name = args.length === 0 || args[0].startsWith("-") ? "quiz" : String(args.shift());

const program = await setUp(async () => {
  const names = foldersWith("examples", "cli.ts");
  if (!names.includes(name)) {
    throw new Error(`No example is called ${JSON.stringify(name)}. Try: ${names.join(", ")}.`);
  }
  await ensureInstalled();
  return join(await buildExample(), "cli.mjs");
});

// The example runs in this process, so its input, signals and exit code need no passing on.
returnToUsersFolder();
process.argv = [process.execPath, program, ...args];
await import(pathToFileURL(program).href);

/** Returns the folder of the built example. */
async function buildExample() {
  const entries = { cli: `examples/${name}/cli.ts` };
  if (fromSource) {
    const folder = temporaryFolder();
    await bundle(entries, folder, { fromSource });
    return folder;
  }
  await ensureLibraryBuilt();
  const output = `.cache/examples/${name}`;
  const folder = join(root, output);
  // The examples share the command's check of a file's encoding.
  await whenStale(output, [...buildSettings, "examples", "packages/cli/src"], () =>
    bundle(entries, folder, { fromSource }),
  );
  return folder;
}
