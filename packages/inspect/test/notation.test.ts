import { bytes, counted, lengthPrefixed, magic, tagged, u8, u16le, utf8 } from "@pairsec/binary";
import { compile } from "@pairsec/compiler";
import {
  alt,
  anyChar,
  between,
  eof,
  fail,
  infixLeft,
  integer,
  lexeme,
  literal,
  many,
  not,
  operators,
  optional,
  type Parser,
  pair,
  peek,
  prefix,
  primitive,
  regex,
  rule,
  satisfy,
  sepBy,
  seq,
  take,
  takeWhile,
} from "@pairsec/core";
import { toEbnf, toRailroad } from "@pairsec/inspect";
import { readEbnf } from "@pairsec/testing";
import { token } from "@pairsec/tokens";
import { describe, expect, test } from "vitest";

type Any = Parser<unknown, never>;
const lines = (parser: Any) => toEbnf(parser).replace(/ +::=/g, " ::=").split("\n");
const crc = primitive({ name: "checksum", parse: () => undefined });

describe("toEbnf", () => {
  test.each<[Any, string]>([
    [seq("a", alt("b", seq("c", "d")), optional("e")), '"a" ("b" | "c" "d") "e"?'],
    [many(seq("a", "b"), { min: 1 }), '("a" "b")+'],
    [many("a", { min: 2, max: 3 }), '"a" "a" "a"?'],
    [many("a", { min: 2, max: 30 }), '"a"+ /* 2 to 30 times */'],
    [sepBy("a", ",", { trailing: "allow" }), '("a" ("," "a")* ","?)?'],
    [literal(`"it's"\n`), `'"it' "'s" '"' #xA`],
    [literal("a1", { ignoreCase: true }), '[aA] "1"'],
    [regex(/-?(?:0|[1-9]\d*)px/), '"-"? ("0" | [1-9] [0-9]*) "px"'],
    [takeWhile(/[^\]a-f]/), "[^a-f#x5D]*"],
    [satisfy((char) => char === "x" || char === "π"), "[x#x3C0]"],
    [
      seq(not("*/"), peek(not("x")), anyChar),
      '/* not before "*\\/" */ /* before {not before "x"} */ [#x0-#x10FFFF]',
    ],
    [alt("a", seq("b", fail("no"))), '"a"'],
    [
      operators("x", [prefix("-", () => ""), infixLeft("*", () => ""), infixLeft("+", () => "")]),
      '"-"* "x" (("*" | "+") "-"* "x")*',
    ],
    [seq(magic([0x89, 0x50, 0x4e, 0x47]), bytes(2)), '#x89 "PNG" [#x0-#xFF] [#x0-#xFF]'],
    [
      lengthPrefixed(u8, counted(u8, utf8)),
      "u8 (u8 utf8* /* that many */) /* in that many bytes */",
    ],
    [
      tagged(u8, { ping: [1, u8], data: [2, u16le] }),
      "#x1 /* ping (1) */ u8 | #x2 /* data (2) */ u16le",
    ],
  ])("writes row %#", (parser, right) => {
    expect(lines(parser)[0]).toBe(`start ::= ${right}`);
    expect(readEbnf(toEbnf(parser)).undefinedSymbols).toEqual([]);
  });

  test("has a production for each rule and label, and for skipped space", () => {
    const list: Parser<unknown> = rule("list", () =>
      between(lexeme("(", / */), many(alt(list, regex(/[a-z]/).label("a letter"))), ")"),
    );
    expect(lines(compile(list))).toEqual([
      'list ::= "(" ws (list | a_letter)* ")"',
      'ws ::= " "*',
      "a_letter ::= [a-z]",
    ]);
  });

  test("says what the notation cannot", () => {
    expect(
      lines(
        seq(
          pair(anyChar.label("size"), () => take(1)),
          crc,
          /(a)\1/,
          eof,
        ),
      ),
    ).toEqual([
      "start ::= size dependent checksum pattern EOF",
      "size ::= [#x0-#x10FFFF]",
      "dependent ::= /* a parser that depends on the value of size */",
      'checksum ::= /* a custom parser: primitive "checksum" */',
      "pattern ::= /* the regex (a)\\1 */",
      "EOF ::= /* the end of the input */",
    ]);
    expect(lines(seq(token("id"), token("op", "+")))).toEqual([
      'start ::= id "+"',
      "id ::= /* a token */",
    ]);
  });

  test("keeps apart rules that share a name, whatever the name", () => {
    const names = ["item", "item", "item_2", "start", "", "::= */ \n"];
    const { symbols, undefinedSymbols } = readEbnf(
      toEbnf(seq(...names.map((name, index) => rule(name, () => `${index}`)))),
    );
    expect(symbols).toEqual(["start_2", "item", "item_3", "item_2", "start", "rule", "rule_2"]);
    expect(undefinedSymbols).toEqual([]);
  });
});

describe("toRailroad", () => {
  const texts = (page: string) =>
    Array.from(page.matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => text);

  test("links each rule to its diagram, and leaves out skippable space", () => {
    const list: Parser<unknown> = rule("list", () =>
      between(lexeme("("), sepBy(alt(list, integer), ";"), ")"),
    );
    const page = toRailroad(list);
    expect(texts(page).slice(0, 5)).toEqual(["(", "list", "integer", ";", ")"]);
    const ids = Array.from(page.matchAll(/ id="([^"]*)"/g), ([, id]) => `#${id}`);
    expect(ids).toEqual(["#rule-list", "#rule-integer"]);
    expect(new Set(Array.from(page.matchAll(/href="([^"]*)"/g), ([, href]) => href))).toEqual(
      new Set(ids),
    );
  });

  test("shows dependent and custom parts", () => {
    expect(texts(toRailroad(seq(pair(integer, take), crc))).slice(0, 3)).toEqual([
      "integer",
      "depends on integer",
      "custom: checksum",
    ]);
  });

  test("keeps text as text, wherever it comes from", () => {
    const text = `"'></text></svg></title><script>alert(1)</script>&lt;\x1b`;
    const custom = primitive({ name: text, parse: () => undefined });
    const parser = rule(text, () =>
      seq(
        text,
        not(text),
        pair(
          rule(text, () => text),
          () => text,
        ),
        custom,
        satisfy(/\p{L}/u, text),
        regex(/<script>\b/).label(text),
      ),
    );
    const page = toRailroad(parser, { title: text });
    expect(page).not.toContain("<script");
    expect(page).not.toContain("\x1b");
    expect(page.match(/<\/svg>/g)).toHaveLength(page.match(/<svg /g)?.length ?? -1);
  });
});
