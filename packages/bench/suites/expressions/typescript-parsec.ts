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
  lrec_sc,
  opt_sc,
  type Parser,
  rep_sc,
  rule,
  seq,
  str,
  type Token,
  tok,
} from "typescript-parsec";
import { binary, namePattern, numberPattern, type Tree, unary } from "./tree.ts";

type Kind = "number" | "name" | "comparison" | "symbol" | "space";
type Trees = Parser<Kind, Tree>;
type Mark = Parser<Kind, Token<Kind>>;

const lexer = buildLexer<Kind>([
  [true, new RegExp(`^${numberPattern.source}`, "g"), "number"],
  [true, new RegExp(`^${namePattern.source}`, "g"), "name"],
  [true, /^(?:<=?|==)/g, "comparison"],
  [true, /^[-+*/^();]/g, "symbol"],
  [false, /^\s+/g, "space"],
]);

const symbol = str<Kind>;
const formula = rule<Kind, Tree>();
const factor = rule<Kind, Tree>();

const join = (left: Tree, [op, right]: [Token<Kind>, Tree]): Tree => binary(left, op.text, right);
const chained = (operand: Trees, op: Mark): Trees => lrec_sc(operand, seq(op, operand), join);
const atMostOnce = (first: Trees, op: Mark, second: Trees): Trees =>
  apply(seq(first, opt_sc(seq(op, second))), ([left, tail]) => (tail ? join(left, tail) : left));

const atom = alt_sc<Kind, Tree, Tree, Tree, Tree>(
  apply(tok<Kind>("number"), (token) => Number(token.text)),
  apply(tok<Kind>("name"), (token) => token.text),
  kmid(symbol("("), formula, symbol(")")),
  apply(seq(symbol("-"), factor), ([op, operand]) => unary(op.text, operand)),
);
factor.setPattern(atMostOnce(atom, symbol("^"), factor));
const product = chained(factor, alt_sc(symbol("*"), symbol("/")));
const sum = chained(product, alt_sc(symbol("+"), symbol("-")));
formula.setPattern(atMostOnce(sum, tok<Kind>("comparison"), sum));
const formulas = rep_sc(kleft(formula, symbol(";")));

export function parse(text: string): Tree[] {
  return expectSingleResult(expectEOF(formulas.parse(lexer.parse(text))));
}
