import { literal, type Parser, terminated } from "@pairsec/core";
import { wordEnd } from "./space.ts";

/** The same text for all the spellings of a name that differ only in letter case. */
export function fold(text: string): string {
  // By way of upper case, so that a final sigma folds as any other.
  return text.toUpperCase().toLowerCase().replaceAll("ς", "σ");
}

/** Matches `name` as a whole word, without quotes. */
export function exactWord<S extends string>(name: S, ignoreCase: boolean): Parser<S> {
  return terminated(literal(name, { ignoreCase }), wordEnd);
}

/** Tells whether one of `names` may be typed in any case. Of "m" and "M", neither may. */
export function caseRule(names: readonly string[], ignoreCase: boolean): (name: string) => boolean {
  const counts = new Map<string, number>();
  for (const name of new Set(names)) counts.set(fold(name), (counts.get(fold(name)) ?? 0) + 1);
  return (name: string): boolean => ignoreCase && counts.get(fold(name)) === 1;
}
