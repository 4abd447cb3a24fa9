import { GrammarError, type Parser, type Token, type Tokens } from "@pairsec/core";
import { parserOf, tokenNode } from "@pairsec/core/build";

/**
 * Matches one token that has `kind` as its kind or as a category, and yields the token.
 *
 * Given `text`, the token must also be spelt so. On failure it consumes nothing, and errors name it
 * by its text, or else by its kind.
 *
 * @example
 * ```ts
 * const word = { kind: "Word", text: "go", start: 1, end: 3 };
 * token("Word").parseOrThrow({ source: " go", tokens: [word] }); // => word
 * token("Word", "stop").parse({ source: " go", tokens: [word] }).ok; // => false
 * ```
 */
export function token(kind: string | number, text?: string): Parser<Token, Tokens> {
  if (typeof kind !== "string" && typeof kind !== "number")
    throw new GrammarError(
      "token takes a kind, which is a string or a number; for a Chevrotain token type, pass its name",
    );
  if (text !== undefined && typeof text !== "string")
    throw new GrammarError("token: the text must be a string; to test it otherwise, use filter");
  return parserOf(tokenNode(kind, text));
}
