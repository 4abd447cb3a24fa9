import { compile } from "pairsec/compile";
import type { GrowingTrial, GrowthSuite, SizedTrial } from "../../src/suite.ts";
import { grammars, type Huge } from "./grammars.ts";

/** Twice the cost for each node. A cost that grew with the square of the graph would give 100. */
const MOST_GROWTH = 20;

function contestant(isCompiled: boolean): (huge: Huge) => Promise<GrowingTrial> {
  return async (huge) => {
    const trial = (size: number): SizedTrial => {
      const text = huge.text(size);
      const run = (): unknown => {
        const grammar = huge.build(size);
        const parser = isCompiled ? compile(grammar) : grammar;
        // A failure prepares the graph again, to explain itself.
        const failure = parser.parse(`${text}?`);
        return {
          // `compile` gives back a grammar that it cannot write out.
          isOnItsEngine: parser !== grammar || !isCompiled,
          accepts: parser.parse(text).ok,
          error: !failure.ok && failure.errors[0].found,
        };
      };
      return { run, bytes: text.length };
    };
    return { ...trial(huge.size), tenth: trial(huge.size / 10) };
  };
}

/** Builds a grammar, and takes it to its first result and its first error. */
export const suite: GrowthSuite<Huge> = {
  method: "growth",
  // Or else the engine would remember the generated code from the run before.
  nodeFlags: ["--no-compilation-cache"],
  inputs: Object.fromEntries(Object.entries(grammars).map(([name, huge]) => [name, () => huge])),
  expected: () => ({ isOnItsEngine: true, accepts: true, error: '"?"' }),
  contestants: { compiled: contestant(true), interpreted: contestant(false) },
  targets: ["compiled", "interpreted"].flatMap((of) => [
    { of, measure: "time growth", eachAtMost: MOST_GROWTH },
    { of, measure: "heap growth", eachAtMost: MOST_GROWTH },
  ]),
};
