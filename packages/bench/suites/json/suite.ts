import assert from "node:assert/strict";
import type { Result } from "pairsec";
import { flat, megabytes, parsing, type Suite } from "../../src/suite.ts";
import { inputs } from "./inputs.ts";

export const suite: Suite<string> = {
  inputs,
  fromFile: (bytes) => new TextDecoder("utf-8", { fatal: true }).decode(bytes),
  corpus: "bench",
  size: megabytes,
  unit: "MB",
  expected: (text) => JSON.parse(text),
  contestants: {
    compiled: parsing(() => import("./compiled.ts")),
    "hand-written": parsing(() => import("./hand-written.ts")),
    chevrotain: parsing(() => import("./chevrotain.ts")),
    interpreted: parsing(() => import("./interpreted.ts")),
    regexes: parsing(() => import("./regexes.ts")),
    // The last character is replaced, so all the work is done before the error is met.
    "error-at-end": async (text) => {
      const { compiled } = await import("./compiled.ts");
      const end = text.trimEnd().length - 1;
      const broken = flat(`${text.slice(0, end)}\0`);
      return {
        run: () => compiled.parse(broken),
        check(result: Result<unknown>) {
          assert(!result.ok, "the error was missed");
          assert.equal(result.errors[0].start, end);
        },
      };
    },
    "typescript-parsec": parsing(() => import("./typescript-parsec.ts")),
    parsimmon: parsing(() => import("./parsimmon.ts")),
    peggy: parsing(() => import("./peggy.ts")),
    "JSON.parse": parsing(async () => JSON),
  },
  targets: [
    { of: "compiled", to: "chevrotain", atLeast: 4, eachAtLeast: 1.8 },
    { of: "compiled", to: "typescript-parsec", atLeast: 15 },
    { of: "compiled", to: "hand-written", atLeast: 1.2, eachAtLeast: 1 },
    { of: "compiled", to: "parsimmon" },
    { of: "compiled", to: "peggy" },
    { of: "compiled", to: "JSON.parse", aim: 0.5 },
    { of: "regexes", to: "chevrotain", atLeast: 3 },
    { of: "regexes", to: "hand-written", atLeast: 1 },
    { of: "interpreted", to: "chevrotain", atLeast: 2 },
    { of: "compiled", to: "error-at-end", atMost: 5 },
  ],
};
