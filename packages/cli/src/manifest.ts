import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const load = createRequire(import.meta.url);

interface Manifest {
  readonly version: string;
  readonly exports: Record<string, string | { import: string }>;
}

export function version(): string {
  return (load("pairsec/package.json") as Manifest).version;
}

/** The file of each entry point of the copy that is running, by the name that users import. */
export function ownEntryPoints(): Record<string, string> {
  const folder = dirname(load.resolve("pairsec/package.json"));
  const { exports } = load("pairsec/package.json") as Manifest;
  return Object.fromEntries(
    Object.entries(exports).flatMap(([subpath, target]) =>
      typeof target === "string"
        ? []
        : [[`pairsec${subpath.slice(1)}`, join(folder, target.import)]],
    ),
  );
}
