// Builds and serves the playground, and opens it in the machine's own Chromium.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { build, type InlineConfig, preview } from "vite";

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

/** `PAIRSEC_BROWSER`, or else the first browser on the PATH. */
export function findBrowser(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.PAIRSEC_BROWSER || candidates.find((file) => existsSync(file));
}

export interface Playground {
  readonly url: string;
  readonly browser: Browser;
  close(): Promise<void>;
}

export async function openPlayground(executablePath: string): Promise<Playground> {
  const browser = await chromium.launch({ executablePath, args: FLAGS });
  const outDir = mkdtempSync(join(tmpdir(), "pairsec-playground-"));
  const config: InlineConfig = {
    configFile: fileURLToPath(new URL("vite.config.ts", import.meta.url)),
    logLevel: "error",
    build: { outDir, emptyOutDir: true },
    preview: { host: "127.0.0.1", port: 0 },
  };
  await build(config);
  const server = await preview(config);
  return {
    url: server.resolvedUrls?.local[0] as string,
    browser,
    async close(): Promise<void> {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}
