import {
  alt,
  between,
  many,
  oneOf,
  type Parser,
  peek,
  recognize,
  regex,
  seq,
  terminated,
} from "pairsec";
import { brackets, type Language, language, lineComment, lineEnd, node } from "pairsec/language";
import type { Expression, Name } from "./tree.ts";

export const { name, parser }: Language = language({
  lines: true,
  space: /[ \t\f]+|\\(?:\r\n|\r(?!\n)|\n)(?!$)/,
  comments: [lineComment("#")],
  word: /[\p{XID_Start}_]\p{XID_Continue}*/u,
  reserved: `False None True and as assert async await break class continue def del elif else except
    finally for from global if import in is lambda nonlocal not or pass raise return try while with
    yield`.split(/\s+/),
});

const JOIN = String.raw`\\(?:\r\n?|\n)`;
const MARGIN = String.raw`[ \t]*|(?:\f|${JOIN})*| +${JOIN}(?:[ \t\f]|${JOIN})*`;

/** CPython counts an indentation anew after a form feed, and goes on counting after a backslash. */
export const indentation: Parser<unknown> = peek(
  regex(new RegExp(`(?<=(?<!^[ \\t\\f]*${JOIN})^(?:${MARGIN}))|(?![^])`, "m")).label(
    "an indentation with no form feed or backslash",
  ),
);
export const newline: Parser<undefined> = terminated(lineEnd, indentation);

export const identifier: Parser<Name> = node("Name", { id: name });

const DIGITS = String.raw`\d(?:_?\d)*`;
const EXPONENT = `e[+-]?${DIGITS}`;
const FLOAT = String.raw`(?:${DIGITS}\.(?:${DIGITS})?|\.${DIGITS})(?:${EXPONENT})?|${DIGITS}${EXPONENT}`;
const INTEGER = String.raw`0x(?:_?[\da-f])+|0o(?:_?[0-7])+|0b(?:_?[01])+|[1-9](?:_?\d)*|0(?!o)(?:_?0)*`;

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
