import leven from "leven";

/** A word of any script, with the punctuation or space before it. */
export const WORDS = /[^\p{L}\p{M}\p{N}_]*[\p{L}\p{M}\p{N}_]+/gu;

/** Longer literals are not words that people misspell; the bound keeps each comparison short. */
export const LONGEST = 64;

/** The literals, three at most and nearest first, that the line from `start` on nearly spells. */
export function suggest(literals: Iterable<string>, text: string, start: number): string[] {
  const typedWords =
    text
      .slice(start, start + LONGEST)
      .split(/[\r\n]/)[0]
      .match(WORDS) ?? [];
  const near: [distance: number, literal: string][] = [];
  for (const literal of literals) {
    const words = literal.match(WORDS) ?? [];
    const typed = typedWords.slice(0, words.length).join("");
    const wanted = words.join("");
    if (typed === wanted || Math.abs(typed.length - wanted.length) > 2) continue;
    const distance = slips(typed.toLowerCase(), wanted.toLowerCase());
    // One slip for every three characters, and two at most.
    if (distance * 3 <= Math.min(wanted.length, 6)) near.push([distance, literal]);
  }
  near.sort((a, b) => a[0] - b[0]);
  return near.slice(0, 3).map(([, literal]) => literal);
}

/** The edit distance, with a swap of two letters counted as one slip. */
function slips(a: string, b: string): number {
  const distance = leven(a, b);
  return distance === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : distance;
}
