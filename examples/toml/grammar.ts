import {
  alt,
  between,
  cut,
  eof,
  lexeme,
  literal,
  many,
  optional,
  type Parser,
  peek,
  preceded,
  regex,
  rule,
  sepBy,
  seq,
  spanned,
  struct,
  succeed,
  takeWhile,
  terminated,
} from "pairsec";
import { dateTime } from "./dates.ts";
import { number } from "./numbers.ts";
import { lineBreak, lineString, string, textChar } from "./strings.ts";
import { type Entry, type Header, type Key, toTable } from "./tables.ts";
import type { Table, Value } from "./value.ts";

const space: Parser<string> = regex(/[ \t]*/);
const lineEnd: Parser<unknown> = alt(lineBreak, eof);
const comment: Parser<unknown> = seq("#", takeWhile(textChar), cut(peek(lineEnd)));
const remark: Parser<unknown> = seq(space, optional(comment));
/** Any space, comments and line breaks. */
const gap: Parser<unknown> = many(alt(/[ \t\n]+/, "\r\n", comment));

const scalar: Parser<Value> = alt(
  string,
  literal("true").as(true),
  literal("false").as(false),
  dateTime,
  number,
);

const listOf = <T>(open: string, item: Parser<T>, close: string): Parser<T[]> =>
  between(
    lexeme(open, gap),
    sepBy(lexeme(item, gap), lexeme(",", gap), { trailing: "allow" }),
    close,
  );

const value: Parser<Value> = rule("value", () =>
  alt(scalar, listOf("[", value, "]"), listOf("{", entry, "}").tryMap(toTable)).label("value"),
);

const name: Parser<string> = alt(/[\w-]+/, lineString).label("key");
const key: Parser<Key> = lexeme(spanned(sepBy(name, seq(space, ".", space), { min: 1 })), space);
const entry: Parser<Entry> = struct({ key, _: lexeme("=", space), value });

const header = (open: string, close: string, kind: Header["kind"]): Parser<Header> =>
  struct({ key: between(lexeme(open, space), key, close), kind: succeed(kind) });

const statement: Parser<Entry | Header> = terminated(
  lexeme(alt(entry, header("[[", "]]", "array"), header("[", "]", "table")), remark),
  lineEnd,
);

/** A document as a decoder gives it, with its byte-order mark already dropped. */
export const decodedToml: Parser<Table> = preceded(
  lexeme("", gap),
  many(lexeme(statement, gap)),
).tryMap(toTable);

/** A TOML 1.1.0 document. It yields the root table. */
export const toml: Parser<Table> = preceded(/\uFEFF?/, decodedToml);
