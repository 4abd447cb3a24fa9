import {
  alt,
  GrammarError,
  optional,
  type Parser,
  peek,
  preceded,
  primitive,
  print,
  type Rejection,
  reject,
  type Spanned,
  spanned,
  terminated,
} from "pairsec";
import { decline } from "../words/complaint.ts";
import { word } from "../words/quotes.ts";
import { wordChar, wordEnd } from "../words/space.ts";
import { completionsInLine, offering } from "./offers.ts";
import type { Place, Reader } from "./reader.ts";

/** Reads with a parser of the user's own: in place, or else from the content of a quoted word. */
export function customReader<T>(parser: Parser<T>): Reader<T> {
  const at = ({ name, reach }: Place): Parser<T> => {
    // An empty match is no word. A span to print may have any offsets, if they say so too.
    const inPlace = spanned(reach === "line" ? withinLine(name, parser) : parser).tryMap(
      ({ value, start, end }): T | Rejection => (end > start ? value : decline()),
      (value: T): Spanned<T> => ({ value, start: 0, end: 1 }),
    );
    // A parser that skips the space after itself, as a lexeme does, has passed the end of its word.
    const ended = terminated(inPlace, alt(wordEnd, /(?<=[\s\x85])/).label("a space"));
    const read = ({ value: text, start, end }: Spanned<string>): T | Rejection => {
      const result = parser.parse(text);
      if (result.ok) return result.value;
      const [error] = result.errors;
      const isBare = end - start === text.length;
      return reject(`${name}: ${error.message}`, {
        ...(isBare && { start: start + error.start, end: start + error.end }),
        suggestions: error.suggestions,
      });
    };
    return alt(
      preceded(peek(wordChar), ended),
      spanned(word(reach)).tryMap(read, decline),
      // Until a word is begun, the first branch does not get as far as `parser`.
      offering(name, (typed) => (typed ? [] : completionsInLine(parser)(""))),
    );
  };
  const text = (value: T): string | undefined => {
    try {
      const spelling = printed(parser, value);
      return typeof spelling === "string" ? spelling : undefined;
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
    text,
    verbatim: true,
  };
}

const LINE_BREAK: RegExp = /[\r\n]/g;

/** Matches as `parser` would if the input stopped at the end of the line. */
function withinLine<T>(name: string, parser: Parser<T>): Parser<T> {
  // Being optional spares it the making of a diagnostic that nobody reads.
  const attempt = optional(spanned(parser));
  const match = (input: string, start: number): { value: T; end: number } | undefined => {
    const result = attempt.parsePrefix(input, { start });
    return result.ok ? result.value : undefined;
  };
  return primitive<T>({
    name,
    parse(input: string, start: number): { value: T; end: number } | undefined {
      // The end of the line is sought only on need, or a long list would take quadratic time.
      const found = match(input, start);
      if (found && !/[\r\n]/.test(input.slice(start, found.end))) return found;
      LINE_BREAK.lastIndex = start;
      return match(input.slice(0, LINE_BREAK.exec(input)?.index), start);
    },
    print: (value: T): string | Rejection => printed(parser, value),
    complete: completionsInLine(parser),
  });
}

/** Prints with `parser`, as part of a larger print that is itself read back. */
export function printed<T>(parser: Parser<T>, value: T): string | Rejection {
  const result = print(parser, value, { verify: false });
  return result.ok ? result.value : reject(result.error.message);
}
