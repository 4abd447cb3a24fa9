// Tests the file that `npm pack` makes, installed as a user installs it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { entryPoints } from "@pairsec/tooling/project";
import { beforeAll, describe, expect, test } from "vitest";
import { consumer } from "./consumer.ts";

const user = consumer();
const dist = join(user.folder, "node_modules/pairsec/dist");
let tarball: string;
let installed: string[];

beforeAll(() => {
  tarball = user.installPacked();
  installed = readdirSync(join(user.folder, "node_modules")).filter(
    (name) => !name.startsWith("."),
  );
  user.addPeers();
});

test("it installs one other package, and none for editors", () => {
  expect(installed).toEqual(["jiti", "pairsec"]);
});

describe.each(entryPoints)("$specifier", ({ specifier, source }) => {
  test("exports what its source does, to ESM and CommonJS", async () => {
    const names = Object.keys(await import(source)).sort();
    const print = "console.log(JSON.stringify(Object.keys(entry).sort()));";
    const esm = `import * as entry from "${specifier}"; ${print}`;
    const cjs = `const entry = require("${specifier}"); ${print}`;
    expect(names).not.toEqual([]);
    expect(user.evaluate("names.mjs", esm)).toEqual(names);
    // Before 20.19, Node cannot require an ES module.
    expect(user.evaluate("names.cjs", cjs, "--no-experimental-require-module")).toEqual(names);
  });
});

test("parsers of the ESM and CommonJS copies work together", () => {
  const program = `
    import { createRequire } from "node:module";
    import * as esm from "pairsec";
    import { compile } from "pairsec/compile";
    const require = createRequire(import.meta.url);
    const cjs = require("pairsec");
    const results = [];
    for (const [outer, inner] of [[esm, cjs], [cjs, esm]]) {
      const item = inner.integer.tryMap((n) => (n < 10 ? n : outer.reject("too big")));
      const list = outer.between("[", inner.sepBy(outer.pair(item, () => inner.spaces), ","), "]");
      for (const parser of [list, compile(list), require("pairsec/compile").compile(list)]) {
        const messages = ["[1,20]", "[1;"].map((text) => parser.parse(text).errors[0].message);
        results.push([parser.parseOrThrow("[1 ,2]"), ...messages]);
      }
    }
    console.log(JSON.stringify(results));`;
  const value = [
    [1, " "],
    [2, ""],
  ];
  const each = [value, "too big", 'expected "," or "]", found ";"'];
  expect(user.evaluate("mixed.mjs", program)).toEqual(Array(6).fill(each));
});

test("a copy runs the kinds that only the other has loaded, even behind a rule", () => {
  const program = `
    import { createRequire } from "node:module";
    import { many } from "pairsec";
    const require = createRequire(import.meta.url);
    const item = require("pairsec").rule("item", () => {
      const { lengthPrefixed, u8, utf8 } = require("pairsec/binary");
      return lengthPrefixed(u8, utf8);
    });
    const list = many(item);
    const answers = [[1, 97], [2, 97]].map((bytes) => list.parse(Uint8Array.from(bytes)));
    console.log(JSON.stringify([answers[0].value, answers[1].errors[0].message]));`;
  expect(user.evaluate("kinds.mjs", program)).toEqual([["a"], "2 bytes wanted, 1 remains"]);
});

test("each copy knows the other's errors", () => {
  const program = `
    import { createRequire } from "node:module";
    import * as esm from "pairsec";
    const cjs = createRequire(import.meta.url)("pairsec");
    const { errors } = esm.integer.parse("");
    const answers = [[esm, cjs], [cjs, esm]].map(([own, other]) => {
      class Renamed extends other.ParseError { name = "Renamed"; }
      const thrown = [new other.ParseError(errors), new Renamed(errors), new other.GrammarError()];
      return thrown.map((error) => [error instanceof own.ParseError, error instanceof own.GrammarError]);
    });
    console.log(JSON.stringify(answers));`;
  const each = [
    [true, false],
    [true, false],
    [false, true],
  ];
  expect(user.evaluate("errors.mjs", program)).toEqual([each, each]);
});

describe("TypeScript", () => {
  const program = `
    ${entryPoints.map(({ specifier }, i) => `export * as entry${i} from "${specifier}";`).join("\n")}
    import { between, type Infer, integer, sepBy, seq } from "pairsec";
    import { compile } from "pairsec/compile";
    export const list = compile(between("[", sepBy(seq(integer, /[a-z]+/), ","), "]"));
    export const items: [number, string][] = list.parseOrThrow("[1a]");
    // @ts-expect-error the first of each item is a number
    export const wrong: Infer<typeof list> = [["1", "a"]];`;
  // With declarations, an inferred type that a user's module cannot name is an error.
  const strict = "--strict --target es2022 --declaration --emitDeclarationOnly --outDir out";

  test.each([
    ["use.mts use.cts", "--module node16"],
    ["use.ts", "--module preserve --moduleResolution bundler"],
    ["use.ts", "--module commonjs --moduleResolution node10"],
  ])("infers types in %s with %s", (files, flags) => {
    for (const file of files.split(" ")) user.write(file, program);
    expect(user.tool("tsc", ...`${strict} ${flags} ${files}`.split(" "))).toBe("");
  });

  test("takes a parser of one copy for a parser of the other", () => {
    user.write("item.cts", 'import { integer } from "pairsec"; export const item = integer;');
    user.write(
      "list.mts",
      `import { many } from "pairsec";
       import { item } from "./item.cjs";
       export const items: number[] = many(item).parseOrThrow("");`,
    );
    expect(user.tool("tsc", ...`${strict} --module node16 list.mts`.split(" "))).toBe("");
  });
});

test("publint finds nothing", () => {
  expect(user.tool("publint", "run", tarball, "--strict", "--level=warning")).toContain("All good");
});

test("arethetypeswrong finds nothing", () => {
  expect(user.tool("attw", tarball, "--no-definitely-typed")).toContain("No problems found");
});

test("every inlined library has its licence passed on", () => {
  const notices = readFileSync(join(dist, "THIRD-PARTY-NOTICES.md"), "utf8");
  const libraries = readdirSync(join(dist, "vendor"));
  expect(libraries).toContain("string-width");
  for (const library of libraries) expect(notices).toContain(`## ${library}`);
});
