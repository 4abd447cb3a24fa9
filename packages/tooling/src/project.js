// Where things are. These modules are plain JavaScript because they run before anything is installed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(join(root, file), "utf8"));

/**
 * @type {{
 *   packageManager: string,
 *   exports: Record<string, string | { import: string }>,
 *   peerDependencies: Record<string, string>,
 *   bin?: Record<string, string>,
 * }}
 */
export const manifest = readJson("package.json");

/**
 * @typedef {object} Package
 * @property {string} folder from the root
 * @property {string} name
 * @property {Record<string, string>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 */

/** @type {Package[]} */
const packages = foldersWith("packages", "package.json").map((name) => ({
  folder: `packages/${name}`,
  ...readJson(`packages/${name}/package.json`),
}));

/** @param {string} name */
const packageCalled = (name) => /** @type {Package} */ (packages.find((one) => one.name === name));

/**
 * A package of the workspace, and all of those that its source imports.
 * @param {string} name
 */
function withDependencies(name) {
  const found = new Set([packageCalled(name)]);
  for (const { dependencies = {} } of found) {
    for (const [other, range] of Object.entries(dependencies))
      if (range === "workspace:*") found.add(packageCalled(other));
  }
  return [...found];
}

const library = packageCalled("@pairsec/library");

/** The packages behind the entry points. */
export const libraryPackages = withDependencies(library.name);

/** The packages that dist/ is built from. */
export const shippedPackages = [
  ...new Set([...libraryPackages, ...withDependencies("@pairsec/cli")]),
];

/** What users import: each of package.json's `exports`, with its source in `@pairsec/library`. */
export const entryPoints = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
  if (typeof target === "string") return [];
  const specifier = `pairsec${subpath.slice(1)}`;
  const source = join(root, library.folder, String(library.exports?.[subpath]));
  return [{ specifier, name: parse(target.import).name, source, built: join(root, target.import) }];
});

/** The commands in package.json's `bin`: dist/NAME.js is built from packages/cli/src/NAME.ts. */
export const commands = Object.values(manifest.bin ?? {}).map((target) => {
  const { name } = parse(target);
  return { name, source: join(root, "packages/cli/src", `${name}.ts`) };
});

/**
 * The names of the folders in `parent` that hold `file`.
 * @param {string} parent
 * @param {string} file
 */
export function foldersWith(parent, file) {
  return readdirSync(join(root, parent))
    .filter((name) => existsSync(join(root, parent, name, file)))
    .sort();
}

/** Undoes npm's move to the root, so that relative paths mean what they meant to the user. */
export function returnToUsersFolder() {
  const { INIT_CWD, npm_lifecycle_script } = process.env;
  // Both variables are inherited, so they may describe an npm script further up.
  if (INIT_CWD && npm_lifecycle_script?.includes(`scripts/${parse(process.argv[1]).base}`)) {
    process.chdir(INIT_CWD);
  }
}
