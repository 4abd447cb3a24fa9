// Uses the `_sc` combinators, which keep one result where the plain ones keep every reading. The
// lexer tries every rule at each token, so the punctuation shares one.
import {
  alt_sc,
  apply,
  buildLexer,
  expectEOF,
  expectSingleResult,
  kleft,
  kmid,
  list_sc,
  opt_sc,
  rule,
  seq,
  str,
  tok,
} from "typescript-parsec";
import { numberPattern, stringPattern, toObject, unquote } from "./values.ts";

type Kind = "string" | "number" | "symbol" | "space";

const lexer = buildLexer<Kind>([
  [true, new RegExp(`^${stringPattern}`, "g"), "string"],
  [true, new RegExp(`^${numberPattern}`, "g"), "number"],
  [true, /^(?:[{}[\],:]|true|false|null)/g, "symbol"],
  [false, /^[ \t\n\r]+/g, "space"],
]);

const symbol = str<Kind>;
const value = rule<Kind, unknown>();
const string = apply(tok<Kind>("string"), (token) => unquote(token.text));
const members = opt_sc(list_sc(seq(kleft(string, symbol(":")), value), symbol(",")));
const items = opt_sc(list_sc(value, symbol(",")));

value.setPattern(
  alt_sc(
    string,
    apply(tok<Kind>("number"), (token) => Number(token.text)),
    apply(kmid(symbol("{"), members, symbol("}")), (found) => toObject(found ?? [])),
    apply(kmid(symbol("["), items, symbol("]")), (found) => found ?? []),
    apply(symbol("true"), () => true),
    apply(symbol("false"), () => false),
    apply(symbol("null"), () => null),
  ),
);

export function parse(text: string): unknown {
  return expectSingleResult(expectEOF(value.parse(lexer.parse(text))));
}
