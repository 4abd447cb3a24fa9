// `npm run playground -- [--port N]` builds the playground if it is stale, and serves it.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { foldersWith, root } from "./project.js";
import { buildSettings, ensureInstalled, setUp } from "./setup.js";
import { whenStale } from "./stale.js";

const output = ".cache/playground";

await setUp(async () => {
  const { values } = parseArgs({ options: { port: { type: "string" }, host: { type: "string" } } });
  await ensureInstalled();
  const { build, preview } = await import("vite");
  const config = {
    configFile: join(root, "examples/playground/vite.config.ts"),
    build: { outDir: join(root, output), emptyOutDir: true },
  };

  const sources = foldersWith("packages", "src").map((name) => `packages/${name}/src`);
  await whenStale(output, [...buildSettings, ...sources, "examples"], () => {
    console.error("Building the playground...");
    return build({ ...config, logLevel: "warn" });
  });

  const port = values.port === undefined ? undefined : Number(values.port);
  // Only a person at a terminal wants a browser to open.
  const open = process.stdout.isTTY === true;
  const server = await preview({ ...config, preview: { port, host: values.host, open } });
  server.printUrls();
});
