import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { manifest, root } from "@pairsec/tooling/project";
import { afterAll } from "vitest";

/** A user's shell has none of the settings that npm and pnpm hand down. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle)_|npm_config_(local_prefix|ignore_scripts)$|INIT_CWD$)/.test(name),
  ),
);

/** Returns the standard output of a command. A failure throws, with all that it printed. */
export function run(cwd: string, command: string, args: string[], input = ""): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    input,
    encoding: "utf8",
  });
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(" ")} failed\n${error ?? stdout + stderr}`);
}

/** An empty project outside the repository, removed after the tests. */
export function consumer() {
  const folder = mkdtempSync(join(tmpdir(), "pairsec-consumer-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name: string, content: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  };
  write("package.json", '{ "private": true }');
  return {
    folder,
    write,
    install: (spec: string) => run(folder, "npm", ["install", "--no-audit", "--no-fund", spec]),
    /** Packs the repository and installs that. Returns the name of the packed file. */
    installPacked(): string {
      const tarball = run(root, "npm", ["pack", "--silent", "--pack-destination", folder]).trim();
      this.install(`./${tarball}`);
      return tarball;
    },
    /** Adds the optional peers, as links to the repository's own copies. */
    addPeers(): void {
      for (const name of Object.keys(manifest.peerDependencies)) {
        const link = join(folder, "node_modules", name);
        mkdirSync(dirname(link), { recursive: true });
        symlinkSync(realpathSync(join(root, "node_modules", name)), link, "junction");
      }
    },
    /** Runs one of the repository's development tools here. */
    tool: (name: string, ...args: string[]) =>
      run(folder, join(root, "test/node_modules/.bin", name), args),
    /** Saves and runs a program, and returns the JSON that it printed. */
    evaluate(name: string, source: string, ...nodeFlags: string[]): unknown {
      write(name, source);
      return JSON.parse(run(folder, process.execPath, [...nodeFlags, name]));
    },
  };
}
