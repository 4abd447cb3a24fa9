// The characters to draw from for a class, which is known only by its test.
import { CODE_POINTS } from "@pairsec/core/regex";
import type { Random } from "./random.ts";

/** Members of a class, in groups, with how often each group is drawn from. */
export interface Alphabet {
  readonly groups: readonly (readonly string[])[];
  readonly weights: readonly number[];
}

/** Letters and digits, the space, signs, line breaks and tabs, and the other controls. All else is a sixth group. */
const ASCII_GROUPS: readonly RegExp[] = [/[\da-z]/i, / /, /[!-~]/, /[\n\t]/, /./s];

/** The weight of each group. Text is mostly letters and digits, and now and then has whatever else is allowed. */
const WEIGHTS: readonly (readonly [forEachMember: number, atMost: number])[] = [
  [4, 60],
  [14, 14],
  [4, 18],
  [2, 4],
  [0.3, 1],
  [0.2, 3],
];

/** Letters, digits, marks, space and signs of several scripts, and of every length in UTF-8. */
const WIDE =
  "éÉßñøÿªµ×¿£λΩжЯאبकあア中한ǅʰ٣५½Ⅳ‿–—“”€→∑☃\u0301\u0085\u00a0\u2003\u2028\u3000\ufeff😀🎉𝒳𐐷𠮷";

/** A search of all Unicode stops at this many members. */
const MOST_FOUND = 256;

/** `source` is that of the class, if it has one. The characters that it names are tried too. */
export function alphabetOf(test: (char: string) => boolean, source: string = ""): Alphabet {
  const isMember = (char: string): boolean => {
    try {
      return test(char);
    } catch {
      // As in a parse, a test may throw for a character that its author never expected.
      return false;
    }
  };
  const groups: string[][] = ASCII_GROUPS.map(() => []);
  for (let code = 0; code < 128; code++) {
    const char = String.fromCharCode(code);
    if (isMember(char)) groups[ASCII_GROUPS.findIndex((group) => group.test(char))].push(char);
  }
  const wide = [...new Set([...WIDE, ...namedIn(source)])].filter(isMember);
  const isNarrow = groups.every((group) => !group.length) && wide.length < 8;
  const isSpeltOut = wide.length > 0 && source !== "" && !/\\p|-/i.test(source);
  groups.push(isNarrow && !isSpeltOut ? searched(isMember) : wide);
  const weights = groups.map(({ length }, at) => Math.min(length * WEIGHTS[at][0], WEIGHTS[at][1]));
  return { groups, weights };
}

function namedIn(source: string): string[] {
  const escapes = source.matchAll(
    /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{(10[\da-f]{4}|[\da-f]{1,5})\})/gi,
  );
  const escaped = Array.from(escapes, ([, byte, unit, point]) =>
    String.fromCodePoint(Number.parseInt(byte ?? unit ?? point, 16)),
  );
  return [...source, ...escaped].filter((char) => char > "\x7f" && !isHalf(char));
}

function isHalf(char: string): boolean {
  return /\p{Cs}/u.test(char);
}

/** The first members beyond ASCII. Half of a surrogate pair will do only if nothing else does. */
function searched(isMember: (char: string) => boolean): string[] {
  const found: string[] = [];
  let end = CODE_POINTS;
  for (let code = 128; code < end && found.length < MOST_FOUND; code++) {
    const char = String.fromCodePoint(code);
    if (!isMember(char)) continue;
    if (!found.length) end = Math.min(end, code + 0x1000);
    found.push(char);
  }
  const whole = found.filter((char) => !isHalf(char));
  return whole.length ? whole : found;
}

/**
 * A filter cannot be seen into, so its part is tried in several ways: with `long` words, which seldom
 * repeat; with `few` items; and with `low` digits and numbers, which most ranges hold.
 */
export type Mood = "plain" | "long" | "few" | "low";

/** What to prefer in a draw. */
export interface Taste {
  readonly mood: Mood;
  /** Characters that would end the text that is being written, as a line break ends a line. */
  readonly shunned: string;
}

/** One member, or nothing if there is none. A `low` one is among the first, as `0` and `1` are. */
export function drawFrom(alphabet: Alphabet, random: Random, { mood, shunned }: Taste): string {
  const { groups, weights } = alphabet;
  for (let tries = 0; ; tries++) {
    const isLow = mood === "low" && !tries;
    const group = groups[isLow ? weights.findIndex(Boolean) : random.weighted(weights)] ?? [""];
    const char = group[random.below(isLow ? Math.min(group.length, 3) : group.length)];
    if (!shunned.includes(char) || tries === 8) return char;
  }
}

/** Whether it has white space and no visible ASCII. */
export function isBlank({ groups: [letters, space, signs, breaks] }: Alphabet): boolean {
  return !letters.length && !signs.length && space.length + breaks.length > 0;
}
