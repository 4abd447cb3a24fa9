import type { ColdSuite, Contestant } from "../../src/suite.ts";

const TEXT = '{"name": "caf\\u00e9", "sizes": [1, -2.5e3], "open": true, "owner": null}';

interface Start {
  /** Whether loading the library is timed too, or only what the grammar's own module does. */
  readonly withImports: boolean;
}

function contestant(
  loadLibrary: () => Promise<unknown>,
  loadGrammar: () => Promise<{ parse(text: string): unknown }>,
): Contestant<Start> {
  return async ({ withImports }) => {
    if (!withImports) await loadLibrary();
    return { run: async () => (await loadGrammar()).parse(TEXT) };
  };
}

/** The time from nothing to a first result. */
export const suite: ColdSuite<Start> = {
  method: "cold",
  measures: ["time"],
  processes: 7,
  inputs: {
    "with imports": () => ({ withImports: true }),
    "after imports": () => ({ withImports: false }),
  },
  expected: () => JSON.parse(TEXT),
  contestants: {
    compiled: contestant(
      () => Promise.all([import("pairsec"), import("pairsec/compile")]),
      () => import("../json/compiled.ts"),
    ),
    interpreted: contestant(
      () => import("pairsec"),
      () => import("../json/interpreted.ts"),
    ),
    chevrotain: contestant(
      () => import("chevrotain"),
      () => import("../json/chevrotain.ts"),
    ),
  },
  targets: [
    { of: "compiled", to: "chevrotain", measure: "time", eachAtMost: 1 },
    { of: "interpreted", to: "chevrotain", measure: "time" },
  ],
};
