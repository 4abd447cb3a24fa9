import { alt, between, many, oneOf, type Parser, recognize, regex, seq } from "pairsec";
import { brackets, type Language, language, lineComment, node } from "pairsec/language";
import type { Expression, Name } from "./tree.ts";

// In an indentation, CPython counts anew after a form feed, and may go on counting after a backslash. They
// are refused where that would change the count. An edit must read again all that looks behind without a bound.
const formFeed = /\f(?:(?<!^[ \t\f]{1,24})|(?=[ \t\f]*(?:#|$))|(?<![ \t]\f)(?![ \t\\]))/m;
const continuation =
  /\\(?<!^ {0,4}\t[ \t]{0,8}\\)(?:(?<!^\\)|(?!\r?\n[ \t]|\r[ \t]))(?:\r\n|\r(?!\n)|\n)(?=[\s\S])/m;

export const { name, parser }: Language = language({
  lines: true,
  space: alt(/[ \t]+/, formFeed, continuation),
  comments: [lineComment("#")],
  word: /[\p{XID_Start}_]\p{XID_Continue}*/u,
  reserved: `False None True and as assert async await break class continue def del elif else except
    finally for from global if import in is lambda nonlocal not or pass raise return try while with
    yield`.split(/\s+/),
});

export const identifier: Parser<Name> = node("Name", { id: name });

const DIGITS = String.raw`\d(?:_?\d)*`;
const EXPONENT = `e[+-]?${DIGITS}`;
const FLOAT = String.raw`(?:${DIGITS}\.(?:${DIGITS})?|\.${DIGITS})(?:${EXPONENT})?|${DIGITS}${EXPONENT}`;
const INTEGER = String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|(?:[1-9](?:_?\d)*|0(?!o)(?:_?0)*)(?!\.)`;

/** Of the keywords that may follow a number, `as`, `async` and `from` may not touch it. */
const constant = (source: string, label: string): Parser<Expression> =>
  node("Constant", { raw: regex(new RegExp(`(?:${source})(?!as|from)`, "i")).label(label) });

export const imaginary: Parser<Expression> = constant(`(?:${FLOAT}|${DIGITS})j`, "number");
export const real: Parser<Expression> = constant(`${FLOAT}|${INTEGER}`, "number");
export const singleton: Parser<Expression> = node("Constant", {
  raw: oneOf(["None", "True", "False"]),
});

const escaped = /\\(?:\r\n|.)/s;
const quotation = alt(
  brackets('"""', many(alt(/[^"\\]+|"(?!"")/, escaped)), '"""'),
  brackets("'''", many(alt(/[^'\\]+|'(?!'')/, escaped)), "'''"),
  between('"', many(alt(/[^"\\\r\n]+/, escaped)), '"'),
  between("'", many(alt(/[^'\\\r\n]+/, escaped)), "'"),
);
const string = recognize(seq(/(?:r?[bf]?|[bf]r|u)(?=["'])/i, quotation)).label("string");

/** An f-string is one token, like any other. */
export const strings: Parser<Expression> = node("Strings", {
  raw: many(string, { min: 1 }).filter(
    (all) => new Set(all.map((raw) => /^r?b/i.test(raw))).size === 1,
    "bytes and text cannot be joined",
  ),
});
