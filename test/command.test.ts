// Tests the `pairsec` command as a user gets it: from the packed file, installed elsewhere.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@pairsec/tooling/project";
import { beforeAll, describe, expect, test } from "vitest";
import { consumer } from "./consumer.ts";

const user = consumer();
const elsewhere = consumer();
const program = join(user.folder, "node_modules/.bin/pairsec");

function pairsec(line: string, input: string | Uint8Array = "", cwd = user.folder) {
  const args = line ? line.split(" ") : [];
  const { stdout, stderr, status } = spawnSync(program, args, {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  expect(stderr).not.toMatch(/^\s+at /m);
  return { stdout, stderr, code: status };
}

const NUMBERS = 'sepBy(integer, ",")';

beforeAll(() => {
  user.installPacked();
  user.write(
    "grammar.mjs",
    `import * as p from "pairsec";
     import * as b from "pairsec/binary";
     import { token } from "pairsec/tokens";
     export const list = p.rule("list", () => p.between("[", p.sepBy(item, ","), "]"));
     const item = p.rule("item", () => p.alt(list, p.integer));
     export const text = p.rest;
     export const less = p.alt("<", "<=");
     export const sum = p.rule("sum", () => p.seq(sum, "+"));
     export const record = p.struct({ id: b.u64be, body: b.restBytes });
     export const word = token("word");
     export const thrower = p.rest.map(() => { throw new Error("no \\x1b way"); });
     export const deep = p.rest.map((text) => [...text].reduce((inner) => [inner], 0));
     export const version = 3;
     setInterval(() => {}, 1000);`,
  );
});

describe("loads", () => {
  test.each([
    [
      "a.ts",
      `import { integer, type Parser, sepBy } from "pairsec"; enum Unused { A }; export const a: Parser<number[]> = ${NUMBERS};`,
    ],
    ["b.mts", `import { integer, sepBy } from "pairsec"; await 0; export default ${NUMBERS};`],
    ["c.js", `import { integer, sepBy } from "pairsec"; export const c = ${NUMBERS};`],
    ["d.cjs", `const { integer, sepBy } = require("pairsec"); module.exports = { d: ${NUMBERS} };`],
    [
      "e.cts",
      `const { integer, sepBy } = require("pairsec"); module.exports = ${NUMBERS} as unknown;`,
    ],
    ["f#.ts", 'export { a as default, a as other } from "./a.js";'],
  ])("%s", (file, source) => {
    user.write(file, source);
    expect(pairsec(`parse ${file}`, "1,2")).toEqual({
      stdout: "[\n  1,\n  2\n]\n",
      stderr: "",
      code: 0,
    });
  });

  test("through the paths of a tsconfig.json", () => {
    user.write("app/tsconfig.json", '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }');
    user.write("app/part.ts", 'export { integer } from "pairsec";');
    user.write("app/main.ts", 'export { integer } from "@/part";');
    expect(pairsec("parse app/main.ts", "7").stdout).toBe("7\n");
  });

  test("a package", () => {
    expect(JSON.parse(pairsec("parse pairsec/commands#navigation", "goto 3").stdout)).toEqual({
      kind: "goto",
      n: 3,
    });
  });

  test("a grammar that has no pairsec of its own, and leaves nothing behind", () => {
    elsewhere.write(
      "lone.ts",
      'import { many } from "pairsec"; import { u8 } from "pairsec/binary"; export default many(u8);',
    );
    expect(JSON.parse(pairsec("parse lone.ts", "A", elsewhere.folder).stdout)).toEqual([65]);
    expect(readdirSync(elsewhere.folder).sort()).toEqual(["lone.ts", "package.json"]);
  });
});

describe("takes path aliases from", () => {
  const solution = (...paths: string[]) => ({
    files: [],
    references: paths.map((path) => ({ path })),
  });
  const aliasing = (target: string, rest = {}) => ({
    compilerOptions: { paths: { "@/*": [`${target}/*`] } },
    ...rest,
  });
  const app = aliasing("./src", { include: ["src"] });
  const vite = { "tsconfig.json": solution("./tsconfig.app.json"), "tsconfig.app.json": app };
  let projects = 0;

  /** Writes a project in which `@/part` ought to be src/part.ts, and returns its folder. */
  function project(files: Record<string, unknown>): string {
    const name = `project-${projects++}`;
    const all = {
      "src/main.ts": 'export { part } from "@/part";',
      "src/part.ts": 'export { integer as part } from "pairsec";',
      "wrong/part.ts": 'export { rest as part } from "pairsec";',
      ...files,
    };
    for (const [file, content] of Object.entries(all))
      user.write(
        `${name}/${file}`,
        typeof content === "string" ? content : JSON.stringify(content),
      );
    return join(user.folder, name);
  }

  test.each(
    Object.entries({
      "the reference that includes the file": {
        "tsconfig.json": solution("./tsconfig.node.json", "./tsconfig.app.json"),
        "tsconfig.node.json": aliasing("./wrong", { include: ["vite.config.ts"] }),
        "tsconfig.app.json": `/* A comment, and a last comma. */ ${JSON.stringify(app).slice(0, -1)},}`,
      },
      "the reference that does not exclude it": {
        "tsconfig.json": solution("./a.json", "./b.json"),
        "a.json": aliasing("./wrong", { exclude: ["src"] }),
        "b.json": aliasing("./src", { files: ["src/main.ts"] }),
      },
      "a reference, before the config that refers to it": {
        ...vite,
        "tsconfig.json": aliasing("./wrong", { references: [{ path: "./tsconfig.app.json" }] }),
      },
      "what a reference extends": {
        ...vite,
        "tsconfig.app.json": { extends: ["./config/base"], include: ["src"] },
        "config/base.json": aliasing("../src"),
      },
      "a reference to a folder, in a reference, past a cycle and a missing one": {
        "tsconfig.json": solution("./absent", "./a"),
        "a/tsconfig.json": solution("..", "../b"),
        "b/tsconfig.json": aliasing("../src", { include: ["../src"] }),
      },
      "a config above the nearest": { ...vite, "src/tsconfig.json": { include: ["tests"] } },
      "the nearest config, if none includes the file": {
        "tsconfig.json": aliasing("./src", { include: ["other"] }),
      },
      "a baseUrl": {
        ...vite,
        "tsconfig.app.json": { compilerOptions: { baseUrl: "src" } },
        "src/main.ts": 'export * from "part";',
      },
      "the first target that exists": {
        ...vite,
        "tsconfig.app.json": { compilerOptions: { paths: { "@/*": ["./absent/*", "./src/*"] } } },
        "src/main.ts": 'export const { part } = await import("@/part.js");',
      },
      "each file's own project": {
        "tsconfig.json": solution("./app.json", "./lib.json"),
        "app.json": app,
        "lib.json": aliasing("./lib", { include: ["lib"] }),
        "src/part.ts": 'export { part } from "../lib";',
        "lib/index.ts": 'import { inner } from "@/part"; export const part = inner;',
        "lib/part.ts": 'export { integer as inner } from "pairsec";',
      },
      "a reference, for JavaScript and CommonJS": {
        ...vite,
        "src/main.ts": 'export { part } from "./esm.mjs";',
        "src/esm.mjs": 'export { part } from "@/typed.cts";',
        "src/typed.cts": 'import plain = require("@/plain.cjs"); export const part = plain.part;',
        "src/plain.cjs": 'exports.part = require("@/part").part;',
      },
    }),
  )("%s", (_, files) => {
    const result = pairsec("parse src/main.ts", "7", project(files));
    expect(result).toEqual({ stdout: "7\n", stderr: "", code: 0 });
  });

  test("a reference, for another command run from another folder", () => {
    const main = join(project(vite), "src/main.ts");
    expect(pairsec(`check ${main}`, "", elsewhere.folder).stdout).toBe("No findings.\n");
  });

  test("no config that cannot be read, and says so", () => {
    const folder = project({ ...vite, "tsconfig.app.json": { extends: "./absent.json" } });
    expect(pairsec("parse src/main.ts", "7", folder)).toMatchObject({
      stderr: expect.stringMatching(/@\/part.*\ntsconfig.app.json could not be read: .*absent/s),
      code: 2,
    });
  });
});

describe("parse", () => {
  test("reports an error in a file on standard error, or as JSON", () => {
    user.write("bad.txt", "[1,x]");
    expect(pairsec("parse grammar.mjs#list bad.txt")).toEqual({
      stdout: "",
      stderr: 'bad.txt:1:4: error: expected "[" or integer, found "x"\n1 | [1,x]\n  |    ^\n',
      code: 1,
    });
    const { stdout, stderr, code } = pairsec("parse grammar.mjs#list bad.txt --json");
    expect([JSON.parse(stdout), stderr, code]).toMatchObject([
      { ok: false, errors: [{ start: 3 }] },
      "",
      1,
    ]);
  });

  test("gives a byte parser bytes, and writes a bigint exactly", () => {
    const { stdout } = pairsec(
      "parse grammar.mjs#record - --json",
      Uint8Array.of(...Array(8).fill(255), 0xfe, 0),
    );
    expect(stdout).toBe(
      '{"ok":true,"value":{"id":18446744073709551615,"body":[254,0]},"end":10}\n',
    );
  });

  test("decodes text as it was saved, and escapes controls", () => {
    expect(pairsec("parse grammar.mjs#text", Buffer.from("\ufeffπ\x9b", "utf16le")).stdout).toBe(
      '"π\\u009b"\n',
    );
    writeFileSync(join(user.folder, "old.txt"), Buffer.from("café", "latin1"));
    expect(pairsec("parse grammar.mjs#text old.txt")).toMatchObject({
      stderr: expect.stringMatching(/^old.txt:1:4: .*--encoding/),
      code: 1,
    });
    expect(pairsec("parse grammar.mjs#text old.txt --encoding latin1").stdout).toBe('"café"\n');
  });

  test("does not take UTF-32, or UTF-16 without a mark, for text with zeros", () => {
    const parse = (text: string, options = "") =>
      pairsec(`parse grammar.mjs#text${options}`, Buffer.from(text, "utf16le"));
    const refusal = (words: string) => ({ stderr: expect.stringContaining(words), code: 1 });
    expect(parse("\ufeff\0a\0")).toMatchObject(refusal("UTF-32"));
    expect(parse("ab")).toMatchObject(refusal("--encoding utf-16le"));
    expect(parse("ab", " --encoding utf-16le").stdout).toBe('"ab"\n');
    expect(parse("ab", " --encoding utf-8").stdout).toBe('"a\\u0000b\\u0000"\n');
    expect(pairsec("parse grammar.mjs#text", "a\0bc").stdout).toBe('"a\\u0000bc"\n');
  });

  test("writes a very deep value, and is quiet when its reader leaves", () => {
    expect(pairsec("parse grammar.mjs#deep --json", "x".repeat(50_000)).stdout).toContain(
      `${"[".repeat(50_000)}0`,
    );
    const line = `'${program}' parse 'grammar.mjs#deep' | head -n 1`;
    const options = { cwd: user.folder, input: "x".repeat(50_000), encoding: "utf8" } as const;
    expect(spawnSync("sh", ["-c", line], options)).toMatchObject({ stdout: "[\n", stderr: "" });
  });
});

describe("tree", () => {
  test("prints the tree of the repaired text, and each error with its fix", () => {
    const { stdout, stderr, code } = pairsec("tree grammar.mjs#list", "[7,\x1b8");
    expect(stdout.split("\n")).toEqual([
      "root 1:1",
      "│ list 1:1",
      '│ │ "[" 1:1',
      "│ │ item 1:2",
      '│ │ │ integer "7" 1:2',
      '│ │ "," 1:3',
      expect.stringMatching(/^│ │ skipped "\\\w+" 1:4$/),
      "│ │ item 1:5",
      '│ │ │ integer "8" 1:5',
      '│ │ missing "]" 1:6',
      "",
    ]);
    expect([stderr.match(/= (delete|insert "]")/g)?.length, code]).toEqual([2, 1]);
    expect(stdout + stderr).not.toContain("\x1b");
  });

  test("gives all the leaves as JSON", () => {
    const { stdout, code } = pairsec("tree grammar.mjs#text --json", "a b");
    const leaf = { role: "token", start: 0, end: 3, text: "a b" };
    expect([JSON.parse(stdout), code]).toMatchObject([
      { root: { children: [leaf] }, errors: [] },
      0,
    ]);
  });

  test("stops at --max-errors, and refuses a grammar of bytes", () => {
    const { errors } = JSON.parse(
      pairsec("tree grammar.mjs#list --json --max-errors 1", "[1,,2,3,4,5,6,,7]").stdout,
    );
    expect(errors).toHaveLength(1);
    expect(pairsec("tree grammar.mjs#record")).toMatchObject({
      stderr: expect.stringContaining("only text"),
      code: 2,
    });
  });
});

test("trace", () => {
  expect(pairsec("trace grammar.mjs#list", "[7]")).toEqual({
    stdout: '✓ list 1:1 "[7]"\n│ ✓ item 1:2 "7"\n│ │ ✗ list 1:2\n',
    stderr: "",
    code: 0,
  });
  const { stdout, code } = pairsec("trace grammar.mjs#list --json --max-steps 1", "[x");
  expect([JSON.parse(stdout), code]).toMatchObject([
    { result: { ok: false }, steps: [{ rule: "list" }], truncated: true },
    1,
  ]);
});

test("check", () => {
  expect(pairsec("check grammar.mjs#list")).toEqual({
    stdout: "No findings.\n",
    stderr: "",
    code: 0,
  });
  expect(pairsec("check grammar.mjs#less")).toMatchObject({
    stdout: expect.stringMatching(/^shadowed-branch: branch 2/),
    code: 1,
  });
  expect(JSON.parse(pairsec("check grammar.mjs#deep --printable --json").stdout)).toMatchObject([
    { code: "unprintable" },
  ]);
});

test("ebnf and diagram", () => {
  expect(pairsec("ebnf grammar.mjs#less").stdout).toBe('start ::= "<" | "<="\n');
  expect(pairsec("diagram grammar.mjs#list").stdout).toMatch(
    /^<!doctype html>.*<title>list<.*<svg/s,
  );
  expect(JSON.parse(pairsec("ebnf grammar.mjs#less --json").stdout)).toEqual({
    ebnf: 'start ::= "<" | "<="',
  });
});

test("--help and --version", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  expect(pairsec("--version")).toEqual({ stdout: `${version}\n`, stderr: "", code: 0 });
  expect(pairsec("parse --help")).toMatchObject({
    stdout: expect.stringMatching(/^Usage: pairsec/),
    code: 0,
  });
});

test("colours a terminal, unless NO_COLOR is set", () => {
  user.write("terminal.cjs", "process.stdout.isTTY = true;");
  const output = (NO_COLOR: string) =>
    spawnSync(process.execPath, ["-r", "./terminal.cjs", program, "check", "grammar.mjs#less"], {
      cwd: user.folder,
      env: { ...process.env, TERM: "xterm", NO_COLOR },
      encoding: "utf8",
    }).stdout;
  expect(output("")).toMatch(/^.\[33mshadowed-branch/);
  expect(output("1")).toMatch(/^shadowed-branch/);
});

test.each([
  ["", "Missing command"],
  ["prase grammar.mjs", "did you mean parse?"],
  ["parse", "Missing module"],
  ["check grammar.mjs extra", "Unexpected argument 'extra'"],
  ["ebnf grammar.mjs --labels", "--labels does not apply to ebnf"],
  ["parse grammar.mjs#list --max-depth x", "takes a whole number"],
  ["parse grammar.mjs#list --encoding x", "Unknown encoding"],
  ["parse absent.ts", "cannot read absent.ts"],
  ["parse grammar.mjs#list absent.txt", "cannot read absent.txt: no such file"],
  [
    "parse grammar.mjs#lsit",
    'no export "lsit"\nIts parsers: deep, less, list, record, sum, text, thrower, word\nIts exports that are not parsers: version',
  ],
  ["parse grammar.mjs#version", "is not a parser"],
  ["parse grammar.mjs", "several parsers"],
  ["parse grammar.mjs#word", "reads a lexer's tokens"],
  ["parse grammar.mjs#sum", 'bad grammar: in rule "sum": left recursion'],
  ["parse grammar.mjs#thrower", "threw an error: no \\u001b way (grammar.mjs:11)"],
  ["parse broken.ts", "broken.ts:2"],
])("`pairsec %s` exits with 2", (line, message) => {
  user.write("broken.ts", "\nexport const = 1;");
  expect(pairsec(line)).toEqual({ stdout: "", stderr: expect.stringContaining(message), code: 2 });
});

test("only the command imports the loader", () => {
  const dist = join(user.folder, "node_modules/pairsec/dist");
  const files = readdirSync(dist, { recursive: true, encoding: "utf8" }).filter((file) =>
    /\.c?js$/.test(file),
  );
  expect(files.filter((file) => readFileSync(join(dist, file), "utf8").includes("jiti"))).toEqual([
    join("cli", "load.js"),
  ]);
});
