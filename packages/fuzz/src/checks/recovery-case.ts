// Mistakes that are put into separate items are each reported once, just as each would be alone.

import { seeded } from "@pairsec/testing";
import type { Diagnostic, Result } from "pairsec";
import { compile } from "pairsec/compile";
import { documentOf, randomDialect, randomDocument } from "../grammars/lists.ts";
import { show } from "../grammars/spec.ts";
import { recoveryFault } from "./agreement.ts";
import { count, type Tally } from "./tally.ts";

const DOCUMENTS_PER_DIALECT = 20;

/** Runs the cases of one seed's dialect, and describes the first that goes wrong. */
export function checkRecovery(seed: number, tally: Tally): string | undefined {
  const random = seeded(seed);
  const dialect = randomDialect(random);
  const plain = documentOf(dialect, false);
  const interpreted = documentOf(dialect, true);
  const engines = [interpreted, compile(interpreted)];

  for (let index = 0; index < DOCUMENTS_PER_DIALECT; index++) {
    const valid = randomDocument(dialect, random);
    const rate = random.pick([0.1, 0.3, 1]);
    const places = [...valid.matchAll(/_/g)].flatMap(({ index }) =>
      random.fraction() < rate ? index : [],
    );
    const spoilt = (at: readonly number[]): string =>
      valid.replace(/_/g, (_, offset: number) => (at.includes(offset) ? "?" : "_"));
    const text = spoilt(places);
    const alone = places.flatMap((place) => errorsOf(plain.parse(spoilt([place]))));
    count(tally, `recovery: ${places.length ? "failure" : "match"}`);

    for (const parser of engines) {
      const result = parser.parse(text);
      const fault =
        (places.length ? recoveryFault(plain.parse(text), result) : undefined) ??
        (show(errorsOf(result)) !== show(alone)
          ? `alone:    ${show(alone)}\ntogether: ${show(errorsOf(result))}`
          : undefined) ??
        (result.ok || "partial" in result ? undefined : "there is no partial value");
      if (fault) return `seed ${seed}, recovery, ${show(text)}\n${show(dialect)}\n${fault}`;
    }
  }
  return undefined;
}

function errorsOf(result: Result<unknown>): readonly Diagnostic[] {
  return result.ok ? [] : result.errors;
}
