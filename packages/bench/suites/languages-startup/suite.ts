import type { Parser } from "pairsec";
import type { ColdSuite, Contestant, Trial } from "../../src/suite.ts";
import { writeGenerated } from "../languages/generated.ts";
import { type Documents, penlight } from "../languages/inputs.ts";
import { checkTrees, grammarOf, parseAll } from "../languages/ours.ts";
import { luaparse } from "../languages/peers.ts";

function ours(
  documents: Documents,
  engine: (grammar: Parser<unknown>) => Promise<Parser<unknown>>,
): Trial {
  let grammar: Parser<unknown>;
  return {
    async run() {
      grammar = await grammarOf("lua");
      return parseAll(await engine(grammar), documents);
    },
    check: (trees) => checkTrees(grammar, documents, trees),
  };
}

const peer: Contestant<Documents> = async (documents) => {
  let trial: Trial;
  return {
    async run() {
      trial = await luaparse(documents);
      return trial.run();
    },
    check: (trees) => trial.check?.(trees),
  };
};

/** The time from the first import to the last tree of 400 kB of Lua. */
export const suite: ColdSuite<Documents> = {
  method: "cold",
  measures: ["time"],
  processes: 15,
  inputs: { lua: penlight },
  expected: () => undefined,
  contestants: {
    compiled: async (documents) =>
      ours(documents, async (grammar) => (await import("pairsec/compile")).compile(grammar)),
    async precompiled(documents) {
      const module = writeGenerated("lua");
      return ours(documents, async (grammar) => {
        const [{ precompiled }, generated] = await Promise.all([import("pairsec"), import(module)]);
        return precompiled(grammar, generated.default, { strict: true });
      });
    },
    interpreted: async (documents) => ours(documents, async (grammar) => grammar),
    luaparse: peer,
  },
  targets: [
    { of: "compiled", to: "luaparse", measure: "time", atMost: 1.5 },
    { of: "precompiled", to: "luaparse", measure: "time", atMost: 1.1 },
    { of: "interpreted", to: "luaparse", measure: "time" },
  ],
};
