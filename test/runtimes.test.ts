// Runs the packed package on runtimes other than the one that runs the tests.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@pairsec/tooling/project";
import { ensureToolchainInstalled } from "@pairsec/tooling/setup";
import { beforeAll, describe, expect, test } from "vitest";
import { consumer, run } from "./consumer.ts";
import { runtimes } from "./toolchain.ts";

const user = consumer();

beforeAll(async () => {
  await ensureToolchainInstalled();
  user.installPacked();
  user.addPeers();
  user.write("smoke.mjs", readFileSync(join(root, "test/runtimes/smoke.mjs"), "utf8"));
  user.write("tsconfig.json", '{ "files": [], "references": [{ "path": "./app.json" }] }');
  user.write("app.json", '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }');
  user.write("src/item.ts", 'export { integer as item } from "pairsec";');
  user.write(
    "src/list.ts",
    `import { type Parser, sepBy } from "pairsec";
     import { item } from "@/item";
     export const list: Parser<number[]> = sepBy(item, ",");`,
  );
});

const own = { name: "node", version: process.versions.node, path: process.execPath };

describe.each([own, ...runtimes])("$name $version", ({ name, version, path }) => {
  test("passes the smoke test", () => {
    expect(run(user.folder, path, ["smoke.mjs"])).toBe(`passed on ${name} ${version}\n`);
  });

  test("runs the command", () => {
    const args = ["node_modules/pairsec/dist/bin.js", "parse", "src/list.ts", "--json"];
    const result = JSON.parse(run(user.folder, path, args, "1,2"));
    expect(result).toEqual({ ok: true, value: [1, 2], end: 3 });
    expect(() => run(user.folder, path, args, "1,x")).toThrow("expected integer");
  });
});
