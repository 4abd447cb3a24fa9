// Turns an example or a benchmark suite into JavaScript that Node runs as it is.
//
// Rolldown keeps `const` and adds no helpers. esbuild turns top-level constants into variables and
// tsx wraps every function to keep its name, either of which would distort a timing.
import { mkdtempSync, rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { entryPoints, libraryPackages, root } from "./project.js";

/**
 * Writes `folder`/NAME.mjs for each NAME in `entries`, and reads only what they import. Installed
 * packages stay outside the bundle, and so does the built pairsec unless `fromSource` is set.
 * @param {Record<string, string>} entries source files, from the root
 * @param {string} folder
 * @param {{ fromSource: boolean }} options
 */
export async function bundle(entries, folder, { fromSource }) {
  const { build } = await import("rolldown");
  await build({
    cwd: root,
    input: entries,
    platform: "node",
    tsconfig: join(root, "tsconfig.base.json"),
    plugins: [importPackagesInPlace(fromSource)],
    checks: { pluginTimings: false },
    output: { dir: folder, entryFileNames: "[name].mjs", chunkFileNames: "[name]-[hash].mjs" },
  });
}

/**
 * Gives a module and all that it imports as one script for a page, which leaves its exports in `window.page`.
 * @param {string} input a source file, from the root
 * @param {{ fromSource: boolean }} options
 */
export async function scriptOf(input, { fromSource }) {
  const { build } = await import("rolldown");
  /** @param {string} name */
  const resolveId = (name) => entryPoints.find(({ specifier }) => specifier === name)?.built;
  const { output } = await build({
    cwd: root,
    input,
    tsconfig: join(root, "tsconfig.base.json"),
    plugins: fromSource ? [] : [{ name: "built-library", resolveId }],
    checks: { pluginTimings: false },
    write: false,
    output: { format: "iife", name: "page" },
  });
  return output[0].code;
}

/** Makes a folder that no other run shares, and that goes when this process ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "pairsec-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * Imports packages by their full address, so that the bundle runs from any folder.
 * @param {boolean} fromSource
 * @returns {import("rolldown").Plugin}
 */
function importPackagesInPlace(fromSource) {
  /** @param {string} file */
  const inPlace = (file) => ({ id: pathToFileURL(file).href, external: true });
  return {
    name: "import-packages-in-place",
    async resolveId(specifier, importer) {
      if (!importer || specifier.startsWith(".") || isBuiltin(specifier)) return null;
      const entryPoint = entryPoints.find((entry) => entry.specifier === specifier);
      if (entryPoint && !fromSource) return inPlace(entryPoint.built);
      const resolved = await this.resolve(specifier, importer);
      if (!resolved) return null;
      // The tooling is JavaScript already, and finds the project from where it stands.
      if (resolved.id.includes("node_modules") || specifier.startsWith("@pairsec/tooling/"))
        return inPlace(resolved.id);
      // Otherwise the library's source would stand beside the built one, or in a peer's process.
      if (fromSource || !isInLibrary(resolved.id)) return resolved;
      return this.error(`${specifier} is not among the exports of package.json`);
    },
  };
}

/** @param {string} file */
function isInLibrary(file) {
  return libraryPackages.some(({ folder }) => file.startsWith(join(root, folder) + sep));
}
