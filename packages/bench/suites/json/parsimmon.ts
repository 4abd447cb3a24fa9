// A regex for each token, with white space skipped after it, as Parsimmon's documentation advises.
import P from "parsimmon";
import { numberPattern, stringPattern, toObject, unquote } from "./values.ts";

const space = P.regexp(/[ \t\n\r]*/);
const symbol = (text: string): P.Parser<string> => P.string(text).skip(space);
const token = (pattern: string): P.Parser<string> => P.regexp(new RegExp(pattern)).skip(space);

const string = token(stringPattern).map(unquote);

const value: P.Parser<unknown> = P.lazy(() =>
  P.alt<unknown>(
    string,
    token(numberPattern).map(Number),
    P.seq(string.skip(symbol(":")), value)
      .sepBy(symbol(","))
      .wrap(symbol("{"), symbol("}"))
      .map(toObject),
    value.sepBy(symbol(",")).wrap(symbol("["), symbol("]")),
    symbol("true").result(true),
    symbol("false").result(false),
    symbol("null").result(null),
  ),
);

const json = space.then(value);

export const parse = (text: string): unknown => json.tryParse(text);
