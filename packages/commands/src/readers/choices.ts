import { alt, GrammarError, type Parser, type Rejection, reject } from "@pairsec/core";
import { listOf, show, suggester } from "../words/messages.ts";
import { caseRule, exactWord, fold } from "../words/names.ts";
import { isPlain, spell, word } from "../words/quotes.ts";
import { offers } from "./offers.ts";
import { mismatch, type Place, type Reader } from "./reader.ts";

export function choiceReader<S extends string>(given: readonly S[]): Reader<S> {
  if (!Array.isArray(given) || !given.length || given.some((value) => typeof value !== "string"))
    throw new GrammarError("arg.choice takes an array of at least one string");
  const values: readonly S[] = [...new Set<S>(given)];
  const expected = listOf(values);
  const nearest = suggester(values);

  const at = ({ name, ignoreCase }: Place): Parser<S> => {
    const anyCase = caseRule(values, ignoreCase);
    const read = (typed: string): S | Rejection => {
      const folded = fold(typed);
      return (
        values.find((value) => value === typed || (anyCase(value) && fold(value) === folded)) ??
        reject(`unknown choice ${show(typed)} for ${name}: expected ${expected}`, {
          suggestions: nearest(typed).map(spell),
        })
      );
    };
    const write = (value: S): string | Rejection =>
      values.includes(value) ? value : reject(`expected ${expected} for ${name}`);
    return alt(
      ...values.filter(isPlain).map((value) => exactWord(value, anyCase(value))),
      word.tryMap(read, write),
      offers(name, values),
    );
  };
  return {
    id: JSON.stringify(values),
    expected,
    at,
    shown: () => alt(...values.map(spell)),
    text: String,
  };
}

const BOOLEANS: readonly (readonly [word: string, value: boolean])[] = [
  ["true", true],
  ["false", false],
  ["yes", true],
  ["no", false],
  ["on", true],
  ["off", false],
];

export function booleanReader(): Reader<boolean> {
  const expected = "true or false";
  const at = (place: Place): Parser<boolean> => {
    const read = (typed: string): boolean | Rejection =>
      BOOLEANS.find(([name]) => name === (place.ignoreCase ? fold(typed) : typed))?.[1] ??
      mismatch(expected, place, typed);
    // Completion offers only these two; `read` knows the other spellings.
    const usual = [true, false].map((value) => exactWord(`${value}`, place.ignoreCase).as(value));
    return alt(
      ...usual,
      word.tryMap(read, () => reject(`expected ${expected} for ${place.name}`)),
    );
  };
  const shown = (): Parser<string> => alt(...BOOLEANS.map(([name]) => name));
  return { id: "boolean", expected, at, shown, text: String };
}
