import { seeded } from "@pairsec/testing/random";
import { parseTree } from "pairsec/syntax";
import { flat, type GrowthSuite, type SizedTrial } from "../../src/suite.ts";
import { run } from "../growth/shape.ts";
import { type Language, oursFor } from "../trees/documents.ts";

interface Hopeless {
  readonly language: Language;
  readonly make: (size: number) => string;
}

const SIZE = 100_000;
const MAX_ERRORS = 100;

function noise(size: number): string {
  const random = seeded(1);
  return random
    .list(size, size, () =>
      random.fraction() < 0.02 ? "\n" : String.fromCharCode(random.integer(32, 126)),
    )
    .join("");
}

const TEXTS = {
  noise,
  lua: run(
    "",
    (id) => `local function f${id}(a, b)\n  if a ~= b then return { a, "${id}" } end\nend\n`,
  ),
  openers: run("", "["),
  "open string": run('"', "a "),
};

/** Text that no few fixes can mend, and ten times as much. */
export const suite: GrowthSuite<Hopeless> = {
  method: "growth",
  inputs: Object.fromEntries(
    (["json", "python"] as const).flatMap((language) =>
      Object.entries(TEXTS).map(([name, make]) => [
        `${name} as ${language}`,
        () => ({ language, make }),
      ]),
    ),
  ),
  expected: () => true,
  contestants: {
    async compiled({ language, make }) {
      const parser = await oursFor(language, true);
      const trial = (size: number): SizedTrial => {
        const text = flat(make(size));
        const isReported = ({ length }: readonly unknown[]): boolean =>
          length > 0 && length <= MAX_ERRORS;
        return {
          run: () => isReported(parseTree(parser, text, { maxErrors: MAX_ERRORS }).errors),
          bytes: size,
        };
      };
      return { ...trial(10 * SIZE), tenth: trial(SIZE) };
    },
  },
  targets: [{ of: "compiled", measure: "time growth", eachAtMost: 12 }],
};
