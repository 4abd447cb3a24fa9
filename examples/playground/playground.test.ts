import { readFileSync } from "node:fs";
import { findBrowser } from "@pairsec/testing/browser";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { openPlayground, type Playground } from "./browser.ts";

const browser = findBrowser();
if (!browser)
  process.stderr.write(
    "Skipped the playground's tests: install Chromium, or set PAIRSEC_BROWSER.\n",
  );

describe.skipIf(!browser)("the playground (needs Chromium)", () => {
  let playground: Playground;
  let page: Page;
  let mishaps: string[];

  beforeAll(async () => {
    playground = await openPlayground(browser as string);
  });
  afterAll(() => playground?.close());

  beforeEach(async () => {
    const context = await playground.browser.newContext({
      viewport: { width: 1300, height: 1400 },
    });
    page = await context.newPage();
    mishaps = [];
    context.on("request", (request) => {
      if (!request.url().startsWith(playground.url)) mishaps.push(request.url());
    });
    page.on("pageerror", (error) => mishaps.push(error.message));
    page.on("console", (message) => {
      if (/Content Security Policy/.test(message.text())) mishaps.push(message.text());
    });
    await page.goto(playground.url);
    await shows("#status", "Parsed");
  });

  afterEach(async () => {
    await page.context().close();
    expect(mishaps).toEqual([]);
  });

  const shows = (selector: string, text: string) =>
    expect
      .poll(async () => (await page.locator(selector).allTextContents()).join("\n"), {
        timeout: 30_000,
      })
      .toContain(text);
  const click = (name: string) => page.getByRole("button", { name, exact: true }).click();
  const view = (name: string) => page.getByRole("tab", { name }).click();

  async function write(editor: "Grammar" | "Input", text: string) {
    await page.getByRole("textbox", { name: editor }).click();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  }
  const grammar = (body: string) => write("Grammar", `import * as p from "pairsec";\n${body}`);

  test("shows the value, the printed text, the trace, the diagram and the errors of JSON", async () => {
    await click("JSON");
    await write("Input", '[1,  {"a": null}]');
    await shows("#value", "[1, { a: null }]");
    await shows("#printed", '[1,{"a":null}]');
    await shows("#trace .match", 'string1:7"a"');
    await shows("#ebnf", "::=");
    await shows("#findings", "No findings");

    await view("Diagram");
    const frame = page.frameLocator("iframe");
    await frame.locator("#rule-value svg a", { hasText: "number" }).click();
    await frame.locator("#rule-number:target").waitFor();

    await write("Input", "[1, ture]");
    await shows("#errors", 'Did you mean "true"?');
    await shows("#input .cm-lintRange-error", "ture");
  });

  test.each([
    ["JSON", "json", 'name: "pairsec"'],
    ["Calculator", "calc", 'kind: "assign"'],
    ["Commands", "quiz", 'answer: "Jupiter"'],
    ["Lua", "lua", 'kind: "WhileStatement"'],
    ["GraphQL", "graphql", 'value: "Moons"'],
  ])("the %s preset is the real file, and parses", async (preset, folder, value) => {
    await click(preset);
    await shows("#value", value);
    await shows("#status", "Parsed");
    const source = readFileSync(new URL(`../${folder}/grammar.ts`, import.meta.url), "utf8");
    const lines = await page.locator("#grammar .cm-line").allTextContents();
    // The imports may be folded, and the editor draws only what is in view.
    expect(lines.length).toBeGreaterThan(30);
    expect(source).toContain(lines.slice(2, 30).join("\n"));
    await page.locator("#input :is(.tok-keyword, .tok-number)").first().waitFor();
  });

  test("completes from the grammar, in a list and at the cursor", async () => {
    await click("Commands");
    await shows("#value", "Jupiter");
    await write("Input", " ");
    await page.keyboard.type("g");
    await page.getByRole("option", { name: "goto" }).click();
    await page.keyboard.type(" 3");
    await shows("#value", '{ kind: "goto", n: 3 }');

    await write("Input", " ");
    await page.locator("#next").getByRole("button", { name: "prev" }).click();
    await shows("#value", '{ kind: "prev" }');
  });

  test("the input is in the language of the grammar, as that changes", async () => {
    await shows("#input .tok-keyword", "theme");
    await write("Input", "next\ngto 3");
    await page.locator("#input .cm-lintRange-error").hover();
    await page.locator(".cm-diagnosticAction").click();
    await shows("#status", "Parsed");

    await grammar('export const all = p.many(p.lexeme(p.alt(/[a-z]{4}/, p.keyword("3"))));');
    await shows("#input .tok-variableName", "next");
  });

  test("the tree follows the cursor, and a click on it selects", async () => {
    await click("Lua");
    await view("Tree");
    await write("Input", "x = 1\ny = f(22");
    await shows('#tree [aria-current="true"]', "raw:number22");
    await shows("#tree .missing", "missing )");
    await page.keyboard.press("ControlOrMeta+Home");
    await shows('#tree [aria-current="true"]', "name:namex");
    await page.locator("#tree .row", { hasText: "y = f(22" }).last().click();
    await shows('#tree [aria-current="true"]', "name:namey");
    expect(await page.evaluate(() => String(getSelection()))).toBe("y = f(22");
  });

  test("lives on when a keystroke makes the grammar run for ever", async () => {
    await grammar(`const slow = (n: number): number => (n ? slow(n - 1) + slow(n - 1) : 1);
      export const all = p.many(p.alt(p.keyword("go"), p.regex(/./s).filter((char) => {
        do try { while (char === "!"); } catch {} while (char === "!");
        return char !== "?" || slow(99) > 0;
      })));`);
    for (const key of "!?") {
      await write("Input", "go ");
      await shows("#input .tok-keyword", "go");
      await page.keyboard.type(key);
      await shows("#fault", "Stopped after");
    }
    await write("Input", "go");
    await shows("#status", "Parsed");
  });

  describe("drafts that release 3a2bcbd wrote", () => {
    const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");
    const stored = JSON.parse(read("stored/drafts-3a2bcbd.json"));
    const draftsIn = (storage, preset) => JSON.parse(storage[`pairsec-playground/draft/${preset}`]);

    async function restore(storage) {
      await page.evaluate((all) => Object.assign(localStorage, all), storage);
      await page.reload();
    }

    /** Makes an edit and takes it back, so that the draft is saved as it was opened. */
    async function resaved(preset) {
      await page.getByRole("textbox", { name: "Input" }).press("Space");
      await page.keyboard.press("Backspace");
      return draftsIn(await page.evaluate(() => ({ ...localStorage })), preset);
    }

    test("open whole and run, each beside the files that it was written with", async () => {
      const storage = stored["each preset"];
      await restore(storage);
      await page.locator("#printed", { hasText: "jump 7" }).waitFor();
      expect(await resaved("Commands")).toEqual({ ...draftsIn(storage, "Commands"), format: 2 });

      await click("JSON");
      await shows("#value", '["😀", 1]');
      expect(await resaved("JSON")).toEqual({ ...draftsIn(storage, "JSON"), format: 2 });

      await click("Calculator");
      await shows("#value", 'kind: ":show"');
      const { files, ...rest } = draftsIn(storage, "Calculator");
      const whole = {
        ...rest,
        format: 2,
        files: { "grammar.ts": read("src/released/calc-grammar.txt"), ...files },
      };
      expect(await resaved("Calculator")).toEqual(whole);
      await page.reload();
      expect(await resaved("Calculator")).toEqual(whole);
    });

    test("run with an edited grammar that imports a file which was not edited", async () => {
      await restore(stored["the calculator's grammar"]);
      await shows("#value", "42");
      await shows("#input .tok-number", "42");
      expect(await page.locator("#export").inputValue()).toBe("list");
    });
  });

  test("lists findings as the grammar changes", async () => {
    await grammar('export const less = p.alt("<", "<=");');
    await shows("#findings", 'branch 2 ("<=") can never be chosen');
  });

  test("takes hex for a byte parser", async () => {
    await write("Grammar", 'export { u16be } from "pairsec/binary";');
    await write("Input", "01 02");
    await shows("#value", "258");
    await shows("#printed", "01 02");
  });

  test("lives on after every kind of bad grammar", async () => {
    for (const [body, message] of [
      ["export const broken = (;", "Syntax error in grammar.ts, line 2"],
      ["for (;;) {}", "Stopped after"],
      ["export const stuck = p.rest.map(() => { for (;;) {} });", "Stopped after"],
      ['export const sum = p.rule("sum", () => p.seq(sum, "+"));', "left recursion"],
      ['export * from "lodash";', 'Cannot import "lodash"'],
      ["export const one = 1;", "exports no parser"],
    ]) {
      await grammar(body);
      await shows("#fault", message);
      await grammar(`export const fine = p.rest.as("after ${body.length}");`);
      await shows("#value", `"after ${body.length}"`);
      expect(await page.locator("#fault").isVisible()).toBe(false);
    }
  });

  test("keeps edits over a reload, until they are reset", async () => {
    await click("Calculator");
    await grammar("export const size = p.rest.map((text) => text.length);");
    await write("Input", "12345");
    await page.reload();
    await shows("#input", "12345");
    await expect.poll(() => page.locator("#value").textContent(), { timeout: 30_000 }).toBe("5");
    await click("Reset");
    await shows("#value", 'kind: "assign"');
  });

  test("takes nothing from its address", async () => {
    const code = encodeURIComponent('export { rest } from "pairsec";');
    await page.goto(`${playground.url}?grammar=${code}&input=x#${code}`);
    await shows("#value", 'kind: "theme"');
  });

  test("keeps a grammar's names and the input as text", async () => {
    const markup = "<b id=planted>x</b>";
    await grammar(`export const a = p.rule("${markup}", () => p.alt("${markup}", "${markup}!"));`);
    await write("Input", markup);
    for (const panel of ["#value", "#tree", "#printed", "#trace", "#ebnf", "#findings"])
      await shows(panel, markup);
    await write("Input", "<b");
    for (const panel of ["#errors", "#next"]) await shows(panel, markup);
    await view("Diagram");
    await page.frameLocator("iframe").getByRole("heading", { name: markup }).waitFor();
    for (const frame of page.frames()) expect(await frame.locator("#planted").count()).toBe(0);
  });

  test("fits a phone", async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
