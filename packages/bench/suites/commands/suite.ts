import assert from "node:assert/strict";
import type { Contestant, Suite } from "../../src/suite.ts";
import {
  inCyrillic,
  type Language,
  language,
  largeLanguage,
  type Session,
  sessionOf,
} from "./language.ts";

type Parse = (line: string) => unknown;

const LINES = 5000;

function reading(load: () => Promise<{ parse: Parse }>): Contestant<Session> {
  return async ({ lines }) => {
    const { parse } = await load();
    return { run: () => lines.map((line) => parse(line)) };
  };
}

async function pairsec(shapes: Language, isCompiled: boolean): Promise<{ parse: Parse }> {
  const set = (await import("./pairsec.ts")).setOf(shapes);
  const parser = isCompiled ? (await import("pairsec/compile")).compile(set) : set;
  return { parse: (line) => parser.parseOrThrow(line) };
}

function withOwnLines(shapes: () => Language): Contestant<Session> {
  return async () => {
    const session = sessionOf(shapes(), LINES);
    const { run } = await reading(() => pairsec(shapes(), true))(session);
    return { run, check: (result) => assert.deepEqual(result, session.commands) };
  };
}

export const suite: Suite<Session> = {
  inputs: { console: () => sessionOf(language, LINES) },
  size: ({ lines }) => lines.length / 1000,
  unit: "k lines",
  expected: ({ commands }) => commands,
  contestants: {
    compiled: reading(() => pairsec(language, true)),
    interpreted: reading(() => pairsec(language, false)),
    brigadier: reading(() => import("./brigadier.ts")),
    lexure: reading(() => import("./lexure.ts")),
    "hand-written": reading(() => import("./hand-written.ts")),
    // The same lines, with 980 other commands declared.
    "1000-declared": reading(() => pairsec(largeLanguage(), true)),
    // Lines of the same shapes, spread evenly over all 1,000.
    "1000-used": withOwnLines(largeLanguage),
    cyrillic: withOwnLines(() => inCyrillic(language)),
    "1000-cyrillic": withOwnLines(() => inCyrillic(largeLanguage())),
  },
  targets: [
    { of: "compiled", to: ["brigadier", "lexure"], atLeast: 2 },
    { of: "compiled", to: "hand-written" },
    { of: "interpreted", to: "brigadier", atLeast: 1.5 },
    { of: "compiled", to: "1000-declared", atMost: 2 },
    { of: "compiled", to: "1000-used", atMost: 2 },
    { of: "compiled", to: "cyrillic", atMost: 1.5 },
    { of: "1000-used", to: "1000-cyrillic", atMost: 1.5 },
  ],
};
