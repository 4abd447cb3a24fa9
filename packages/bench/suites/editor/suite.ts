import assert from "node:assert/strict";
import { findBrowser, launch, pageRunning } from "@pairsec/testing/browser";
import { scriptOf } from "@pairsec/tooling/bundle";
import { type MedianSuite, NotInstalled, type Trial } from "../../src/suite.ts";
import { editsIn, inputs, type Typing } from "../keystrokes/typing.ts";
import type * as Page from "./page.ts";

declare const page: typeof Page;

const CASES = [
  "json middle",
  "json flat list",
  "json no closer",
  "python middle",
  "python open string",
];

async function inChromium(side: Page.Side, typing: Typing): Promise<Trial> {
  // The tests of the suites run before any build, and the benchmarks after one.
  const script = await scriptOf("packages/bench/suites/editor/page.ts", {
    fromSource: Boolean(process.env.VITEST),
  });
  const browser = await launch(findBrowser() as string);
  const tab = await pageRunning(browser, script);
  const text = typing.text(1);
  await tab.evaluate((args) => page.open(...args), [side, typing.language, text] as const);
  const edits = editsIn(text, typing);
  let count = 0;
  const run = (): Promise<Page.Keystroke> =>
    tab.evaluate((edit) => page.press(edit), edits[count++ % edits.length]);
  return {
    run,
    check: ({ isShown }: Page.Keystroke) => assert(isShown),
    timed: async () => (await run()).time,
    close: () => browser.close(),
  };
}

function typingFor(name: string): Typing {
  if (!findBrowser()) throw new NotInstalled("install Chromium, or set PAIRSEC_BROWSER");
  const typing = inputs[name]();
  // No editor draws a line of 1 MB, so each item of the list gets its own.
  const inLines = (size: number): string => typing.text(size).replaceAll(",", "\n,");
  return name === "json flat list" ? { ...typing, text: inLines } : typing;
}

/** One keystroke in 1 MB, in CodeMirror. */
export const suite: MedianSuite<Typing> = {
  method: "median",
  inputs: Object.fromEntries(CASES.map((name) => [name, () => typingFor(name)])),
  expected: () => undefined,
  contestants: {
    compiled: (typing) => inChromium("compiled", typing),
    interpreted: (typing) => inChromium("interpreted", typing),
    lezer: (typing) => inChromium("lezer", typing),
  },
  targets: [
    { of: "compiled", to: "lezer", measure: "time" },
    { of: "interpreted", to: "lezer", measure: "time" },
  ],
};
