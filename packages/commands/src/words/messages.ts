import { alt, type Parser } from "@pairsec/core";

const MOST_SHOWN = 32;
const MOST_LISTED = 8;

/** The beginning of a user's text, in quotes, and safe to write to a terminal. */
export function show(text: string): string {
  const head = [...text.slice(0, 2 * MOST_SHOWN)].slice(0, MOST_SHOWN).join("");
  return JSON.stringify(head.length < text.length ? `${head}…` : head).replace(
    /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu,
    (char: string): string =>
      char.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

/** For instance `"a", "b" or "c"`. */
export function listOf(names: readonly string[]): string {
  const listed = names.slice(0, MOST_LISTED).map(show);
  const last = names.length > MOST_LISTED ? `${names.length - MOST_LISTED} more` : listed.pop();
  return listed.length ? `${listed.join(", ")} or ${last}` : `${last}`;
}

/** An argument or a flag, as messages know it. Only a flag's `name` differs from its `key`. */
interface Named {
  readonly name: string;
  readonly key: string;
  readonly reader: { readonly expected: string };
}

export function missingValue({ name, reader }: Named): string {
  return `missing value for ${name}: expected ${reader.expected}`;
}

export function missing({ name, key, reader }: Named): string {
  return `missing ${name === key ? "argument" : "flag"} ${name}: expected ${reader.expected}`;
}

/** A near miss is at most this much longer or shorter than the name that was meant. */
const MOST_SLIPS = 2;

/** Makes the function that gives those of `names` that a text nearly spells, nearest first. */
export function suggester(names: readonly string[]): (typed: string) => string[] {
  // The core suggests the literals that it expected where it failed. The NUL after each name makes
  // all of them fail at the start, even one that is the beginning of what was typed.
  const byLength = new Map<number, Parser<string> | undefined>();
  const longest = names.reduce((most, name) => Math.max(most, name.length), 0);
  return (typed: string): string[] => {
    const { length } = typed;
    if (length > longest + MOST_SLIPS) return [];
    if (!byLength.has(length)) {
      const near = names.filter((name) => Math.abs(name.length - length) <= MOST_SLIPS);
      byLength.set(length, near.length ? alt(...near.map((name) => `${name}\0`)) : undefined);
    }
    const result = byLength.get(length)?.parse(typed);
    if (!result || result.ok) return [];
    return result.errors[0].suggestions.map((name) => name.slice(0, -1));
  };
}
