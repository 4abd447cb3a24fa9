import type { Token, Tokens } from "@pairsec/core";
import { excerpt } from "@pairsec/core/text";

/** The part of a typescript-parsec token that `fromParsec` reads. */
export interface ParsecToken {
  readonly kind: string | number;
  readonly text: string;
  readonly pos: { readonly index: number };
  readonly next: ParsecToken | undefined;
}

/** What typescript-parsec's `buildLexer` returns. */
export interface ParsecLexer {
  parse(source: string): ParsecToken | undefined;
}

/**
 * Makes the input of a token parser from the first token that a typescript-parsec lexer made of `source`.
 *
 * That lexer throws when it comes to text that no rule matches; the tokens then stop there, and the
 * error becomes a diagnostic of the parse. Pass the lexer itself in place of the first token, and
 * the same goes for an error at the very start.
 *
 * @example
 * ```ts
 * import { buildLexer } from "typescript-parsec";
 *
 * const lexer = buildLexer([[true, /^\d/g, "digit"]]);
 * const digits = many(token("digit").map(({ text }) => Number(text)));
 * digits.parseOrThrow(fromParsec("42", lexer.parse("42"))); // => [4, 2]
 * digits.parse(fromParsec("?", lexer)).ok; // => false
 * ```
 */
export function fromParsec(source: string, first: ParsecToken | ParsecLexer | undefined): Tokens {
  if (typeof source !== "string" || (first !== undefined && typeof first !== "object"))
    throw new TypeError("fromParsec takes a source, and the result of lexer.parse(source)");
  const tokens: Token[] = [];
  let emptyTokens = 0;
  try {
    const head = first && "parse" in first ? first.parse(source) : first;
    for (let at = head; at; at = at.next) {
      const { kind, text } = at;
      const start = at.pos.index;
      emptyTokens = text ? 0 : emptyTokens + 1;
      tokens.push({ kind, text, start, end: start + text.length });
      // Where only a rule such as /^\d*/ matches, the lexer yields empty tokens for ever.
      if (emptyTokens > source.length + 1)
        return stoppedAt(start, source, tokens.slice(0, -emptyTokens));
    }
  } catch (error) {
    if (!isTokenError(error)) throw error;
    return stoppedAt(error.pos?.index ?? source.length, source, tokens);
  }
  return { source, tokens, errors: [] };
}

/** By its shape: the library's `TokenError` does not survive `instanceof`. */
function isTokenError(error: unknown): error is { pos?: ParsecToken["pos"] } {
  return error instanceof Error && "errorMessage" in error && "pos" in error;
}

/** The lexer's own message quotes all the rest of the source, so it is not used. */
function stoppedAt(start: number, source: string, tokens: readonly Token[]): Tokens {
  const [char = ""] = source.slice(start, start + 2);
  const message = `unexpected ${char ? excerpt(char) : "end of input"}: no token matches here`;
  return { source, tokens, errors: [{ start, end: start + char.length, message }] };
}
