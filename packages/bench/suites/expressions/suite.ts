import { megabytes, parsing, type Suite } from "../../src/suite.ts";
import { inputs } from "./inputs.ts";
import { parse as reference } from "./reference.ts";

export const suite: Suite<string> = {
  inputs,
  fromFile: (bytes) => bytes.toString(),
  size: megabytes,
  unit: "MB",
  expected: reference,
  contestants: {
    compiled: async (text) => {
      const { compile } = await import("pairsec/compile");
      const parser = compile((await import("./grammar.ts")).formulas);
      return { run: () => parser.parseOrThrow(text) };
    },
    interpreted: async (text) => {
      const { formulas } = await import("./grammar.ts");
      return { run: () => formulas.parseOrThrow(text) };
    },
    chevrotain: parsing(() => import("./chevrotain.ts")),
    "typescript-parsec": parsing(() => import("./typescript-parsec.ts")),
  },
  targets: [
    { of: "compiled", to: "chevrotain", atLeast: 3 },
    { of: "compiled", to: "typescript-parsec", atLeast: 10 },
    { of: "interpreted", to: "chevrotain" },
  ],
};
