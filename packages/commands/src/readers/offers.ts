import { type Parser, primitive } from "pairsec";
import { deadEnd, decline } from "../words/complaint.ts";
import { fold } from "../words/names.ts";
import { opensQuote, quotation, quote, spell, unquoteOpen } from "../words/quotes.ts";
import { isSpace, type Reach } from "../words/space.ts";

/** Values for completion to offer, or a function that finds them for the text typed so far. */
export type Suggest = readonly string[] | ((typed: string) => readonly string[]);

/**
 * A branch that never matches, but offers values for the word being typed: in any letter case, and
 * in quotes where they need them. As the last of its choice it costs a successful parse nothing.
 */
export function offers(name: string, reach: Reach, suggest: Suggest): Parser<never> {
  const closed = quotation(reach);
  const complete = (typed: string): string[] => {
    const isQuoted = opensQuote(typed);
    const isOver = isQuoted ? closed.parsePrefix(typed).ok : isSpace(typed);
    if (isOver) return [];
    const begun = isQuoted ? unquoteOpen(typed) : typed;
    const folded = fold(begun);
    return (typeof suggest === "function" ? suggest(begun) : suggest)
      .filter((value) => fold(value).startsWith(folded))
      .map(isQuoted ? quote : spell);
  };
  return deadEnd(
    primitive<never>({ name, parse: () => undefined, print: decline, complete, lookahead: 0 }),
  );
}
