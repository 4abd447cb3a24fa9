import { GrammarError, type Infer, type Parser, type TextParser } from "@pairsec/core";
import { parserOf } from "@pairsec/core/build";
import { nodeOf } from "@pairsec/core/graph";
import { rewriterFor } from "./rewrite/modes.ts";
import { Tokenizer } from "./rewrite/tokens.ts";
import { Words } from "./rewrite/words.ts";

/** What a language's words are, and what stands between its tokens. */
export interface LanguageOptions {
  /** One or more characters to skip. By default white space, less line breaks under `lines`. */
  space?: TextParser | undefined;
  /** The longest opener wins, and a comment that is left unclosed is an error. */
  comments?: readonly TextParser[] | undefined;
  /** One word. By default a Unicode identifier, which may also begin with `_`. */
  word?: RegExp | undefined;
  /** The words that `name` refuses. */
  reserved?: readonly string[] | undefined;
  /** Whether keywords and reserved words match in any letter case. */
  ignoreCase?: boolean | undefined;
  /** Whether a line break outside `brackets` is not space, but a `lineEnd`. */
  lines?: boolean | undefined;
}

/** What `language` returns. */
export interface Language {
  /** Matches a word that is not reserved, and yields it. Errors call it `name`. */
  readonly name: Parser<string>;
  /**
   * Gives `grammar`, with space and comments skipped at its start and after each token.
   *
   * A literal that spells a word becomes a keyword. A part that is already wrapped keeps its own rules.
   *
   * @example
   * ```ts
   * const pairs = language().parser(seq("from", integer, "to", integer));
   * pairs.parseOrThrow(" from 1  to 2 "); // => ["from", 1, "to", 2]
   * pairs.parse("from1 to 2").ok; // => false
   * ```
   */
  readonly parser: <const P extends TextParser>(grammar: P) => Parser<Infer<P>>;
}

/**
 * Describes the words, space and comments of a language, so that its grammar need not mention them.
 *
 * @example
 * ```ts
 * const tiny = language({ comments: [lineComment("--")], reserved: ["let"] });
 * const names = tiny.parser(preceded("let", sepBy(tiny.name, ",")));
 * names.parseOrThrow("let a, letter -- two"); // => ["a", "letter"]
 * names.parse("let let").ok; // => false
 * ```
 */
export function language(options: LanguageOptions = {}): Language {
  const { space, comments = [], word, reserved = [], ignoreCase = false, lines = false } = options;
  if (word !== undefined && !(word instanceof RegExp))
    throw new GrammarError("language: word must be a RegExp, such as /[a-z]+/");
  if (!Array.isArray(comments))
    throw new GrammarError('language: comments must be an array, such as [lineComment("#")]');
  if (!Array.isArray(reserved) || reserved.some((text) => typeof text !== "string"))
    throw new GrammarError("language: reserved must be an array of strings");
  const words = new Words(word, reserved, ignoreCase);
  const trivia = {
    space: space === undefined ? space : nodeOf(space),
    comments: comments.map(nodeOf),
  };
  let rewrite: ReturnType<typeof rewriterFor> | undefined;
  return {
    name: parserOf(words.name),
    parser<const P extends TextParser>(grammar: P): Parser<Infer<P>> {
      // Not before: a comment may be a rule that is defined after the language.
      rewrite ??= rewriterFor(new Tokenizer(words), trivia, lines);
      return parserOf(rewrite(nodeOf(grammar)));
    },
  };
}
