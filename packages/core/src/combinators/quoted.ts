import { GrammarError } from "../graph/grammar-error.ts";
import { type Rejection, reject } from "../graph/rejection.ts";
import { lexicalNode } from "../interpreter/kinds/lexical.ts";
import { nodeOf } from "../parser/node-of.ts";
import { parserOf } from "../parser/parser.ts";
import type { Parser } from "../parser/types.ts";
import { hex } from "../text/quote.ts";
import { satisfy, takeWhile } from "./characters.ts";
import { alt } from "./choice.ts";
import { literal, regex } from "./literals.ts";
import { many } from "./repeat.ts";
import { between, preceded } from "./sequence.ts";

/** The syntax of a `quoted` string. */
export interface QuotedOptions {
  /** The one character that opens and closes it: `"` by default. */
  quote?: string | undefined;
  /** Maps each character that may follow a backslash to its text. JSON's escapes by default. */
  escapes?: Readonly<Record<string, string>> | undefined;
  /** Whether a doubled quote stands for one. A backslash is then ordinary, unless `escapes` is given. */
  doubled?: boolean | undefined;
}

const JSON_ESCAPES: Readonly<Record<string, string>> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

/**
 * Matches a string in quotes, and yields it with its escapes replaced.
 *
 * By default it is exactly a JSON string: `\uXXXX` works, and control characters must be escaped.
 * With `escapes` of your own, only those are known, and any other character may stand as it is. A
 * backslash before the quote always stands for the quote. It fails at an unknown escape, or where
 * the closing quote is missing. Printing escapes what must be, and control characters and lone
 * surrogates where it can.
 *
 * @example
 * ```ts
 * quoted().parseOrThrow('"a\\n\\u00e9"'); // => "a\né"
 * quoted({ quote: "'", escapes: { t: "\t" } }).parseOrThrow("'it\\'s'"); // => "it's"
 * quoted({ quote: "'", doubled: true }).parseOrThrow("'it''s'"); // => "it's"
 * ```
 */
export function quoted({ quote = '"', escapes, doubled }: QuotedOptions = {}): Parser<string> {
  const isJson = !escapes && !doubled;
  const hasEscapes = isJson || escapes !== undefined;
  const table = Object.entries({ [quote]: quote, ...(isJson ? JSON_ESCAPES : escapes) });
  if ((hasEscapes && quote === "\\") || table.some(([char]) => [...char].length !== 1))
    throw new GrammarError("quoted: the quote and each key of escapes must be one character");

  const isPlain = (char: string): boolean =>
    char !== quote && (char !== "\\" || !hasEscapes) && (!isJson || char >= " ");
  // What may stand as it is, but is printed with an escape where there is one.
  const isAwkward = (char: string): boolean =>
    /\p{Cs}/u.test(char) || (char < " " && table.some(([, text]) => text === char));
  const isVerbatim = (char: string): boolean => isPlain(char) && !isAwkward(char);
  const named = table.map(([char, text]) => literal(char).as(text));
  const escaped = [
    ...(doubled ? [literal(quote + quote).as(quote)] : []),
    ...(hasEscapes ? [preceded("\\", alt(...named, ...(isJson ? [codeUnit()] : [])))] : []),
  ];
  const piece = alt(takeWhile(isVerbatim, { min: 1 }), ...escaped, satisfy(isPlain)).label(
    "string content",
  );
  const split = (text: string): string[] | Rejection =>
    typeof text === "string" ? piecesOf(text, isVerbatim, table) : reject("expected a string");
  const inPieces = between(
    quote,
    many(piece).map((pieces) => pieces.join(""), split),
    quote,
  );
  // Most strings have no escape, and are then one slice of the input.
  const string = doubled ? inPieces : alt(between(quote, takeWhile(isVerbatim), quote), inPieces);
  const written = nodeOf(between(quote, many(alt(satisfy(isPlain), ...escaped)), quote));
  return parserOf<string>(lexicalNode(nodeOf(string), { role: "verbatim", written })).label(
    "string",
  );
}

function codeUnit(): Parser<string> {
  return preceded("u", regex(/[\da-fA-F]{4}/).label("four hex digits")).map(
    (digits: string): string => String.fromCharCode(Number.parseInt(digits, 16)),
    (char: string): string | Rejection =>
      char.length === 1 ? hex(char.charCodeAt(0), 4) : reject(""),
  );
}

/** Cuts `text` into runs that need no escape, and the texts that escapes stand for. */
function piecesOf(
  text: string,
  isVerbatim: (char: string) => boolean,
  table: readonly [char: string, text: string][],
): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let pos = 0; pos < text.length; ) {
    const char = String.fromCodePoint(text.codePointAt(pos) as number);
    if (isVerbatim(char)) {
      pos += char.length;
      continue;
    }
    if (pos > start) pieces.push(text.slice(start, pos));
    const meant = table.find(([, meant]) => meant && text.startsWith(meant, pos))?.[1] ?? char;
    pieces.push(meant);
    pos += meant.length;
    start = pos;
  }
  if (start < text.length) pieces.push(text.slice(start));
  return pieces;
}
