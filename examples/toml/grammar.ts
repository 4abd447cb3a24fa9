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
  recognize,
  regex,
  rule,
  satisfy,
  sepBy,
  seq,
  spanned,
  struct,
  succeed,
  takeWhile,
  terminated,
} from "pairsec";
import { toDateTime } from "./dates.ts";
import { toDecimal, toInteger } from "./numbers.ts";
import { lineBreak, lineString, string, textChar } from "./strings.ts";
import { type Entry, type Header, type Key, toTable } from "./tables.ts";
import type { Table, Value } from "./value.ts";

const space: Parser<string> = regex(/[ \t]*/);
const lineEnd: Parser<unknown> = alt(lineBreak, eof);
const comment: Parser<unknown> = seq("#", takeWhile(textChar), cut(peek(lineEnd)));
const remark: Parser<unknown> = seq(space, optional(comment));
/** Any space, comments and line breaks. */
const gap: Parser<unknown> = sepBy(remark, lineBreak);

const digit: Parser<string> = satisfy(/\d/, "digit");
const two: Parser<unknown> = seq(digit, digit);
const date: Parser<unknown> = seq(two, two, "-", two, "-", two);
const seconds: Parser<unknown> = seq(":", two, optional(seq(".", many(digit, { min: 1 }))));
const time: Parser<unknown> = seq(two, ":", two, optional(seconds));
const offset: Parser<unknown> = alt(/[Zz]/, seq(/[+-]/, two, ":", two)).label("time offset");
const timeOfDate: Parser<unknown> = seq(/[Tt ]/, time, optional(offset)).label("time");

const scalar: Parser<Value> = alt(
  string,
  literal("true").as(true),
  literal("false").as(false),
  recognize(alt(seq(date, optional(timeOfDate)), time)).tryMap(toDateTime),
  regex(/0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*/).tryMap(toInteger),
  regex(/[+-]?\d+(?:_\d+)*(?:\.\d+(?:_\d+)*)?(?:[eE][+-]?\d+(?:_\d+)*)?/).tryMap(toDecimal),
  regex(/[+-]?(?:inf|nan)/).map((text) => Number(text.replace("inf", "Infinity"))),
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
