// `npm run playground -- [--port N]` builds the playground if it is stale, and serves it.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../packages/tooling/src/project.js";
import {
  buildSettings,
  ensureInstalled,
  librarySources,
  setUp,
} from "../packages/tooling/src/setup.js";
import { whenStale } from "../packages/tooling/src/stale.js";

const output = ".cache/playground";

await setUp(async () => {
  const { values } = parseArgs({ options: { port: { type: "string" }, host: { type: "string" } } });
  await ensureInstalled();
  const { build, preview } = await import("vite");
  const config = {
    configFile: join(root, "examples/playground/vite.config.ts"),
    build: { outDir: join(root, output), emptyOutDir: true },
  };

  await whenStale(output, [...buildSettings, ...librarySources, "examples"], () => {
    console.error("Building the playground...");
    return build({ ...config, logLevel: "warn" });
  });

  const port = values.port === undefined ? undefined : Number(values.port);
  // Only a person at a terminal wants a browser to open.
  const open = process.stdout.isTTY === true;
  const server = await preview({ ...config, preview: { port, host: values.host, open } });
  server.printUrls();
});
