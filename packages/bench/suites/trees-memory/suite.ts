import { type ColdSuite, type Contestant, flat } from "../../src/suite.ts";
import type { Documents } from "../trees/documents.ts";
import { suite as trees } from "../trees/suite.ts";

/** So many trees are kept at once that the code which the engine makes meanwhile counts for little. */
const COPIES = 8;

function contestant(name: string): Contestant<Documents> {
  return async (documents) => {
    const { run, check } = await trees.contestants[name](documents);
    run();
    return {
      run: () => Array.from({ length: COPIES }, run),
      check: ([first]: unknown[]) => check?.(first),
    };
  };
}

/** What a syntax tree holds, beside its text. */
export const suite: ColdSuite<Documents> = {
  method: "cold",
  measures: ["kept"],
  processes: 1,
  units: ({ texts }) => COPIES * texts.reduce((sum, { length }) => sum + length, 0),
  inputs: {
    ...trees.inputs,
    digits: () => ({ language: "json", texts: [flat(`[${"1,".repeat(250_000)}1]`)] }),
  },
  expected: () => undefined,
  contestants: { compiled: contestant("compiled"), lezer: contestant("lezer") },
  targets: [
    { of: "compiled", measure: "kept", eachAtMost: 8 },
    { of: "compiled", to: "lezer", measure: "kept" },
  ],
};
