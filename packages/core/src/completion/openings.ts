import { type First, type FirstOf, firstSets } from "../analysis/first.ts";
import type { Node } from "../graph/node.ts";
import { SAMPLE_CHARACTERS, sampledUnitsOf } from "../regex/openings.ts";
import { hasUnit } from "../sets/units.ts";

/** First sets in which a regex that some samples match is taken to begin with one of those. */
const likelyFirstOf: FirstOf = /* @__PURE__ */ firstSets((node: Node): First | undefined => {
  const units = node.kind === "regex" ? sampledUnitsOf(node.pattern) : 0n;
  return units ? { units } : undefined;
});

/** Where nothing is known of a beginning: a letter, a digit, and two marks that few words take. */
const USUAL: readonly string[] = ["a", "0", "(", ";"];

/** Characters that a match of `node` is likely to begin with. They stand for a text not yet typed. */
export function openingsOf(node: Node): readonly string[] {
  const { units } = likelyFirstOf(node);
  const openings = [...SAMPLE_CHARACTERS].filter((sample) => hasUnit(units, sample.charCodeAt(0)));
  return openings.length > 0 && openings.length < SAMPLE_CHARACTERS.length ? openings : USUAL;
}
