// These fetch the development tools anew and see only what is committed, so only CI runs them.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "@pairsec/tooling/project";
import { describe, expect, test } from "vitest";
import { consumer, run } from "./consumer.ts";

describe.skipIf(!process.env.CI)("the last commit (needs CI=true)", { timeout: 600_000 }, () => {
  const user = consumer();

  test("sets itself up in a fresh clone, and leaves input and output to the example", () => {
    run(user.folder, "git", ["clone", "--quiet", root, "clone"]);
    const clone = join(user.folder, "clone");
    const output = run(clone, "npm", ["start", "--silent", "--", "json", "--compact"], "[1, 2]");
    expect(output).toBe("[1,2]\n");
    expect(run(clone, "git", ["status", "--porcelain"])).toBe("");
  });

  test("installs from a git URL", () => {
    user.install(`git+${pathToFileURL(root)}`);
    const print = 'console.log(compile(integer).parseOrThrow("42"));';
    const esm = `import { integer } from "pairsec"; import { compile } from "pairsec/compile";`;
    const cjs = `const { integer } = require("pairsec"), { compile } = require("pairsec/compile");`;
    expect(user.evaluate("use.mjs", esm + print)).toBe(42);
    expect(user.evaluate("use.cjs", cjs + print)).toBe(42);
  });
});
