import { type Parser, primitive } from "pairsec";

/**
 * Matches only where nothing but white space comes earlier on the line, and yields that white space.
 * It consumes nothing. No combinator yields text from behind the current position, so it is a primitive.
 */
export const margin: Parser<string> = primitive({
  name: "start of a line",
  lookahead: 0,
  parse(text: string, start: number): { value: string; end: number } | undefined {
    let from = start;
    while (from > 0 && text[from - 1] !== "\n" && text[from - 1] !== "\r") {
      if (text[--from].trim()) return undefined;
    }
    return { value: text.slice(from, start), end: start };
  },
});
