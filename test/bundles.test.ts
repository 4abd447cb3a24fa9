// Tests what users' bundlers make of the packed package.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { entryPoints } from "@pairsec/tooling/project";
import { build } from "esbuild";
import { build as buildWithVite } from "vite";
import { beforeAll, describe, expect, test } from "vitest";
import { consumer } from "./consumer.ts";

const user = consumer();

beforeAll(() => {
  user.installPacked();
  user.addPeers();
});

test.each(entryPoints)(
  "$specifier adds nothing to a bundle that uses none of it",
  async ({ specifier }) => {
    const platform = specifier === "pairsec/lsp" ? "node" : "browser";
    expect((await bundled(`import * as unused from "${specifier}";`, platform)).code).toBe("");
  },
);

describe("a bundle", () => {
  const small = `
    import { between, integer, sepBy } from "pairsec";
    console.log(JSON.stringify(between("[", sepBy(integer, ","), "]").parse("[1,2]")));`;

  test("of a small grammar runs, without evaluating strings", async () => {
    const { code } = await bundled(small);
    expect(user.evaluate("small.mjs", code)).toEqual({ ok: true, value: [1, 2], end: 5 });
    expect(code).not.toMatch(/\b(eval|Function)\b/);
  });

  test("of a small grammar is at most 8.5 kB gzipped", async () => {
    expect(gzipSync((await bundled(small)).code).length).toBeLessThanOrEqual(8500);
  });

  test.each([
    ["nested deeper than the limit", 'export { rule } from "pairsec";'],
    ["the source must yield a string", 'export { reparse } from "pairsec";'],
    ["a cycle of pointers", 'export { at } from "pairsec/binary";'],
    ["invalid UTF-8", 'export { u8 } from "pairsec/binary";'],
  ])("holds the kind that says %j only when it is used", async (message, use) => {
    expect((await bundled(use)).code).toContain(message);
    expect((await bundled(small)).code).not.toContain(message);
  });

  test.each([
    ["core/recovery/", 'export { recover } from "pairsec";'],
    ["core/completion/", 'export { complete } from "pairsec";'],
    ["core/printer/", 'export { print } from "pairsec";'],
    ["string-width", 'export { report } from "pairsec";'],
    ["@codemirror", 'export { languageSupport } from "pairsec/codemirror";'],
    ["regexpp", 'export { compile } from "pairsec/compile";'],
  ])("holds %s only when it is used", async (library, use) => {
    expect((await bundled(use)).files).toContain(library);
    expect((await bundled(small)).files).not.toContain(library);
  });
});

// A kind gets its meaning from a call that is marked as pure. No bundler may drop one that is needed.
describe.each([
  ["esbuild", async (program: string) => (await bundled(program)).code],
  ["Vite", bundledByVite],
])("after %s has shaken and minified it", (_, bundle) => {
  test.each([
    ['core.cut(core.recognize(core.peek(core.anyChar)).printAs(""))', '"a"'],
    ['core.rule("r", () => core.pair("a", () => core.optional("b")), { memo: true })', '"ac"'],
    ['core.operators(core.integer, [core.infixLeft("+", (a, _, b) => a + b)])', '"1+"'],
    ['core.reparse(/.*/, core.primitive({ name: "p", parse() {} }))', '"a"'],
    ['core.sepBy(core.recover("a", { until: ",", fallback: () => 0 }), ",")', '"a,b,a"'],
    ["binary.counted(binary.u8, binary.bytes(2))", "Uint8Array.of(1, 0)"],
    ["binary.enumOf(binary.u16be, { one: 1 })", "Uint8Array.of(0, 2)"],
    ['tokens.token("Word")', '{ source: "", tokens: [] }'],
  ])("%s gives the same error", async (parser, input) => {
    const program = `
      import * as core from "pairsec";
      import * as binary from "pairsec/binary";
      import * as tokens from "pairsec/tokens";
      console.log(JSON.stringify(${parser}.parse(${input})));`;
    const result = user.evaluate("whole.mjs", program);
    expect(result).toMatchObject({ ok: false });
    expect(user.evaluate("shaken.mjs", await bundle(program))).toEqual(result);
  });
});

async function bundledByVite(program: string) {
  user.write("entry.js", program);
  const { output } = await buildWithVite({
    root: user.folder,
    configFile: false,
    logLevel: "silent",
    build: { write: false, rollupOptions: { input: join(user.folder, "entry.js") } },
  });
  return output[0].code;
}

/** Bundles a program, and names the files that contributed to it. */
async function bundled(contents: string, platform: "browser" | "node" = "browser") {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: user.folder },
    absWorkingDir: user.folder,
    bundle: true,
    platform,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, files: Object.keys(inputs).join("\n") };
}
