// The fixes that end the text at a site, and close all that is open there.
import type { Edit } from "../edits.ts";
import { prospectsAfter } from "./prospects.ts";
import type { Inquiry, Site } from "./sites.ts";

/** What a look-ahead or a continuation asks for is known only when it is reached, so an ending may take several steps. */
const MOST_STEPS = 4;

export function* endings(inquiry: Inquiry, { after, start }: Site): Generator<Edit> {
  const { scene } = inquiry;
  // At the end of the text, nothing need be deleted: the ending goes before any last space or comment.
  const isAtEnd = start === scene.length;
  if (isAtEnd) yield* closing(inquiry, { start: after, end: after, text: "" });
  yield* closing(inquiry, { start, end: scene.length, text: "" });
}

/** `edit`, with each ending that may follow its text. */
function* closing({ scene }: Inquiry, edit: Edit): Generator<Edit> {
  const before = scene.slice(0, edit.start);
  let { text } = edit;
  yield edit;
  for (let step = 0; step < MOST_STEPS; step++) {
    const texts = prospectsAfter(scene, before + text)
      .endings()
      .map((pieces) => text + pieces.join(""));
    for (const longer of texts) yield { ...edit, text: longer };
    if (!texts.length) return;
    [text] = texts;
  }
}

/** For a last token that is left open, inside more that is. */
export function* closedTwice(inquiry: Inquiry): Generator<Edit> {
  const { scene, fault, sites } = inquiry;
  const isLast = fault.at > sites[0].start && !scene.slice(fault.at, fault.at + 64).trim();
  for (const text of isLast ? fault.literals.slice(0, 2) : [])
    yield* closing(inquiry, { start: fault.at, end: fault.at, text });
}
