// The fixes that change a token, and not a whole one: above all, those for a string or a comment that is left open.
import type { Edit } from "../edits.ts";
import type { Scene } from "./scene.ts";
import type { Inquiry, Site } from "./sites.ts";

/** How much of a line is searched for the place of a quote, and how many places are tried from each of its ends. */
const LONGEST_LINE = 256;
const MOST_PLACES = 5;
const MOST_LITERALS = 16;

function restOfLine(scene: Scene, start: number): string {
  return (/^.*/.exec(scene.slice(start, start + LONGEST_LINE)) as RegExpExecArray)[0];
}

/** For a failure in the token at which reading stopped. */
export function* insideToken({ scene, fault, sites: [here] }: Inquiry): Generator<Edit> {
  const { at, literals } = fault;
  const lineEnd = here.start + restOfLine(scene, here.start).length;
  const isOpenQuote =
    /^["'`]/.test(scene.slice(here.start, lineEnd)) && here.ends[0] === here.start + 1;
  if (at > here.start && at < lineEnd && literals.length) {
    // A bad escape, most likely.
    if (scene.slice(at - 1, at) === "\\") yield { start: at, end: at, text: "\\" };
    yield { start: at, end: at + [...scene.slice(at, at + 2)][0].length, text: "" };
  }
  if (isOpenQuote) yield* requoted(scene, here);
  if (at <= here.start) return;
  for (const pos of new Set([Math.min(lineEnd, at), at]))
    for (const text of literals.slice(0, MOST_LITERALS)) yield { start: pos, end: pos, text };
}

/** For a quote too many or too few in the token after a site. */
export function* requoted(scene: Scene, { start, ends: [end] }: Site): Generator<Edit> {
  if (end === undefined) return;
  const line = restOfLine(scene, start);
  const [, before, quote] = /^([^"'`]*)(.?)/.exec(line) as RegExpExecArray;
  if (!quote) return;
  const opener = start + before.length;
  if (opener >= end) {
    yield { start, end: start, text: quote };
    return;
  }
  // A grammar may read a quote as a token by itself.
  const inside = line.slice(before.length + 1, end > opener + 1 ? end - start : undefined);
  const places = [...inside.matchAll(/\s*[,;:)\]}]|\s+[^\s\w]|\s*$/g)].map(
    ({ index }) => opener + 1 + index,
  );
  // A string that is closed too early would lose most.
  for (const pos of [...places.slice(-MOST_PLACES).reverse(), ...places.slice(0, MOST_PLACES)])
    yield { start: pos, end: pos, text: quote };
  yield { start: opener, end: opener + 1, text: "" };
  if (inside.endsWith(quote) && start + line.length >= end) yield { start: end - 1, end, text: "" };
}
