// The machine's own Chromium, for the tests and benchmarks that need a real page.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";

const NAMES = ["google-chrome", "chromium", "chromium-browser"];

/** These keep the browser from calling home. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** The program that the variable names, or else the first of `names` on the PATH. */
export function findProgram(variable: string, names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[variable] || candidates.find((file) => existsSync(file));
}

export function findBrowser(): string | undefined {
  return findProgram("PAIRSEC_BROWSER", NAMES);
}

export function launch(executablePath: string): Promise<Browser> {
  return chromium.launch({ executablePath, args: FLAGS });
}

/** Opens a blank page that has run a script. */
export async function pageRunning(browser: Browser, script: string): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1000, height: 800 } });
  await page.setContent("<!doctype html><body></body>");
  await page.addScriptTag({ content: script });
  return page;
}
