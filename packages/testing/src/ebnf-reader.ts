// The W3C notation, as section 6 of the XML specification gives it.
import {
  alt,
  between,
  lexeme,
  many,
  not,
  optional,
  type Parser,
  preceded,
  regex,
  rule,
  sepBy,
  seq,
  terminated,
} from "@pairsec/core";

const blank = regex(/(?:\s|\/\*(?:(?!\*\/).)*\*\/)*/s);
const mark = (text: string | RegExp): Parser<string> => lexeme(text, blank);
const symbol = mark(/[\p{L}_][\p{L}\p{M}\p{N}_-]*/u);
const terminal = mark(/"[^"\n]*"|'[^'\n]*'|#x[\dA-F]+|\[\^?[^\]\s]+\]/).as([]);

const expression: Parser<string[]> = rule("expression", () => {
  const use = terminated(symbol, not("::=")).map((name) => [name]);
  const item = terminated(
    alt(use, terminal, between(mark("("), expression, mark(")"))),
    optional(mark(/[?*+]/)),
  );
  return sepBy(many(item), mark("|")).map((names) => names.flat(3));
});

const grammar = preceded(blank, many(seq(terminated(symbol, mark("::=")), expression)));

/** Throws unless `text` is well formed. */
export function readEbnf(text: string): { symbols: string[]; undefinedSymbols: string[] } {
  const productions = grammar.parseOrThrow(text);
  const symbols = productions.map(([name]) => name);
  const defined = new Set(symbols);
  if (defined.size < symbols.length) throw new Error("a symbol is defined twice");
  return {
    symbols,
    undefinedSymbols: productions.flatMap(([, used]) => used).filter((name) => !defined.has(name)),
  };
}
