// JSON as a newcomer would write it: a regex for each token, under `lexeme`, and no thought of speed.
import { alt, between, lexeme, type Parser, preceded, rule, sepBy, seq, terminated } from "pairsec";
import { compile } from "pairsec/compile";
import { numberPattern, stringPattern, toObject, unquote } from "./values.ts";

const space = /[ \t\n\r]*/;
const token = (syntax: string | RegExp): Parser<string> => lexeme(syntax, space);

const string = token(new RegExp(stringPattern)).map(unquote);

const value: Parser<unknown> = rule("value", () => {
  const member = seq(terminated(string, token(":")), value);
  return alt(
    string,
    token(new RegExp(numberPattern)).map(Number),
    between(token("{"), sepBy(member, token(",")), token("}")).map(toObject),
    between(token("["), sepBy(value, token(",")), token("]")),
    token("true").as(true),
    token("false").as(false),
    token("null").as(null),
  );
});

const json = compile(preceded(space, value));

export const parse = (text: string): unknown => json.parseOrThrow(text);
