import { defineConfig } from "vitest/config";

// Paths are from the folder that vitest is started in: a package, or the root for all of them.
export default defineConfig({
  root: process.cwd(),
  test: {
    include: ["**/*.test.ts"],
    // No test measures time: these limits only end a hang, even on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    typecheck: {
      enabled: true,
      tsconfig: "tsconfig.types.json",
      include: ["**/*.test-d.ts"],
      // Each package's `typecheck` reports errors outside the type tests.
      ignoreSourceErrors: true,
    },
  },
});
