import { isBuiltin } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import {
  createFilesMatcher,
  createPathsMatcher,
  findTsconfig,
  parseTsconfig,
  type TsConfigResult,
} from "get-tsconfig";
import { reasonOf } from "./failure.ts";

/** Finds the TypeScript project that a file belongs to, as an editor does. */
export class Tsconfigs {
  /** Why each config that was passed over could not be read, by its path. */
  readonly unreadable: Map<string, string> = new Map();
  private readonly configs = new Map<string, TsConfigResult | undefined>();

  /** Gives the places that `paths` and `baseUrl` name for each import of `file`, best first. */
  aliasesOf(file: string): (specifier: string) => readonly string[] {
    const owner = file.includes(`${sep}node_modules${sep}`) ? undefined : this.ownerOf(file);
    const placesOf = owner && createPathsMatcher(owner);
    return (specifier) => (placesOf && !isBuiltin(specifier) ? placesOf(specifier) : []);
  }

  /** The nearest tsconfig.json may leave the file to one further up. */
  private ownerOf(file: string): TsConfigResult | undefined {
    const seen = new Set<string>();
    let path = findTsconfig(dirname(file));
    while (path !== undefined) {
      const owner = this.search(resolve(path), file, seen);
      const folder = dirname(path);
      if (owner || dirname(folder) === folder) return owner;
      path = findTsconfig(dirname(folder));
    }
    return undefined;
  }

  /** A file that both a project and one of its references include is compiled by the reference. */
  private search(path: string, file: string, seen: Set<string>): TsConfigResult | undefined {
    if (seen.has(path)) return undefined;
    seen.add(path);
    const project = this.read(path);
    if (!project) return undefined;
    for (const reference of project.config.references ?? []) {
      const target = resolve(dirname(path), reference.path);
      const config = target.endsWith(".json") ? target : join(target, "tsconfig.json");
      const owner = this.search(config, file, seen);
      if (owner) return owner;
    }
    return includes(project, file) ? project : undefined;
  }

  /** A broken config, such as one that a build has yet to generate, may have no bearing on the file. */
  private read(path: string): TsConfigResult | undefined {
    if (!this.configs.has(path)) {
      try {
        this.configs.set(path, { path, config: parseTsconfig(path) });
      } catch (error) {
        this.configs.set(path, undefined);
        this.unreadable.set(path, reasonOf(error));
      }
    }
    return this.configs.get(path);
  }
}

/** A bundler gives JavaScript the aliases of the TypeScript beside it, with `allowJs` or without. */
function includes({ path, config }: TsConfigResult, file: string): boolean {
  const compilerOptions = { ...config.compilerOptions, allowJs: true };
  return createFilesMatcher({ path, config: { ...config, compilerOptions } })(file) !== undefined;
}
