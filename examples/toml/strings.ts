import {
  alt,
  between,
  literal,
  many,
  not,
  optional,
  type Parser,
  preceded,
  type Rejection,
  recognize,
  regex,
  reject,
  seq,
  takeWhile,
} from "pairsec";

/** What may stand in a comment or a string: no control character but tab, and no lone surrogate. */
export const textChar: RegExp = /[\t -~\x80-\u{d7ff}\u{e000}-\u{10ffff}]/u;

/** CRLF reads as LF, so that a string is the same whichever system saved the file. */
export const lineBreak: Parser<string> = alt("\n", "\r\n").as("\n").label("line break");

const textWithout = (marks: string): Parser<string> =>
  takeWhile((char) => textChar.test(char) && !marks.includes(char), { min: 1 }).label("text");

const ESCAPES: Readonly<Record<string, string>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  e: "\x1b",
  '"': '"',
  "\\": "\\",
};

const hex = (letter: string, count: number): Parser<number> =>
  preceded(letter, regex(new RegExp(`[\\da-fA-F]{${count}}`)).label(`${count} hex digits`)).map(
    (digits) => Number.parseInt(digits, 16),
  );

const toCharacter = (code: number): string | Rejection =>
  code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)
    ? reject("this escape is not a Unicode scalar value")
    : String.fromCodePoint(code);

const escaped: Parser<string> = alt(
  ...Object.entries(ESCAPES).map(([letter, char]) => literal(letter).as(char)),
  alt(hex("x", 2), hex("u", 4), hex("U", 8)).tryMap(toCharacter),
);

/** After a backslash, the end of the line and all the white space that follows stand for nothing. */
const folded: Parser<string> = seq(/[ \t]*/, many(seq(lineBreak, /[ \t]*/), { min: 1 })).as("");

const joined = (piece: Parser<string>): Parser<string> =>
  many(piece.label("text")).map((pieces) => pieces.reduce((text, piece) => text + piece, ""));

const basic: Parser<string> = textWithout('"\\');
const raw: Parser<string> = textWithout("'");

/** One or two quotes in a row are text, even just before the closing three. */
function multiline(quote: string, piece: Parser<string>): Parser<string> {
  const fence = quote.repeat(3);
  const body = joined(alt(piece, lineBreak, preceded(not(fence), quote)));
  const close = preceded(fence, recognize(many(quote, { max: 2 })));
  return preceded(seq(fence, optional(lineBreak)), seq(body, close)).map(
    ([text, quotes]) => text + quotes,
  );
}

/** The strings that may be keys. */
export const lineString: Parser<string> = alt(
  between('"', joined(alt(basic, preceded("\\", escaped))), '"'),
  between("'", optional(raw, ""), "'"),
);

export const string: Parser<string> = alt(
  multiline('"', alt(basic, preceded("\\", alt(escaped, folded)))),
  multiline("'", raw),
  lineString,
);
