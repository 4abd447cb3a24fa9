// Tests `pairsec compile` and `precompiled` as a user gets them, on the three language examples.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { root } from "@pairsec/tooling/project";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { consumer } from "./consumer.ts";

const user = consumer();

function pairsec(...args: string[]) {
  const program = join(user.folder, "node_modules/pairsec/dist/bin.js");
  const { stdout, stderr, status } = spawnSync(process.execPath, [program, "compile", ...args], {
    cwd: user.folder,
    encoding: "utf8",
  });
  return { stdout, stderr, code: status };
}

beforeAll(() => {
  user.installPacked();
});

test.each([
  ["graphql", 'query Q($a: [Int!]) { a: b(c: "d") { ...E } }'],
  ["lua", "local a = -b.c[1] .. f(function() return [[d]] end) -- e"],
  ["python", "def f(a, *b):\n    if a: return [c for c in b if not c]\n"],
])("%s runs bundled and minified, with evaluation refused", async (name, text) => {
  cpSync(join(root, "examples", name), join(user.folder, name), { recursive: true });
  user.write("generated.js", pairsec(`${name}/grammar.ts#${name}`).stdout);
  const contents = `
    import { precompiled } from "pairsec";
    import { ${name} as grammar } from "./${name}/grammar.ts";
    import generated from "./generated.js";
    const fast = precompiled(grammar, generated, { strict: true });
    const text = ${JSON.stringify(text)};
    console.log(JSON.stringify([fast, grammar].map((parser) => [parser.parse(text), parser.parse(")" + text)])));`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: user.folder },
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  });
  const [{ text: code }] = outputFiles;
  const [fast, plain] = user.evaluate(
    "bundle.mjs",
    code,
    "--disallow-code-generation-from-strings",
  );
  expect(fast).toEqual(plain);
  expect(fast).toMatchObject([{ ok: true }, { ok: false }]);
  const [{ inputs }] = Object.values(metafile.outputs);
  expect(Object.keys(inputs).join()).not.toMatch(/compiler|regexpp/);
  expect(code).not.toMatch(/\b(eval|Function)\(/);
});

test("--check tells a current file from a stale one, with or without the module", () => {
  const grammar = (mark: string) =>
    user.write(
      "list.ts",
      `import { integer, sepBy } from "pairsec"; export const list = sepBy(integer, "${mark}");`,
    );
  grammar(",");
  const { stdout } = pairsec(join(user.folder, "list.ts"));
  expect(stdout).not.toContain(user.folder);
  user.write("list.js", stdout);
  user.write("windows.js", `\ufeff${stdout.replaceAll("\n", "\r\n")}`);
  user.write("edited.js", stdout.replace("44", "45"));
  const codes = () => [
    pairsec("--check", "list.js").code,
    pairsec("list.ts#list", "--check", "list.js").code,
    pairsec("--check", "windows.js").code,
  ];
  expect(codes()).toEqual([0, 0, 0]);
  expect(pairsec("list.ts", "--check", "edited.js", "--json").stdout).toBe('{"stale":true}\n');
  grammar(";");
  expect(codes()).toEqual([1, 1, 1]);
  expect(pairsec("--check", "list.js").stderr).toContain("list.js is stale");
  expect(readFileSync(join(user.folder, "list.js"), "utf8")).toBe(stdout);
});

test.each([
  ["absent.js", "cannot read absent.js"],
  ["package.json", "does not say what it was written from"],
])("--check %s is bad usage", (file, message) => {
  expect(pairsec("--check", file)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});
