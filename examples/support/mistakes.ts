import { edited, type Random } from "@pairsec/testing";
import type { Edit } from "pairsec/syntax";

/**
 * `text` with one token deleted, inserted or replaced. `tokens` finds its tokens and comments, and
 * captures only the comments. A new token is one of its own.
 */
export function withMistake(text: string, tokens: RegExp, random: Random): string {
  const all = [...text.matchAll(tokens)].filter(([, comment]) => comment === undefined);
  const { index, 0: token } = random.pick(all);
  const [other] = random.pick(all);
  return edited(text, [mistakeAt(text, index, token, other, random)]);
}

/** The edit that deletes the `token` at `start`, puts an `other` before it, or puts that in its place. */
export function mistakeAt(
  text: string,
  start: number,
  token: string,
  other: string,
  random: Random,
): Edit {
  // Python minds where a line begins, so nothing goes before a token's own place.
  const replacement = random.pick(["", `${other} ${token} `, `${other} `]);
  const gap = /[^\s]/.test(text[start - 1] ?? "") ? " " : "";
  return { start, end: start + token.length, text: gap + replacement };
}
