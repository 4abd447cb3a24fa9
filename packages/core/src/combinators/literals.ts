import { type CharClass, charClass } from "../graph/char-class.ts";
import { GrammarError } from "../graph/grammar-error.ts";
import { altNode } from "../interpreter/kinds/alt.ts";
import { literalNode } from "../interpreter/kinds/literal.ts";
import { regexNode } from "../interpreter/kinds/regex.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser } from "../parser/types.ts";

/** How `literal`, `keyword` and `oneOf` compare text. */
export interface LiteralOptions {
  /** Whether to match in any letter case, by Unicode's simple case folding. */
  ignoreCase?: boolean | undefined;
}

/** What continues a word. A combining mark does, as it changes the letter before it. */
const WORD: CharClass = /* @__PURE__ */ charClass(/[\p{L}\p{M}\p{N}_]/u);

function checked(combinator: string, text: string): string {
  if (typeof text === "string") return text;
  throw new GrammarError(`${combinator} takes strings, and was given ${typeof text}`);
}

/**
 * Matches `text`, and yields it as it is spelt here. On failure it consumes nothing.
 *
 * A plain string stands for its literal wherever a parser is expected.
 *
 * @example
 * ```ts
 * literal("select", { ignoreCase: true }).parseOrThrow("SELECT"); // => "select"
 * ```
 */
export function literal<const S extends string>(text: S, options?: LiteralOptions): Parser<S> {
  return parserOf(literalNode(checked("literal", text), options?.ignoreCase));
}

/**
 * Like `literal`, but fails if a letter, digit or `_` of any script follows.
 *
 * @example
 * ```ts
 * alt(keyword("in"), keyword("int")).parseOrThrow("int"); // => "int"
 * ```
 */
export function keyword<const S extends string>(text: S, options?: LiteralOptions): Parser<S> {
  return parserOf(literalNode(checked("keyword", text), options?.ignoreCase, WORD));
}

/**
 * Matches the longest of `texts` that is next, and yields it as it is spelt here. Their order does
 * not matter.
 *
 * @example
 * ```ts
 * oneOf(["<", "<="]).parseOrThrow("<="); // => "<="
 * oneOf(["asc", "desc"], { ignoreCase: true }).parseOrThrow("DESC"); // => "desc"
 * ```
 */
export function oneOf<const S extends string>(
  texts: readonly S[],
  options?: LiteralOptions,
): Parser<S> {
  if (!Array.isArray(texts) || !texts.length)
    throw new GrammarError("oneOf takes an array of at least one string");
  const branches = [...new Set(texts)].map((text) =>
    literalNode(checked("oneOf", text), options?.ignoreCase),
  );
  return parserOf(altNode(branches.sort((a, b) => b.text.length - a.text.length)));
}

/**
 * Matches `pattern` exactly at the current position, and yields the matched text.
 *
 * The flags `i`, `m`, `s`, `u` and `v` keep their meaning, and `^` still means the start of the
 * input or line. A plain RegExp stands for this wherever a parser is expected.
 *
 * @example
 * ```ts
 * regex(/[a-z]+/i).parsePrefix("Tea time"); // => { ok: true, value: "Tea", end: 3 }
 * ```
 */
export function regex(pattern: RegExp): Parser<string> {
  if (!(pattern instanceof RegExp))
    throw new GrammarError("regex takes a RegExp; for a string, use literal");
  return parserOf(regexNode(pattern));
}
