import {
  alt,
  GrammarError,
  type Parser,
  peek,
  preceded,
  print,
  type Rejection,
  reparse,
  type Spanned,
  spanned,
  terminated,
} from "@pairsec/core";
import { decline } from "../words/complaint.ts";
import { word } from "../words/quotes.ts";
import { wordChar, wordEnd } from "../words/space.ts";
import { completionsInLine, offering } from "./offers.ts";
import type { Place, Reader } from "./reader.ts";

/** Reads with a parser of the user's own: in place, or else from the content of a quoted word. */
export function customReader<T>(parser: Parser<T>): Reader<T> {
  const at = ({ name }: Place): Parser<T> => {
    // An empty match is no word. A span to print may have any offsets, if they say so too.
    const inPlace = spanned(parser).tryMap(
      ({ value, start, end }): T | Rejection => (end > start ? value : decline()),
      (value: T): Spanned<T> => ({ value, start: 0, end: 1 }),
    );
    // A parser that skips the space after itself, as a lexeme does, has passed the end of its word.
    const ended = terminated(inPlace, alt(wordEnd, /(?<=[\s\x85])/).label("a space"));
    return alt(
      preceded(peek(wordChar), ended),
      reparse(word, parser, { name }).map((value: T): T => value, decline),
      // Until a word is begun, the first branch does not get as far as `parser`.
      offering(name, (typed) => (typed ? [] : completionsInLine(parser)(""))),
    );
  };
  const text = (value: T): string | undefined => {
    try {
      // This is part of a larger print, which is itself read back.
      const printed = print(parser, value, { verify: false });
      return printed.ok ? printed.value : undefined;
    } catch (error) {
      // A one-way parser is a mistake only once a command is printed, and not in its help.
      if (error instanceof GrammarError) return undefined;
      throw error;
    }
  };
  return {
    // Asked only on need, as the parser may have rules that are not yet defined.
    get expected(): string {
      const result = parser.parse("");
      const expected = result.ok ? [] : result.errors[0].expected;
      return expected.length === 1 ? expected[0] : "a value";
    },
    at,
    shown: () => parser,
    text,
    verbatim: true,
  };
}
