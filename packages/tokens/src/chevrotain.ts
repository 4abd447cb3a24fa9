import type { Token, Tokens } from "@pairsec/core";
import { escapeControls } from "@pairsec/core/text";

type TokenType = ChevrotainResult["tokens"][number]["tokenType"];

/** The part of a Chevrotain lexer's result that `fromChevrotain` reads. */
export interface ChevrotainResult {
  readonly tokens: readonly {
    readonly image: string;
    readonly startOffset: number;
    // Written in place: a user's declarations could not name an interface that is not exported.
    readonly tokenType: {
      readonly name: string;
      readonly CATEGORIES?: readonly TokenType[] | undefined;
    };
  }[];
  readonly errors: readonly {
    readonly offset: number;
    readonly length: number;
    readonly message: string;
  }[];
}

/**
 * Makes the input of a token parser from what a Chevrotain lexer made of `source`.
 *
 * A token's kind is the name of its type, and its categories are the names of all the types above
 * that. Any `positionTracking` will do. The lexer's errors become diagnostics of the parse.
 *
 * @example
 * ```ts
 * import { createToken, Lexer } from "chevrotain";
 *
 * const lexer = new Lexer([createToken({ name: "Digit", pattern: /\d/ })], { positionTracking: "onlyOffset" });
 * const digits = many(token("Digit").map(({ text }) => Number(text)));
 * digits.parseOrThrow(fromChevrotain("42", lexer.tokenize("42"))); // => [4, 2]
 * ```
 */
export function fromChevrotain(source: string, lexingResult: ChevrotainResult): Tokens {
  if (typeof source !== "string" || !Array.isArray(lexingResult?.tokens))
    throw new TypeError("fromChevrotain takes a source, and the result of lexer.tokenize(source)");
  const categoriesByType = new Map<TokenType, readonly string[]>();
  let end = 0;
  const tokens = lexingResult.tokens.map(({ image: text, startOffset, tokenType }): Token => {
    // A token that a custom pattern makes up, such as an outdent, has NaN for its offset.
    const isPlaced = startOffset >= 0;
    const start = isPlaced ? startOffset : end;
    if (isPlaced) end = start + text.length;
    const kind = tokenType.name;
    if (!tokenType.CATEGORIES?.length) return { kind, text, start, end };
    const categories = categoriesByType.get(tokenType) ?? categoriesOf(tokenType);
    categoriesByType.set(tokenType, categories);
    return { kind, text, start, end, categories };
  });
  const errors = lexingResult.errors.map(({ offset, length, message }) => ({
    start: offset,
    end: offset + length,
    message: escapeControls(message),
  }));
  return { source, tokens, errors };
}

/** Categories may have categories, even in a cycle. */
function categoriesOf(type: TokenType): string[] {
  const found = new Set(type.CATEGORIES);
  for (const category of found) for (const above of category.CATEGORIES ?? []) found.add(above);
  return Array.from(found, ({ name }) => name);
}
