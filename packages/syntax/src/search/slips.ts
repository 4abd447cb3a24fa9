// The fixes for one slip, the likeliest first: those that lose and invent least, and are nearest to the failure.
import { suggest } from "@pairsec/core/text";
import type { Edit } from "../edits.ts";
import { endings } from "./endings.ts";
import { insideToken, requoted } from "./inside-tokens.ts";
import { relined } from "./relining.ts";
import type { Inquiry, Site } from "./sites.ts";
import { WORD } from "./spacing.ts";
import { spaced } from "./wording.ts";

const SYMBOL = /^[^\p{L}\p{N}"'`]/u;

export function* slips(inquiry: Inquiry): Generator<Edit> {
  const { scene, sites } = inquiry;
  const [here, previous] = sites;
  const textOf = ({ start, ends }: Site): string => scene.slice(start, ends[0] ?? start);
  for (const site of sites.slice(0, 2)) yield* respelt(inquiry, site, textOf(site));
  yield* insideToken(inquiry);
  yield* insertions(inquiry, here, true);
  if (SYMBOL.test(textOf(here))) yield* deletions(inquiry, here);
  if (previous && /^[,;]$/.test(textOf(previous))) yield* deletions(inquiry, previous);
  yield* insertions(inquiry, here, false);
  yield* quoted(inquiry, here, textOf(here));
  if (here.start === scene.length) yield* endings(inquiry, here);
  for (const site of sites) {
    yield* insertions(inquiry, site, true);
    yield* relined(inquiry, site);
    yield* insertions(inquiry, site, false);
    yield* deletions(inquiry, site);
    // To put one token in place of another, where reading stopped, is no more than to delete one further back.
    if (site === (sites[1] ?? here)) yield* replacements(inquiry, here.start, here.ends);
  }
  for (const site of sites) {
    yield* replacements(inquiry, site.start, site.ends);
    yield* requoted(scene, site);
  }
  // What a callback rejected may begin before any of those sites.
  const { start, end } = inquiry.fault.error;
  if (end > start) {
    yield spaced(scene, start, end, "");
    yield* replacements(inquiry, start, [end]);
  }
}

function* respelt(inquiry: Inquiry, { start, ends: [end] }: Site, word: string): Generator<Edit> {
  if (word.length < 2 || !WORD.test(word[0])) return;
  for (const text of suggest(inquiry.prospectsAt(start).literals, word, 0))
    yield { start, end, text };
}

function* insertions(inquiry: Inquiry, site: Site, ofSymbols: boolean): Generator<Edit> {
  const { scene } = inquiry;
  const { after, start } = site;
  const isApart = /[\r\n]/.test(scene.slice(after, start)) || start === scene.length;
  for (const place of inquiry.placesOf(site)) {
    for (const text of inquiry.prospectsAt(place).tokens) {
      if (SYMBOL.test(text) !== ofSymbols) continue;
      // A closer or a separator goes with the token before it, and so does what ends a line.
      const clings = !inquiry.beginsLine(site) && after > 0 && (isApart || /^[)\]},;:]/.test(text));
      if (clings) yield spaced(scene, after, after, text);
      if (!clings || !scene.job.grammar.skipsEverywhere) yield spaced(scene, place, place, text);
    }
  }
}

function* deletions(inquiry: Inquiry, site: Site): Generator<Edit> {
  const { scene } = inquiry;
  const isFirst = inquiry.beginsLine(site) || (site.start === 0 && scene.job.grammar.margin);
  for (const end of site.ends) {
    // The next token must not be left with more indentation.
    const blanks = isFirst
      ? (/^[ \t]*/.exec(scene.slice(end, end + 64)) as RegExpExecArray)[0]
      : "";
    yield spaced(scene, site.start, end + blanks.length, "");
  }
}

/** A word where a string is due has most likely lost its quotes. */
function* quoted(inquiry: Inquiry, { start, ends: [end] }: Site, word: string): Generator<Edit> {
  if (!WORD.test(word.charAt(0)) || inquiry.scene.job.grammar.keywords.has(word)) return;
  if (inquiry.prospectsAt(start).tokens.includes('""')) yield { start, end, text: `"${word}"` };
}

function* replacements(inquiry: Inquiry, start: number, [end]: readonly number[]): Generator<Edit> {
  if (end === undefined) return;
  for (const text of inquiry.prospectsAt(start).tokens)
    yield spaced(inquiry.scene, start, end, text);
}
