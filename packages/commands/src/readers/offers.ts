import { complete, type Parser, primitive } from "@pairsec/core";
import { deadEnd, decline } from "../words/complaint.ts";
import { fold } from "../words/names.ts";
import { opensQuote, quotation, quote, spell, unquoteOpen } from "../words/quotes.ts";
import { isSpace } from "../words/space.ts";

/** Values for completion to offer, or a function that finds them for the text typed so far. */
export type Suggest = readonly string[] | ((typed: string) => readonly string[]);

/** Given the text from some place up to the cursor, gives the texts that could replace it. */
type Completions = (typed: string) => string[];

/**
 * A branch that never matches, and is there for completion alone. As the last of its choice it costs
 * a successful parse nothing.
 */
export function offering(name: string, complete: Completions): Parser<never> {
  return deadEnd(
    primitive<never>({ name, parse: () => undefined, print: decline, complete, lookahead: 0 }),
  );
}

/** What `parser` offers, for a place where it is run apart from the grammar, on one line. */
export function completionsInLine(parser: Parser<unknown>): Completions {
  return (typed: string): string[] =>
    /[\r\n]/.test(typed)
      ? []
      : complete(parser, typed)
          .filter(({ text }) => text)
          .map(({ text, start }) => typed.slice(0, start) + text);
}

/** Offers values for the word being typed: in any letter case, and in quotes where they need them. */
export function offers(name: string, suggest: Suggest): Parser<never> {
  return offering(name, (typed: string): string[] => {
    const isQuoted = opensQuote(typed);
    const isOver = isQuoted ? quotation.parsePrefix(typed).ok : isSpace(typed);
    if (isOver) return [];
    const begun = isQuoted ? unquoteOpen(typed) : typed;
    const folded = fold(begun);
    return (typeof suggest === "function" ? suggest(begun) : suggest)
      .filter((value) => fold(value).startsWith(folded))
      .map(isQuoted ? quote : spell);
  });
}
