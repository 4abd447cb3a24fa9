import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Parser } from "@pairsec/core";
import { createJiti, type Jiti, type JitiOptions } from "jiti";
import { Failure, reasonOf } from "./failure.ts";
import { ownEntryPoints } from "./manifest.ts";
import { renamingImports } from "./rename-imports.ts";
import { Tsconfigs } from "./tsconfigs.ts";

export interface Grammar {
  readonly parser: Parser<unknown, string | Uint8Array>;
  /** The name of its export, or of its file if it is the default. */
  readonly name: string;
  /** The `MODULE[#export]` that it was loaded by. */
  readonly specifier: string;
}

type Exports = Record<string, unknown>;

/** Loads `MODULE[#export]`. Without a name, it takes the default export, or else the only parser. */
export async function loadGrammar(specifier: string): Promise<Grammar> {
  const hash = isFile(specifier) ? -1 : specifier.lastIndexOf("#");
  const module = hash < 0 ? specifier : specifier.slice(0, hash);
  const exports = exportsOf(await importModule(module));
  const parsers = Object.keys(exports).filter((key) => isParser(exports[key]));
  const only = parsers.includes("default")
    ? "default"
    : parsers.length === 1
      ? parsers[0]
      : undefined;
  const name = hash < 0 ? only : specifier.slice(hash + 1);

  if (name !== undefined && parsers.includes(name))
    return {
      parser: exports[name] as Grammar["parser"],
      name: name === "default" ? basename(module) : name,
      specifier,
    };

  const others = Object.keys(exports).filter((key) => !parsers.includes(key));
  const details = [
    ...(parsers.length ? [`Its parsers: ${parsers.join(", ")}`] : []),
    ...(others.length ? [`Its exports that are not parsers: ${others.join(", ")}`] : []),
  ];
  if (!details.length) throw new Failure(`${module} exports nothing`);
  if (name !== undefined) {
    const fault = others.includes(name)
      ? `the export "${name}" of ${module} is not a parser`
      : `${module} has no export "${name}"`;
    throw new Failure(fault, details);
  }
  const fault = parsers.length
    ? `several parsers; name one, as in ${module}#${parsers[0]}`
    : "no parser";
  throw new Failure(`${module} exports ${fault}`, details);
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function isParser(value: unknown): boolean {
  return typeof value === "object" && value !== null && "~node" in value;
}

/** What CommonJS exports may arrive as the whole module, or as its default export. */
function exportsOf(module: unknown): Exports {
  if (isParser(module)) return { default: module };
  const { "module.exports": _, __esModule, ...exports } = Object(module) as Exports;
  const inner = exports.default;
  if (typeof inner !== "object" || inner === null || isParser(inner)) return exports;
  const { default: __, ...named } = exports;
  return { ...inner, ...named };
}

async function importModule(module: string): Promise<unknown> {
  const here = join(process.cwd(), "_");
  // No cache is left in the user's folders.
  const options: JitiOptions = { fsCache: false, interopDefault: true };
  const jiti = createJiti(here, options);
  const file = isFile(module) ? resolve(module) : find(jiti, module);
  if (!file) throw new Failure(`cannot read ${module}: no such file or package`);

  // A grammar outside any project, as under `npx pairsec`, uses the copy that is running.
  if (!canImportPairsec(file)) options.alias = ownEntryPoints();
  const tsconfigs = new Tsconfigs();
  try {
    return await createJiti(file, options)
      .import(file)
      .catch((error: NodeJS.ErrnoException) => {
        // Path aliases come second, as they may point a package's name at source that is slow to load.
        if (!error?.code?.endsWith?.("MODULE_NOT_FOUND")) throw error;
        return createJiti(file, {
          ...options,
          transform: withAliases(jiti, tsconfigs),
          // The nearest tsconfig.json serves a file that no project includes.
          tsconfigPaths: true,
        }).import(file);
      });
  } catch (error) {
    const [reason, ...rest] = describeThrown(error)
      .split("\nRequire stack:")[0]
      .trim()
      .split(/\s*\n\s*/);
    const notes = Array.from(
      tsconfigs.unreadable,
      ([path, cause]) => `${relative(".", path)} could not be read: ${cause}`,
    );
    throw new Failure(`cannot load ${module}: ${reason}`, [...rest, ...notes]);
  }
}

function find(jiti: Jiti, specifier: string): string | undefined {
  const found = jiti.esmResolve(specifier, { try: true });
  const path = found?.startsWith("file:") ? fileURLToPath(found) : found;
  return path && isFile(path) ? path : undefined;
}

/** Transforms each file as `jiti` does, with the path aliases of the file's own project resolved. */
function withAliases(jiti: Jiti, tsconfigs: Tsconfigs): JitiOptions["transform"] {
  return (options) => {
    const placesOf = tsconfigs.aliasesOf(resolve(options.filename ?? ""));
    const plugin = renamingImports((specifier) => {
      const files = placesOf(specifier).map((place) => find(jiti, place));
      return files.find(Boolean) ?? specifier;
    });
    return { code: jiti.transform({ ...options, babel: { ...options.babel, plugins: [plugin] } }) };
  };
}

function canImportPairsec(file: string): boolean {
  try {
    createRequire(file).resolve("pairsec");
    return true;
  } catch {
    return false;
  }
}

/** An error from the user's code, with the one line of its stack that is theirs. */
export function describeThrown(error: unknown): string {
  const ours = dirname(ownEntryPoints().pairsec);
  const frames =
    error instanceof Error
      ? (error.stack ?? "").matchAll(/^ +at (?:.*\(|async )?(.+?)(:\d+):\d+\)?$/gm)
      : [];
  for (const [, place, line] of frames) {
    const file = place.startsWith("file:") ? fileURLToPath(place) : place;
    if (isFile(file) && !file.startsWith(ours) && !file.includes(`${sep}node_modules${sep}`))
      return `${reasonOf(error)} (${relative(".", file)}${line})`;
  }
  return reasonOf(error);
}
