// Text that the grammar does not read has no tokens. This guesses at them, from all that the grammar has anywhere.
import type { Node } from "@pairsec/core/graph";
import { createRun, interpreter, pass, rewind } from "@pairsec/core/layers";
import type { Scene } from "./scene.ts";
import { unlessThrown } from "./unless-thrown.ts";

/** A longer token or gap is taken word by word. */
const LONGEST = 1024;

function longestIn(text: string, nodes: readonly Node[]): number {
  const run = createRun(text);
  let longest = 0;
  for (const node of nodes) {
    rewind(run);
    longest = Math.max(longest, unlessThrown(() => pass(run, interpreter.plain, node, false)) ?? 0);
  }
  return longest;
}

/** Where the token at `pos` may end: after the longest that the grammar has, or after one word or character. */
export function tokenEnds(scene: Scene, pos: number): number[] {
  const text = scene.slice(pos, pos + LONGEST);
  const [word] = /^(?:[\p{L}\p{M}\p{N}_]+|\r\n|.?)/su.exec(text) as RegExpExecArray;
  const longest = longestIn(text, scene.job.grammar.tokens);
  const lengths = longest >= word.length ? [longest, word.length] : [word.length, longest];
  return [...new Set(lengths.filter(Boolean))].map((length) => pos + length);
}

/** Where the next token from `pos` on may begin. */
export function nextToken(scene: Scene, pos: number): number {
  const { gaps } = scene.job.grammar;
  for (let at = pos; ; ) {
    const text = scene.slice(at, at + LONGEST);
    const length = Math.max(
      longestIn(text, gaps),
      gaps.length && text.length - text.trimStart().length,
    );
    if (!length) return at;
    at += length;
  }
}
