// Where things are. The scripts are plain JavaScript because they run before anything is installed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(join(root, file), "utf8"));

/**
 * @type {{
 *   packageManager: string,
 *   exports: Record<string, string | { import: string }>,
 *   bin?: Record<string, string>,
 * }}
 */
export const manifest = readJson("package.json");

/** @type {Record<string, [string]>} */
const sourcePaths = readJson("tsconfig.json").compilerOptions.paths;

/** For Vite and Vitest: resolves each name in tsconfig's `paths` to its source. */
export const sourceAliases = Object.entries(sourcePaths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: join(root, source),
}));

/** What users import: each of package.json's `exports`, with its source from tsconfig's `paths`. */
export const entryPoints = Object.entries(manifest.exports).flatMap(([subpath, target]) => {
  if (typeof target === "string") return [];
  const specifier = `pairsec${subpath.slice(1)}`;
  const source = join(root, sourcePaths[specifier][0]);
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
