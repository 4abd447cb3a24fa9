// `languageSupport` in Chromium, with real keys.
import { findBrowser, launch, pageRunning } from "@pairsec/testing/browser";
import { scriptOf } from "@pairsec/tooling/bundle";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";

const executable = findBrowser();
if (!executable)
  process.stderr.write(
    "Skipped the tests of CodeMirror in a page: install Chromium, or set PAIRSEC_BROWSER.\n",
  );

describe.skipIf(!executable)("CodeMirror (needs Chromium)", () => {
  let [browser, script, tab] = [];
  beforeAll(async () => {
    browser = await launch(executable);
    script = await scriptOf("test/editors/page.ts", { fromSource: true });
  });
  afterAll(() => browser?.close());
  beforeEach(async () => {
    tab = await pageRunning(browser, script);
  });
  afterEach(() => tab.close());

  const texts = (selector) =>
    expect.poll(() => tab.locator(selector).allTextContents(), { timeout: 30_000 });

  test("typing in the middle of 1 MB", async () => {
    const half = Array.from(
      { length: 8000 },
      (_, n) => `function f${n}(a, b)\n  return { a + ${n}, "text", b } -- note\nend\n`,
    ).join("");
    const first = `local velocity = 1\n${half}`;
    expect(2 * half.length).toBeGreaterThan(1e6);
    await tab.evaluate(
      ([doc, anchor]) => page.open(doc, anchor),
      [`${first}\n${half}`, first.length],
    );

    await tab.keyboard.type("wh");
    await tab.getByRole("option", { name: "while" }).click();
    await tab.keyboard.type(" vel");
    await tab.getByRole("option", { name: "velocity" }).click();
    await tab.keyboard.type(" do \nprint(77.5, 'new')");
    await texts(".cm-matchingBracket").toEqual(["(", ")"]);
    await tab.keyboard.type("\nend ");
    await texts(".tok-keyword").toContain("while");
    await texts(".tok-number").toContain("77.5");
    await texts(".cm-diagnosticText").toEqual(["No diagnostics"]);

    await tab.keyboard.type("\nx = { 1 + 2 ");
    await texts(".cm-diagnosticText").toEqual([expect.stringMatching(/^expected .*\n24005:5: /s)]);
    await texts(".tok-string").toContain("'new'");
    await tab.locator(".cm-diagnosticAction", { hasText: "Insert" }).click();
    await texts(".cm-diagnosticText").toEqual(["No diagnostics"]);

    const typed = await tab.evaluate(
      ([from, rest]) => page.view.state.sliceDoc(from, page.view.state.doc.length - rest),
      [first.length, half.length],
    );
    expect(typed).toBe("while velocity do \n  print(77.5, 'new')\nend \nx = { 1 + 2} \n");
    expect(await tab.evaluate(() => page.thrown)).toEqual([]);
  });

  test("an error leads to its related place; its text stays text; and a callback that throws is logged", async () => {
    await tab.evaluate(() =>
      page.open("f(1\n", 4, {
        validate: () => [
          { start: 0, end: 1, message: "<b id=planted>own</b>", severity: "warning" },
        ],
        suggest: () => JSON.parse(""),
      }),
    );
    await texts(".cm-diagnostic-warning").toEqual(["<b id=planted>own</b>"]);
    await tab.locator(".cm-diagnosticText a", { hasText: "1:2: " }).click();
    expect(await tab.evaluate(() => page.view.state.selection.main.toJSON())).toEqual({
      anchor: 1,
      head: 2,
    });
    await tab.keyboard.type(" = tr");
    await tab.getByRole("option", { name: "true" }).waitFor();
    expect(await tab.evaluate(() => page.thrown[0])).toContain("JSON");
  });
});
