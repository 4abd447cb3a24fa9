// Builds dist/: ESM, CommonJS and types for every entry point in package.json.
//
// Node starts more slowly for each file that it loads, so modules are joined, and their top level
// must be pure. The core's larger walks and each third-party library stay apart: with `sideEffects: false`,
// a user's bundler then drops them whole. The entry points share one copy of the core.
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { isAbsolute, join, relative } from "node:path";
import { build, Rolldown } from "tsdown";
import { commands, entryPoints, root } from "../packages/tooling/src/project.js";

/** The folders of the third-party packages whose code or types went into dist/. */
const inlined = new Set();

/** The file that the code of a source module is joined into. Declarations stay files of their own. */
const JOINED =
  /^(core\/(?:recovery|completion|printer|generated)|core|compiler|language|editing|codemirror|lsp(?!\/output))\/.*(?<!\.d)$/;

/** Libraries that only string-width imports, and that go in its file. */
const FOR_WIDTHS = ["strip-ansi", "ansi-regex", "emoji-regex", "get-east-asian-width"];

/**
 * string-width makes a segmenter as it loads, which takes longer than loading all the core. Only
 * `report` needs one.
 * @type {import("tsdown").Rolldown.Plugin}
 */
const lazySegmenter = {
  name: "lazy-segmenter",
  transform(code, id) {
    if (!stemOf(id).endsWith("/string-width/index")) return null;
    const eager = "const segmenter = new Intl.Segmenter();";
    if (!code.includes(eager)) this.error("string-width has changed; see if it still loads slowly");
    const lazy =
      "let made; const segmenter = { segment: (text) => (made ??= new Intl.Segmenter()).segment(text) };";
    return code.replace(eager, lazy);
  },
};

/** The library of the language server is large, and is CommonJS. So both formats share one small copy, in a file of that kind. */
const PROTOCOL = {
  source: "packages/lsp/src/protocol.ts",
  built: "vendor/vscode-languageserver/index.cjs",
};

/** @type {import("tsdown").Rolldown.Plugin} */
const sharedProtocol = {
  name: "shared-protocol",
  resolveId(specifier, importer) {
    const isProtocol = importer && join(importer, "..", specifier) === join(root, PROTOCOL.source);
    return isProtocol ? { id: `../${PROTOCOL.built}`, external: true } : null;
  },
};

async function buildProtocol() {
  const { output } = await Rolldown.build({
    cwd: root,
    input: PROTOCOL.source,
    platform: "node",
    output: {
      file: join(root, "dist", PROTOCOL.built),
      format: "cjs",
      minify: true,
      // Node finds what a CommonJS file exports by patterns, which minified code does not match. This is one.
      postFooter: ({ exports }) => `0 && (module.exports = { ${exports.join(", ")} });`,
    },
  });
  for (const id of output[0].moduleIds) chunkOf(id);
}

const entryFiles = new Set([...entryPoints, ...commands].map(({ source }) => stemOf(source)));

/** @param {string} file */
function stemOf(file) {
  return file.replaceAll("\\", "/").replace(/\.[^./]+$/, "");
}

/**
 * Names the file of dist/ that a module goes to. npm leaves any node_modules folder out of a package,
 * so inlined libraries go to vendor/.
 * @param {string} id
 */
function chunkOf(id) {
  const source = stemOf(id);
  const library = /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\/(.*)$/.exec(source);
  if (library) {
    const [, folder, libraryName, file] = library;
    inlined.add(folder);
    return FOR_WIDTHS.includes(libraryName)
      ? "vendor/string-width/index"
      : `vendor/${libraryName}/${file}`;
  }
  // The bundler places the entry points, and its own helpers.
  if (!isAbsolute(id) || entryFiles.has(source.replace(/\.d$/, ""))) return null;
  const name = relative(join(root, "packages"), source).replaceAll("\\", "/").replace("/src/", "/");
  // The one combinator that imports a walk goes with that, or their files would import each other.
  const joined = name === "core/combinators/recover" ? "core/recovery" : JOINED.exec(name)?.[1];
  return joined ? `${joined}/code` : name;
}

/**
 * @param {"esm" | "cjs"} format
 * @param {{ name: string, source: string }[]} entries
 */
function buildFormat(format, entries) {
  const extension = format === "esm" ? ".js" : ".cjs";
  return build({
    config: false,
    cwd: root,
    entry: Object.fromEntries(entries.map(({ name, source }) => [name, relative(root, source)])),
    format,
    platform: "neutral",
    target: "es2022",
    // TypeScript writes no declarations for a package that it reaches only through node_modules.
    dts: { eager: true },
    tsconfig: "tsconfig.build.json",
    clean: format === "esm",
    deps: { neverBundle: [/^node:/, /^vscode-/, ...builtinModules], onlyBundle: false },
    inputOptions: {
      makeAbsoluteExternalsRelative: false,
      preserveEntrySignatures: "allow-extension",
      resolve: { mainFields: ["module", "main"] },
    },
    outputOptions: {
      entryFileNames: `[name]${extension}`,
      chunkFileNames: `[name]${extension}`,
      minifyInternalExports: false,
      codeSplitting: { includeDependenciesRecursively: false, groups: [{ name: chunkOf }] },
    },
    plugins: [lazySegmenter, sharedProtocol],
    checks: { pluginTimings: false },
    logLevel: "warn",
    failOnWarn: true,
    report: false,
  });
}

/**
 * Makes the declarations of every entry point load those of the root, and those of the editors load
 * the syntax trees too. In a user's own declarations, TypeScript can name a type such as `Parser` only
 * through an entry point that it has loaded.
 */
function loadSharedTypes() {
  for (const { name } of entryPoints.filter(({ specifier }) => specifier !== "pairsec")) {
    for (const other of name === "codemirror" || name === "lsp" ? ["index", "syntax"] : ["index"]) {
      appendFileSync(join(root, "dist", `${name}.d.ts`), `\nimport "./${other}.js";\n`);
      appendFileSync(join(root, "dist", `${name}.d.cts`), `\nimport "./${other}.cjs";\n`);
    }
  }
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  const heading = `## ${name} ${version} (${license})\n`;
  // A dedication to the public domain sets no conditions.
  if (!file && license === "CC0-1.0") return heading;
  if (!file) throw new Error(`${name} is inlined, but has no licence file to pass on`);
  return `${heading}\n${readFileSync(join(folder, file), "utf8").trim()}\n`;
}

await buildFormat("esm", [...entryPoints, ...commands]);
await buildFormat("cjs", entryPoints);
await buildProtocol();
loadSharedTypes();

const heading = "# Third-party notices\n\nThe vendor folder holds code from these packages.\n";
const notices = [...inlined].map(noticeOf).sort();
writeFileSync(join(root, "dist/THIRD-PARTY-NOTICES.md"), [heading, ...notices].join("\n"));
