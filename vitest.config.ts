import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import tsconfig from "./tsconfig.json" with { type: "json" };

const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,examples,test}/**/*.test.ts"],
    // No test measures time: these limits only end a hang, even on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 300_000,
    typecheck: {
      enabled: true,
      tsconfig: "tsconfig.types.json",
      include: ["{packages,examples}/**/*.test-d.ts"],
      // `npm run check` reports errors outside the type tests.
      ignoreSourceErrors: true,
    },
  },
});
