// What is said of a flag that could not be read.
import {
  alt,
  cut,
  eof,
  not,
  optional,
  type Parser,
  preceded,
  type Rejection,
  regex,
  reject,
  seq,
  spanned,
} from "@pairsec/core";
import { deadEnd, decline } from "../words/complaint.ts";
import { missingValue, show, suggester } from "../words/messages.ts";
import { fold } from "../words/names.ts";
import { gap, wordRest } from "../words/space.ts";
import { standsAlone } from "./declaration.ts";
import type { Flag } from "./flags.ts";

/** Consumes nothing, and yields for each of `flags` whether the line has had it. */
export function givenAmong(flags: readonly Flag[]): Parser<boolean[]> {
  return seq(...flags.map(({ given }) => given.value));
}

/** A long name, or one short one. */
const ANY_NAME: RegExp = /(?:--|[–—])[^\s\x85=]+|-?\p{L}/u;

/** A longer word is not quoted back in a suggestion. */
const LONGEST_QUOTED = 64;

/** Never matches. If one of `flags` is next, it says why that was not read, and the failure is final. */
export function misuse(flags: readonly Flag[]): Parser<never> {
  const places = optional(alt(...flags.map(({ named }, place) => seq(named, eof).as(place))));
  const placeOf = (typed: string): number => {
    const result = places.parsePrefix(typed);
    return (result.ok ? result.value : undefined) ?? -1;
  };
  const known = regex(ANY_NAME).filter((typed) => placeOf(typed) >= 0);
  const parts = seq(givenAmong(flags), spanned(ANY_NAME), preceded(gap, spanned(wordRest)));
  const refusal = parts.tryMap<never>(([given, flag, next]): Rejection => {
    const place = placeOf(flag.value);
    const { field, value } = flags[place];
    if (given[place]) return reject(`repeated flag ${field.name}`, flag);
    if (standsAlone(field)) return reject(`${field.negation ?? field.name} takes no value`, next);
    // What follows looks like a flag. If it could be the value, `=` would make it that.
    const isValue = next.value.length <= LONGEST_QUOTED && value.parse(next.value).ok;
    if (!isValue || !/^-(?!-$)/.test(next.value)) return reject(missingValue(field), next);
    const suggestions = [`${flag.value}=${next.value}`];
    return reject(missingValue(field), { start: flag.start, suggestions });
  }, decline);
  return deadEnd(preceded(not(not(known)), cut(refusal)));
}

/** Makes the function that rejects a word that looks like a flag. It suggests only those not `given`. */
export function unknownFlag(
  flags: readonly Flag[],
): (typed: string, start: number, given: readonly boolean[]) => Rejection {
  const names = flags.map(({ field }) => field.name);
  const negations = flags.flatMap(({ field }) => field.negation ?? []);
  const [nearest, nearestNegation] = [names, negations].map(suggester);
  return (typed: string, start: number, given: readonly boolean[]): Rejection => {
    const [name] = typed.split("=", 1);
    const alike = [...names, ...negations].filter(
      (known) => name.startsWith("--") && letters(known) === letters(name),
    );
    const near = [alike, nearest(name), nearestNegation(name)].find(({ length }) => length) ?? [];
    const spent = flags.flatMap(({ field }, at) => (given[at] ? [field.name, field.negation] : []));
    const suggestions = near.filter((known) => !spent.includes(known));
    return reject(`unknown flag ${show(name)}`, { end: start + name.length, suggestions });
  };
}

/** The same for `dryRun`, `dry-run` and `dry_run`. */
function letters(name: string): string {
  return fold(name).replace(/[-_]/g, "");
}
