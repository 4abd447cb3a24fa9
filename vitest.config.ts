import { defineConfig } from "vitest/config";
import { sourceAliases } from "./scripts/project.js";

export default defineConfig({
  resolve: { alias: sourceAliases },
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
