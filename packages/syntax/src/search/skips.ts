// The fixes for more than one slip: skip some text, after reading a little of what is owed, so that an open loop
// can go on. The shortest come first.
import type { Edit } from "../edits.ts";
import { nextToken, tokenEnds } from "./lexer.ts";
import type { Scene } from "./scene.ts";
import type { Inquiry } from "./sites.ts";
import { spaced } from "./wording.ts";

/** How many sites a skip may begin at, and how many tokens that are owed it may put in. */
export const SITES = 3;
const MOST_OWED = 4;
/** It may end after any of the first tokens; then after each of some lines; then after ever longer stretches. */
const TOKENS = 10;
const LINES = 6;
const LONGEST_LINE = 256;

export function* skips(inquiry: Inquiry): Generator<Edit> {
  const { scene, sites } = inquiry;
  const openings = sites.slice(0, SITES).flatMap((site) => {
    const start = inquiry.beginsLine(site) ? site.after : site.start;
    const [owed = []] = inquiry.prospectsAt(start).endings();
    const texts = owed.slice(0, MOST_OWED).map((_, index) => owed.slice(0, index + 1).join(""));
    return [{ start: site.start, text: "" }, ...texts.map((text) => ({ start, text }))];
  });
  // With little work to spend, it goes on many places to stop, and not on many ways to begin.
  for (const end of stops(scene, sites[0].start))
    for (const { start, text } of scene.isThrifty ? openings.slice(0, 2) : openings) {
      // With nothing to skip, what is owed goes before the line break.
      const isKept = end === sites[0].start && start === sites[0].after;
      yield spaced(scene, start, isKept ? start : end, text);
    }
}

function* stops(scene: Scene, start: number): Generator<number> {
  let pos = start;
  for (let count = 0; count < TOKENS && pos < scene.length; count++) {
    yield pos;
    const [end] = tokenEnds(scene, pos);
    pos = nextToken(scene, end);
    if (scene.job.grammar.margin && /[\r\n]/.test(scene.slice(end, pos))) yield end;
  }
  for (let count = 0; pos < scene.length; count++) {
    const line = scene.slice(pos + 1, pos + LONGEST_LINE);
    const [stop = line.length] = [/[\r\n]/, /[\s,;]/]
      .map((mark) => line.search(mark))
      .filter((at) => at >= 0);
    pos += 1 + stop;
    yield Math.min(pos, scene.length);
    if (count >= LINES) pos += pos - start;
  }
}
