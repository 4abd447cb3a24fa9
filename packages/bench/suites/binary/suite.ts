import assert from "node:assert/strict";
import { type Contestant, megabytes, type Suite } from "../../src/suite.ts";
import { inputs, type Log } from "./records.ts";

function ours(isCompiled: boolean): Contestant<Log> {
  return async ({ bytes }) => {
    const { log: plain } = await import("./grammar.ts");
    const parser = isCompiled ? (await import("pairsec/compile")).compile(plain) : plain;
    return { run: () => parser.parseOrThrow(bytes) };
  };
}

/** A peer yields values of its own shape. They are converted for the check, and that is not timed. */
function peer<Native>(
  load: () => Promise<{ parse(bytes: Uint8Array): Native; toEntries(native: Native): unknown }>,
): Contestant<Log> {
  return async ({ bytes, entries }) => {
    const { parse, toEntries } = await load();
    return {
      run: () => parse(bytes),
      check: (native: Native) => assert.deepEqual(toEntries(native), entries),
    };
  };
}

function withPair(compilesBodies: boolean): Contestant<Log> {
  return peer(async () => {
    const { parserWith, toEntries } = await import("./with-pair.ts");
    return { parse: parserWith(compilesBodies), toEntries };
  });
}

export const suite: Suite<Log> = {
  inputs,
  size: ({ bytes }) => megabytes(bytes),
  unit: "MB",
  expected: ({ entries }) => entries,
  contestants: {
    compiled: ours(true),
    interpreted: ours(false),
    pair: withPair(true),
    "pair-plain-bodies": withPair(false),
    "hand-written": async ({ bytes }) => {
      const { parse } = await import("./hand-written.ts");
      return { run: () => parse(bytes) };
    },
    "binary-parser": peer(() => import("./binary-parser.ts")),
    restructure: peer(() => import("./restructure.ts")),
    "micro-packed": peer(() => import("./micro-packed.ts")),
  },
  targets: [
    { of: "compiled", to: "binary-parser", atLeast: 1.5 },
    { of: "compiled", to: "hand-written", atLeast: 0.8 },
    { of: "pair", to: "binary-parser", atLeast: 0.5 },
    { of: "pair-plain-bodies", to: "binary-parser" },
    { of: "interpreted", to: "binary-parser" },
    { of: "compiled", to: ["restructure", "micro-packed"] },
  ],
};
