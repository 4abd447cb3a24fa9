import { calc } from "@pairsec/examples/calc/grammar.ts";
import { csv } from "@pairsec/examples/csv/grammar.ts";
import { json } from "@pairsec/examples/json/grammar.ts";
import { outline } from "@pairsec/examples/outline/grammar.ts";
import { png } from "@pairsec/examples/png/grammar.ts";
import { questionFile, quiz } from "@pairsec/examples/quiz/grammar.ts";
import { toml } from "@pairsec/examples/toml/grammar.ts";
import { wasm } from "@pairsec/examples/wasm/grammar.ts";
import { report } from "pairsec";
import { compile } from "pairsec/compile";
import { flat, type GrowingTrial, type GrowthSuite, type SizedTrial } from "../../src/suite.ts";
import * as bytes from "./bytes.ts";
import { core } from "./core.ts";
import type { Case, Shape } from "./shape.ts";
import * as text from "./text.ts";

const USUAL_SIZE = 100_000;

const examples: [name: string, Case["grammar"], Readonly<Record<string, Shape>>][] = [
  ["json", json, text.json],
  ["toml", toml, text.toml],
  ["csv", csv, text.csv],
  ["calc", calc, text.calc],
  ["outline", outline, text.outline],
  ["quiz", quiz, text.quiz],
  ["quiz", questionFile, text.questions],
  ["png", png, bytes.png],
  ["wasm", wasm, bytes.wasm],
];

function parseAndReport(parser: Case["grammar"], input: string | Uint8Array): string {
  const result = parser.parse(input as never);
  return result.ok ? "accepted" : report(input, result.errors) && "reported";
}

function contestant(isCompiled: boolean): (input: Case) => Promise<GrowingTrial> {
  return async ({ grammar, make, size: usual = USUAL_SIZE, read = parseAndReport }) => {
    const parser = isCompiled ? compile(grammar) : grammar;
    const trial = (size: number): SizedTrial => {
      const made = make(size);
      const input = typeof made === "string" ? flat(made) : made;
      return { run: () => read(parser, input), bytes: input.length };
    };
    return { ...trial(10 * usual), tenth: trial(usual) };
  };
}

const cases: [name: string, Case][] = [
  ...examples.flatMap(([example, grammar, shapes]) =>
    Object.entries(shapes).map(([name, shape]): [string, Case] => [
      `${example} ${name}`,
      { ...shape, grammar },
    ]),
  ),
  ...Object.entries(core),
];

/** Every example's grammar, and more, on ten times the usual input. Errors are reported as well as found. */
export const suite: GrowthSuite<Case> = {
  method: "growth",
  inputs: Object.fromEntries(cases.map(([name, job]) => [name, () => job])),
  expected: ({ isValid }) => (isValid ? "accepted" : "reported"),
  contestants: { compiled: contestant(true), interpreted: contestant(false) },
  targets: ["compiled", "interpreted"].flatMap((of) => [
    { of, measure: "time growth", eachAtMost: 12 },
    { of, measure: "heap growth", eachAtMost: 12 },
  ]),
};
