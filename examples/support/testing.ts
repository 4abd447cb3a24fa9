import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundle } from "@pairsec/tooling/bundle";
import { afterAll } from "vitest";

export interface ExampleCli {
  /** The built program, for a test that must spawn it in its own way. */
  readonly program: string;
  /** The working folder of each run, removed after the tests. */
  readonly folder: string;
  /** Writes a file into `folder`, and returns its name. */
  file(name: string, content: string | Uint8Array): string;
  run(
    args?: readonly string[],
    stdin?: string | Uint8Array,
    env?: NodeJS.ProcessEnv,
  ): { stdout: string; stderr: string; code: number | null };
}

/** Builds examples/NAME/cli.ts from source. Await it at the top level of a test file. */
export async function exampleCli(name: string): Promise<ExampleCli> {
  const folder = mkdtempSync(join(tmpdir(), `pairsec-${name}-`));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  await bundle({ cli: `examples/${name}/cli.ts` }, folder, { fromSource: true });
  const program = join(folder, "cli.mjs");
  return {
    program,
    folder,
    file(fileName, content) {
      writeFileSync(join(folder, fileName), content);
      return fileName;
    },
    run(args = [], stdin = "", env = {}) {
      const { stdout, stderr, status } = spawnSync(process.execPath, [program, ...args], {
        cwd: folder,
        env: { ...process.env, ...env },
        input: stdin,
        encoding: "utf8",
        maxBuffer: Number.POSITIVE_INFINITY,
        timeout: 50_000,
      });
      return { stdout, stderr, code: status };
    },
  };
}
