import type { Random } from "@pairsec/testing";

/**
 * `text` with one token deleted, inserted or replaced. `tokens` finds its tokens and comments, and
 * captures only the comments. A new token is one of its own.
 */
export function withMistake(text: string, tokens: RegExp, random: Random): string {
  const all = [...text.matchAll(tokens)].filter(([, comment]) => comment === undefined);
  const { index, 0: token } = random.pick(all);
  const [other] = random.pick(all);
  // Python minds where a line begins, so nothing goes before a token's own place.
  const replacement = random.pick(["", `${other} ${token} `, `${other} `]);
  const gap = /[^\s]/.test(text[index - 1] ?? "") ? " " : "";
  return text.slice(0, index) + gap + replacement + text.slice(index + token.length);
}
