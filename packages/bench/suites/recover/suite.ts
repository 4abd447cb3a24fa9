import type { Contestant, Suite } from "../../src/suite.ts";
import { suite as expressions } from "../expressions/suite.ts";

function contestant(name: "plain" | "recovering", isCompiled: boolean): Contestant<string> {
  return async (text) => {
    const grammar = (await import("./grammar.ts"))[name];
    const parser = isCompiled ? (await import("pairsec/compile")).compile(grammar) : grammar;
    return { run: () => parser.parseOrThrow(text) };
  };
}

/** What `recover` costs on valid input. */
export const suite: Suite<string> = {
  ...expressions,
  contestants: {
    compiled: contestant("plain", true),
    "compiled+recover": contestant("recovering", true),
    interpreted: contestant("plain", false),
    "interpreted+recover": contestant("recovering", false),
  },
  targets: [
    { of: "compiled+recover", to: "compiled", atLeast: 0.9, atMost: 1.1 },
    { of: "interpreted+recover", to: "interpreted", atLeast: 0.9, atMost: 1.1 },
  ],
};
