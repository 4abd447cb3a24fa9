import {
  alt,
  between,
  lexeme,
  literal,
  type Parser,
  preceded,
  quoted,
  type Rejection,
  regex,
  reject,
  rule,
  sepBy,
  seq,
  terminated,
} from "pairsec";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

// JSON allows only four of the characters that `spaces` skips.
const space: Parser<string> = regex(/[ \t\n\r]*/);
const mark = (text: string): Parser<string> => lexeme(text, space);

const string: Parser<string> = quoted();

const number: Parser<number> = regex(/-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/)
  .map<number>(Number, digitsOf)
  .label("number");

// Each value is one rule deep, so `maxDepth` counts the levels of the document.
const value: Parser<Json> = rule("value", () => {
  const member = seq(terminated(lexeme(string, space), mark(":")), value);
  const object = between(
    mark("{"),
    sepBy(member, mark(",")).map<Json>(Object.fromEntries, entriesOf),
    "}",
  );
  const array = between(mark("["), sepBy(value, mark(",")), "]");
  const word = alt(literal("true").as(true), literal("false").as(false), literal("null").as(null));
  return lexeme(alt(string, number, object, array, word), space);
});

/** A JSON text, as RFC 8259 defines it. It yields what `JSON.parse` does, and prints on one line. */
export const json: Parser<Json> = preceded(space, value);

// The inverses. `alt` offers each of them values of every type, and they decline what is not theirs.

function digitsOf(value: unknown): string | Rejection {
  if (typeof value !== "number") return reject("expected a number");
  return Object.is(value, -0) ? "-0" : String(value);
}

function entriesOf(value: unknown): [string, Json][] | Rejection {
  const isPlain = Object.prototype.toString.call(value) === "[object Object]";
  return isPlain
    ? Object.entries(value as Record<string, Json>)
    : reject("expected a plain object");
}
