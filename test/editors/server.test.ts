// The language server of the packed package, with nothing else installed.
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "@pairsec/testing/browser";
import { root } from "@pairsec/tooling/project";
import { beforeAll, describe, expect, test } from "vitest";
import { consumer } from "../consumer.ts";
import { fencesOf } from "../docs/markdown.ts";
import { at, connect, range, uri } from "./client.ts";
import { TINY } from "./tiny.ts";

const user = consumer();
const BIN = "node_modules/pairsec/dist/bin.js";

beforeAll(() => {
  user.installPacked();
  user.write("tiny.mjs", TINY);
  user.write("noisy.ts", 'console.log("loading"); export { program } from "./tiny.mjs";');
  for (const name of ["lua", "graphql"])
    cpSync(join(root, "examples", name), join(user.folder, name), { recursive: true });
});

async function started(options = "{}", capabilities = {}) {
  const program = `import { serve } from "pairsec/lsp"; import { program } from "./tiny.mjs"; serve(program, ${options});`;
  const client = connect(user.folder, [
    "--disallow-code-generation-from-strings",
    "--input-type=module",
    "--eval",
    program,
  ]);
  return { ...client, capabilities: await client.initialize(capabilities) };
}

/** Each as `line:column text type`. */
function tokensOf({ data }, { semanticTokensProvider }, text) {
  const lines = text.split(/\r\n|\r|\n/);
  let [line, column] = [0, 0];
  return Array.from({ length: data.length / 5 }, (_, index) => {
    const [down, across, length, type] = data.slice(5 * index);
    [line, column] = [line + down, down ? across : column + across];
    expect(column + length).toBeLessThanOrEqual(lines[line].length);
    return `${line}:${column} ${lines[line].slice(column, column + length)} ${semanticTokensProvider.legend.tokenTypes[type]}`;
  });
}

test.each(["\n", "\r\n", "\r"])(
  "positions are right under emoji and the line break %j",
  async (eol) => {
    const { open, change, ask, capabilities } = await started();
    const text = ["(* 😀", "", '😀 *) let a = "😀" + [1', "let b = a"].join(eol);
    const [error, ...others] = await open(text);
    expect(others).toEqual([]);
    expect(error).toMatchObject({
      range: range(3, 0, 3),
      severity: 1,
      relatedInformation: [{ location: { uri, range: range(2, 21, 22) } }],
    });
    expect(tokensOf(await ask("semanticTokens/full"), capabilities, text)).toEqual([
      "0:0 (* 😀 comment",
      "2:0 😀 *) comment",
      "2:6 let keyword",
      "2:10 a variable",
      "2:12 = operator",
      '2:14 "😀" string',
      "2:19 + operator",
      "2:21 [ bracket",
      "2:22 1 number",
      "3:0 let keyword",
      "3:4 b variable",
      "3:6 = operator",
      "3:8 a variable",
    ]);
    expect(
      tokensOf(await ask("semanticTokens/range", { range: range(3, 4, 6) }), capabilities, text),
    ).toEqual(["3:4 b variable"]);

    const [action] = await ask("codeAction", {
      range: error.range,
      context: { diagnostics: [error] },
    });
    expect(action).toMatchObject({
      title: 'Insert "]" at 3:24',
      kind: "quickfix",
      diagnostics: [error],
    });
    const [{ range: place, newText }] = action.edit.changes[uri];
    expect(await change({ range: place, text: newText })).toEqual([]);
    // Each change counts from the text that the last one left.
    expect(
      await change(
        { range: range(0, 0, 0), text: eol },
        { range: range(3, 15, 17), text: '" 7 "' },
      ),
    ).toMatchObject([{ range: range(3, 17, 18) }]);
    expect(await change({ text: "let a = 1" })).toEqual([]);
  },
);

test("only the fixes that were asked for are given", async () => {
  const { open, ask } = await started();
  expect(await open("let a 1\nlet b = 2\nlet c = 3\nlet d 4")).toHaveLength(2);
  const titles = async (line, only?) =>
    (await ask("codeAction", { range: range(line, 0, 7), context: { diagnostics: [], only } })).map(
      ({ title }) => title,
    );
  expect([await titles(0), await titles(1), await titles(3, ["refactor"])]).toEqual([
    ['Insert "="'],
    [],
    [],
  ]);
});

test("it completes keywords and names after an error, and a keyword that begins with a mark", async () => {
  const { open, ask, capabilities } = await started();
  await open('let = 1\nlet length = "😀" + le\n$\nlet a = 1 +');
  expect(await ask("completion", { position: at(1, 22) })).toMatchObject([
    { label: "length", kind: 6, textEdit: { range: range(1, 20, 22), newText: "length" } },
  ]);
  expect(capabilities.completionProvider.triggerCharacters).toEqual(["$"]);
  const context = { triggerKind: 2, triggerCharacter: "$" };
  expect(await ask("completion", { position: at(2, 1), context })).toMatchObject([
    { label: "$stop", kind: 14 },
  ]);
});

const NESTED =
  "fun outer\n  let a = [\n    1 + bc,\n  ]\n  fun inner\n  end\nend\n(* x\ny *)\nlet top = 1";

test("folds are by lines or by characters, as the client takes them", async () => {
  const byLines = await started("{}", { foldingRange: { lineFoldingOnly: true } });
  await byLines.open(NESTED);
  expect(await byLines.ask("foldingRange")).toEqual([
    { startLine: 0, endLine: 5 },
    { startLine: 1, endLine: 2 },
    { startLine: 7, endLine: 8, kind: "comment" },
  ]);
  const exact = await started();
  await exact.open(NESTED);
  expect((await exact.ask("foldingRange"))[1]).toEqual({
    startLine: 1,
    startCharacter: 11,
    endLine: 3,
    endCharacter: 2,
  });
});

test("a selection grows by nodes and by pairs", async () => {
  const { open, ask } = await started();
  await open("let a = [1 + bc, 2] let b = 1");
  const chains = (await ask("selectionRange", { positions: [at(0, 15), at(9, 9)] })).map(
    (selection) => {
      const chain = [];
      for (let one = selection; one; one = one.parent)
        chain.push(`${one.range.start.character}-${one.range.end.character}`);
      return chain.join(" ");
    },
  );
  expect(chains).toEqual(["13-15 9-15 9-18 8-19 0-19 0-29", "28-29 20-29 0-29"]);
});

const namesOf = (symbols) =>
  symbols.map(({ name, children }) => (children.length ? { [name]: namesOf(children) } : name));
const TREES = { documentSymbol: { hierarchicalDocumentSymbolSupport: true } };

describe("the outline", () => {
  test("has the declarations, or the kinds that were asked for", async () => {
    const derived = await started("{}", TREES);
    await derived.open(NESTED);
    const symbols = await derived.ask("documentSymbol");
    expect(namesOf(symbols)).toEqual([{ outer: ["inner"] }, "top"]);
    expect(symbols[0]).toMatchObject({
      kind: 12,
      range: range(0, 0, 3, 6),
      selectionRange: range(0, 4, 9),
    });

    const flat = await started('{ symbols: ["Let", "Function"] }');
    await flat.open("fun f let = 1 end");
    expect(await flat.ask("documentSymbol")).toMatchObject([
      { name: "f", location: { uri, range: range(0, 0, 17) } },
      { name: "Let", containerName: "f" },
    ]);
  });

  test.each([
    [
      "lua/grammar.ts",
      "local M = {}\nfunction M.f(a)\n  local function g() end\n  a.b = 1\nend\nprint(M.f)",
      ["M", { "M.f": ["g"] }],
    ],
    ["graphql/grammar.ts", "type A { b: C }\nquery Q { a { b } }\nenum E { F }", ["A", "Q", "E"]],
  ])("of %s", async (module, text, names) => {
    const { initialize, open, ask } = connect(user.folder, [BIN, "lsp", module]);
    await initialize(TREES);
    await open(text);
    expect(namesOf(await ask("documentSymbol"))).toEqual(names);
  });
});

test("the language's own styles, errors and completions are added", async () => {
  const { open, ask, capabilities } = await started(`{
    styles: { "Let.target": "property" },
    validate: ({ text }) => [{ start: 4, end: 99, message: text, severity: "warning", fix: [{ start: 4, end: 5, text: "b" }] }],
    suggest: (tree, offset) => [{ text: "pi", label: "at " + offset }],
  }`);
  expect(await open("let a = 1 ")).toEqual([
    { range: range(0, 4, 10), severity: 2, message: "let a = 1 " },
  ]);
  expect(tokensOf(await ask("semanticTokens/full"), capabilities, "let a = 1")[1]).toBe(
    "0:4 a property",
  );
  expect((await ask("completion", { position: at(0, 8) }))[0]).toMatchObject({
    label: "pi",
    detail: "at 8",
  });
  const actions = await ask("codeAction", { range: range(0, 4, 4), context: { diagnostics: [] } });
  expect(actions).toMatchObject([{ title: 'Replace "a" with "b"' }]);
});

test("a callback that throws or prints is logged, and the server goes on", async () => {
  const { open, change, ask, seen } = await started(`{
    validate() { console.log("chatter"); throw new Error("bad validate"); },
    suggest: async () => { throw new Error("bad suggest"); },
  }`);
  expect(await open("let a = 1 f")).toHaveLength(1);
  expect(await ask("completion", { position: at(0, 11) })).toMatchObject([{ label: "fun" }]);
  expect(await change({ text: "let a = boom" })).toMatchObject([
    { message: expect.stringContaining("the grammar threw SyntaxError") },
  ]);
  expect((await ask("semanticTokens/full")).data).toHaveLength(20);
  expect(await change({ range: range(0, 9, 12), text: "" })).toEqual([]);
  for (const message of ["bad validate", "bad suggest", "SyntaxError"])
    expect(seen.logged.join()).toContain(message);
  expect(seen.stderr).toContain("chatter");
});

describe("pairsec lsp", () => {
  test("keeps to the protocol's life cycle", async () => {
    const { connection, initialize, open, ask, seen, exited } = connect(user.folder, [
      BIN,
      "lsp",
      "noisy.ts",
      "--stdio",
      "--max-errors=1",
    ]);
    await expect(ask("foldingRange")).rejects.toMatchObject({ code: -32002 });
    expect(await initialize()).toMatchObject({
      positionEncoding: "utf-16",
      textDocumentSync: { openClose: true, change: 2 },
    });
    expect(await ask("foldingRange")).toBeNull();
    await expect(ask("hover")).rejects.toMatchObject({ code: -32601 });
    expect(await open("let a 1\nlet b = 2\nlet c = 3\nlet d 4")).toHaveLength(1);
    await connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
    expect(await connection.sendRequest("shutdown")).toBeNull();
    expect(seen.published.at(-1)).toEqual({ uri, diagnostics: [] });
    await expect(ask("foldingRange")).rejects.toMatchObject({ code: -32600 });
    await connection.sendNotification("exit");
    expect([await exited, seen.stderr]).toEqual([0, "loading\n"]);
  });

  test("exits with 1 if it was not shut down", async () => {
    const { connection, initialize, exited } = connect(user.folder, [
      BIN,
      "lsp",
      "tiny.mjs",
      `--clientProcessId=${process.pid}`,
    ]);
    await initialize();
    await connection.sendNotification("exit");
    expect(await exited).toBe(1);
  });

  test("refuses a grammar of bytes", () => {
    user.write("byte.mjs", 'export { u8 } from "pairsec/binary";');
    expect(
      spawnSync(process.execPath, [BIN, "lsp", "byte.mjs"], { cwd: user.folder, encoding: "utf8" }),
    ).toMatchObject({
      status: 2,
      stdout: "",
      stderr: "pairsec: u8 reads bytes, and only text has a syntax tree\n",
    });
  });
});

const neovim = findProgram("PAIRSEC_NEOVIM", ["nvim"]);
if (!neovim)
  process.stderr.write("Skipped the test in Neovim: install it, or set PAIRSEC_NEOVIM.\n");

test.skipIf(!neovim)("the manual's grammar and settings work in Neovim", () => {
  const fences = fencesOf(readFileSync(join(root, "docs/editors.md"), "utf8"));
  const first = (language) => fences.find(({ info }) => info === language).content;
  user.write("tiny.ts", first("ts"));
  user.write("init.lua", first("lua"));
  writeFileSync(join(user.folder, "a.tiny"), 'total = "😀" + (1\r\nprint total\r\n');
  const home = Object.fromEntries(
    ["CONFIG", "DATA", "CACHE", "STATE"].map((name) => [
      `XDG_${name}_HOME`,
      join(user.folder, "home"),
    ]),
  );
  const script = join(root, "test/editors/neovim.lua");
  const { stdout, stderr, status } = spawnSync(
    neovim,
    ["--headless", "-n", "-u", "init.lua", "a.tiny", "-S", script],
    {
      cwd: user.folder,
      env: { ...process.env, ...home },
      encoding: "utf8",
      timeout: 100_000,
    },
  );
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    error: { line: 1, column: 0, message: expect.stringContaining('found "print"') },
    completions: ["total"],
    outline: ["total"],
  });
  expect(readFileSync(join(user.folder, "a.tiny"), "utf8")).toBe(
    'total = "😀" + (1)\r\nprint total + total\r\n',
  );
});
