// What a flag looks like, before it is known which one it is.
import { alt, literal, not, type Parser, preceded, regex, rule, seq } from "@pairsec/core";
import type { Style } from "../readers/reader.ts";
import { SPACE, wordEnd } from "../words/space.ts";
import { type Field, standsAlone } from "./declaration.ts";

/** What follows the first dash of a flag, or of `--`. Not `-5`, `-`, `->` or `---`. */
const AFTER_DASH: RegExp = /-?\p{L}|-[\p{N}_]|-(?![^\s\x85])/u;

export function looksLikeFlag(typed: string): boolean {
  return typed[0] === "-" && AFTER_DASH.exec(typed.slice(1, 4))?.index === 0;
}

/** Phones and word processors turn two dashes into one of these. */
export const LONG_DASH: RegExp = /[–—]/;

/** A long name ends with its word, or before the `=` of its value. */
export const nameEnd: Parser<undefined> = /* @__PURE__ */ not(/[^\s\x85=]/);

// Punctuation is matched with regexes, which completion does not offer.
/** The `--` that ends the flags. */
export const dashes: Parser<undefined> = /* @__PURE__ */ ((): Parser<undefined> =>
  preceded(regex(/--/).printAs("--"), wordEnd))();

const dashed: Parser<unknown> = /* @__PURE__ */ seq(
  "-",
  /* @__PURE__ */ rule("flag name", () => AFTER_DASH),
);

/** Only short flags that are joined, as in `-av`, leave a word half read. */
const MID_WORD: RegExp = /(?<=[^\s\x85])[^\s\x85]/;

/** Matches, without consuming, unless what is next is `--` or a flag, known or not. */
export function notFlag(flags: readonly Field[], { ignoreCase }: Style): Parser<undefined> {
  if (!flags.length) return not(dashed);
  const known = alt(...flags.map(({ key }) => seq(literal(key, { ignoreCase }), nameEnd)));
  const joined = flags.some(({ short }) => short) ? [MID_WORD] : [];
  return not(alt(dashed, seq(LONG_DASH, known), ...joined));
}

/**
 * Matches, without consuming, where one of `flags` may be next: at a dash, or within short flags that are
 * joined. Such a word is judged whole at its dash, so a letter of it is never read as anything else.
 */
export function atFlag(flags: readonly Field[], { ignoreCase }: Style): Parser<undefined> {
  if (!flags.some(({ short }) => short)) return not(/[^-–—]/);
  const lettersOf = (some: readonly Field[]): string =>
    `(?:${some.flatMap(({ short }) => short ?? []).join("|") || "[]"})`;
  const switches = `-${lettersOf(flags.filter(standsAlone))}*`;
  const onlyLetters = new RegExp(`${switches}${lettersOf(flags)}(?![^${SPACE}=])`);
  const withValue = new RegExp(switches + lettersOf(flags.filter((flag) => !standsAlone(flag))));
  // `-name` is `--name` short of a dash, and not `-n ame`.
  const names = flags.flatMap(({ name, negation }) => (negation ? [name, negation] : [name]));
  const slip = alt(...names.map((name) => seq(literal(name.slice(1), { ignoreCase }), nameEnd)));
  const shortFlags = alt(onlyLetters, preceded(not(slip), withValue));
  return not(alt(/(?<=[\s\x85])[^-–—]/, seq(not(shortFlags), /-[^-\s\x85]/)));
}
