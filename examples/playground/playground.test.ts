import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { findBrowser, openPlayground, type Playground } from "./browser.ts";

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
  ])("the %s preset is the real file, and parses", async (preset, folder, value) => {
    await click(preset);
    await shows("#value", value);
    await shows("#status", "Parsed");
    const source = readFileSync(new URL(`../${folder}/grammar.ts`, import.meta.url), "utf8");
    const lines = await page.locator("#grammar .cm-line").allTextContents();
    // The first line may be folded, and the editor draws only what is in view.
    expect(lines.length).toBeGreaterThan(30);
    expect(source).toContain(lines.slice(1, 30).join("\n"));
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
    await shows("#value", 'name: "pairsec"');
  });

  test("keeps a grammar's names and the input as text", async () => {
    const markup = "<b id=planted>x</b>";
    await grammar(`export const a = p.rule("${markup}", () => p.alt("${markup}", "${markup}!"));`);
    await write("Input", markup);
    for (const panel of ["#value", "#printed", "#trace", "#ebnf", "#findings"])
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
