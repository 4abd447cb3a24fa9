// Builds and serves the playground, and opens it in the machine's own Chromium.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { launch } from "@pairsec/testing/browser";
import type { Browser } from "playwright-core";
import { build, type InlineConfig, preview } from "vite";

export interface Playground {
  readonly url: string;
  readonly browser: Browser;
  close(): Promise<void>;
}

export async function openPlayground(executablePath: string): Promise<Playground> {
  const browser = await launch(executablePath);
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
