import { type First, type FirstOf, firstSets } from "../analysis/first.ts";
import type { Node } from "../graph/node.ts";
import { matchRegex } from "../regex/match.ts";
import { bit, hasUnit } from "../sets/units.ts";

/** Every ASCII character, and a letter that stands for the rest. */
const SAMPLES: string = /* @__PURE__ */ String.fromCharCode(...new Array(128).keys(), 0xe9);

/** First sets in which a regex that some samples match is taken to begin with one of those. */
const likelyFirstOf: FirstOf = /* @__PURE__ */ firstSets((node: Node): First | undefined => {
  if (node.kind !== "regex" || matchRegex(node.pattern, "", 0) === 0) return undefined;
  const matches = [...SAMPLES].filter((sample) => matchRegex(node.pattern, sample, 0) > 0);
  const units = matches.reduce((all, sample) => all | bit(sample.charCodeAt(0)), 0n);
  return units ? { units } : undefined;
});

/** Where nothing is known of a beginning: a letter, a digit, and two marks that few words take. */
const USUAL: readonly string[] = ["a", "0", "(", ";"];

/** Characters that a match of `node` is likely to begin with. They stand for a text not yet typed. */
export function openingsOf(node: Node): readonly string[] {
  const { units } = likelyFirstOf(node);
  const openings = [...SAMPLES].filter((sample) => hasUnit(units, sample.charCodeAt(0)));
  return openings.length > 0 && openings.length < SAMPLES.length ? openings : USUAL;
}
