import {
  alt,
  cut,
  literal,
  not,
  type Parser,
  preceded,
  type Rejection,
  regex,
  reject,
  rule,
  seq,
  spanned,
  struct,
  succeed,
} from "@pairsec/core";
import type { Place } from "../readers/reader.ts";
import { complaint } from "../words/complaint.ts";
import { show, suggester } from "../words/messages.ts";
import { fold } from "../words/names.ts";
import { gap, wordEnd } from "../words/space.ts";
import type { Slot } from "./declaration.ts";
import type { Given } from "./links.ts";

/** How all the words of a set are read. */
export type Style = Omit<Place, "name">;

/** What follows the first dash of a flag, or of `--`. Not `-5`, `-`, `->` or `---`. */
const AFTER_DASH: RegExp = /-?\p{L}|-[\p{N}_]|-(?![^\s\x85])/u;

export function looksLikeFlag(typed: string): boolean {
  return typed[0] === "-" && AFTER_DASH.exec(typed.slice(1, 4))?.index === 0;
}

/** Phones and word processors turn two dashes into one of these. */
const LONG_DASH: RegExp = /[–—]/;

// Punctuation is matched with regexes, which completion does not offer.
const equals: Parser<string> = /* @__PURE__ */ ((): Parser<string> => regex(/=/).printAs("="))();

/** The `--` that ends the flags. */
export const dashes: Parser<undefined> = /* @__PURE__ */ ((): Parser<undefined> =>
  preceded(regex(/--/).printAs("--"), wordEnd))();

const dashed: Parser<unknown> = /* @__PURE__ */ seq(
  "-",
  /* @__PURE__ */ rule("flag name", () => AFTER_DASH),
);

/** Matches, without consuming, unless the next word is `--` or a flag, known or not. */
export function notFlag(flags: readonly Slot[], { ignoreCase }: Style): Parser<undefined> {
  const known = flags.map(({ key }) => seq(literal(key, { ignoreCase }), alt("=", wordEnd)));
  return not(known.length ? alt(dashed, seq(LONG_DASH, alt(...known))) : dashed);
}

/** One of `flags`, with its value. Once its name has matched, a failure is final. */
export function anyFlag(flags: readonly Slot[], style: Style): Parser<Given> {
  const guard = notFlag(flags, style);
  const branches = flags.map(({ key, name, short, shape, reader, index }: Slot): Parser<Given> => {
    const { ignoreCase } = style;
    const spellings = alt(
      literal(name, { ignoreCase }).as(undefined),
      preceded(LONG_DASH, literal(key, { ignoreCase })).as(undefined),
      ...(short ? [literal(`-${short}`).as(undefined)] : []),
    );
    const value = reader.at({ ...style, name }).label(key);
    const absent = complaint(() =>
      reject(`missing value for ${name}: expected ${reader.expected}`),
    );
    const attached = preceded(equals, cut(alt(value, absent)));
    const apart = preceded(seq(wordEnd, gap), cut(alt(preceded(guard, value), absent)));
    return struct({
      at: succeed(index),
      name: spanned(spellings),
      value: shape === "switch" ? alt(wordEnd.as(true), attached) : alt(attached, apart),
    });
  });
  return alt(...branches);
}

/** Makes the function that rejects a word that looks like a flag, and is none of `flags`. */
export function unknownFlag(flags: readonly Slot[]): (typed: string, start: number) => Rejection {
  const nearest = suggester(flags.map(({ name }) => name));
  return (typed: string, start: number): Rejection => {
    const [name] = typed.split("=", 1);
    const end = start + name.length;
    const alike = flags.find(({ key }) => name.startsWith("--") && letters(key) === letters(name));
    const near = alike ? [alike.name] : nearest(name);
    const suggestions = near.length ? near : separated(name, flags);
    return reject(`unknown flag ${show(name)}`, { end, suggestions });
  };
}

/** The same for `dryRun`, `dry-run` and `dry_run`. */
function letters(name: string): string {
  return fold(name).replace(/[-_]/g, "");
}

/** A longer word is not short flags run together, and is not quoted back in a suggestion. */
const LONGEST_CLUSTER = 32;

/** How to write short flags that are run together as in a shell: `-a -n 5` for `-an5`. */
function separated(typed: string, flags: readonly Slot[]): string[] {
  if (typed.length > LONGEST_CLUSTER) return [];
  const words: string[] = [];
  const chars = [...typed.slice(1)];
  for (const [index, char] of chars.entries()) {
    const flag = flags.find(({ short }) => short === char);
    if (!flag) return [];
    words.push(`-${char}`);
    const value = chars.slice(index + 1).join("");
    if (flag.shape === "switch" || !value) continue;
    // Letters after a flag that takes a value are more likely a misspelt name than that value.
    return /^[+-]?[\d.]+$/.test(value) ? [[...words, value].join(" ")] : [];
  }
  return words.length > 1 ? [words.join(" ")] : [];
}
