import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundle } from "@pairsec/tooling/bundle";
import { entryPoints } from "@pairsec/tooling/project";
import { afterAll } from "vitest";

/** It only ends a hang: no test says how fast anything is. */
const TIME_CAP = 50_000;

/**
 * Builds the library from source, and returns the function that runs `program` in a process of its
 * own and gives back its result, by way of JSON. The program is passed as text, so it can use only
 * its arguments: the exports of every entry point in one object, and then `data`.
 */
export async function childRunner() {
  const folder = mkdtempSync(join(tmpdir(), "pairsec-child-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const entries = Object.fromEntries(entryPoints.map(({ name, source }) => [name, source]));
  await bundle(entries, folder, { fromSource: true });
  const modules = entryPoints.map(({ name }) => `await import("./${name}.mjs")`);

  return (
    nodeFlags: string[],
    program: string | ((...args: never[]) => unknown),
    data?: unknown,
  ): unknown => {
    const { stdout, stderr, status, signal } = spawnSync(
      process.execPath,
      [...nodeFlags, "--input-type=module"],
      {
        cwd: folder,
        input: `const library = Object.assign({}, ${modules});
          console.log(JSON.stringify(await (${program})(library, ${JSON.stringify(data)})));`,
        encoding: "utf8",
        timeout: TIME_CAP,
      },
    );
    if (status !== 0) throw new Error(`the child ended with ${signal ?? status}\n${stderr}`);
    return JSON.parse(stdout);
  };
}
