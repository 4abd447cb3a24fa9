import {
  bytes,
  cstring,
  enumOf,
  lengthPrefixed,
  magic,
  sleb128,
  tagged,
  u8,
  u16be,
  u32be,
  u32le,
  uleb128,
  utf8,
} from "@pairsec/binary";
import {
  alt,
  between,
  chain,
  cut,
  eof,
  integer,
  keyword,
  literal,
  many,
  not,
  oneOf,
  optional,
  type Parser,
  pair,
  primitive,
  regex,
  rule,
  satisfy,
  seq,
  take,
  takeWhile,
} from "@pairsec/core";
import { disjoint, toEbnf } from "@pairsec/inspect";
import { token } from "@pairsec/tokens";
import { expect, test } from "vitest";

// biome-ignore lint/suspicious/noExplicitAny: the rows mix text and bytes
type Row = [string, Parser<unknown, any>, Parser<unknown, any>];

const nested: Parser<unknown> = rule("nested", () => alt(between("(", many(nested), ")"), integer));
const counted = pair(seq(integer, ":"), ([count]) => take(count));
const anything = primitive({ name: "anything", parse: (_, start) => ({ value: 0, end: start }) });

test.each<Row>([
  ["literals", literal("ab"), literal("ac")],
  ["keywords", keyword("in"), keyword("int")],
  ["classes", satisfy(/\p{Lu}/u), satisfy(/\p{Ll}/u)],
  ["tests", satisfy((char) => char < "π"), satisfy((char) => char >= "π")],
  ["astral literals", literal("😀"), literal("😁")],
  ["an option that does not give back", seq(optional("a"), "a"), literal("ab")],
  ["a choice that does not give back", seq(alt("a", "ab"), "c"), literal("abc")],
  ["a cut", optional(seq("a", cut("b"))), literal("ac")],
  ["loops", seq(takeWhile(/\d/), "px"), seq(/\d*/, "pt")],
  ["strings", regex(/"[^"]*";/), regex(/"[^"]*",/)],
  ["a lookahead", seq(not("if"), /[a-z]+/), keyword("if")],
  ["the end of input", seq("a", eof), literal("ab")],
  ["a shared recursive beginning", seq(nested, "+"), seq(nested, "-")],
  ["a shared dependent beginning", seq(counted, "a"), seq(counted, "b")],
  [
    "dependent pairs",
    pair(oneOf(["xa", "xb"]), () => integer),
    chain(literal("xc"), () => integer),
  ],
  ["magic numbers", magic("GIF87a"), magic("GIF89a")],
  ["magic numbers after fields", seq(u32be, bytes(2), magic([1])), seq(u16be, u32le, magic([2]))],
  ["tags", tagged(u32be, { a: [1, u8], b: [2, cstring] }), tagged(u32be, { c: [3, u8] })],
  ["codes", enumOf(uleb128(), { a: 300 }), enumOf(uleb128(), { b: 428 })],
  [
    "filtered bytes",
    pair(
      u8.filter((n) => n < 200),
      bytes,
    ),
    pair(
      u8.filter((n) => n >= 200),
      bytes,
    ),
  ],
  ["filtered words", u16be.filter((n) => n === 0x1ff), u16be.filter((n) => n === 0x1fe)],
])("tells %s apart", (_, a, b) => {
  expect(disjoint(a, b)).toEqual({ verdict: "disjoint" });
  expect(disjoint(b, a)).toEqual({ verdict: "disjoint" });
});

test.each<[...Row, unknown]>([
  ["a prefix", literal("<"), literal("<="), "<="],
  ["letter case", literal("k", { ignoreCase: true }), satisfy((char) => char > "~"), "\u212a"],
  ["one astral character", satisfy(/\p{Lu}/u), satisfy((char) => char === "𝒳"), "𝒳"],
  ["half a pair", seq(/./, /./, eof), literal("😀"), "😀"],
  ["nothing", optional("a"), many("b"), ""],
  ["a backtracking regex", regex(/a*ab/), literal("aab"), "aab"],
  ["recursion", nested, literal("(()"), "(())"],
  ["a continuation", counted, literal("2:"), "2:aa"],
  ["a primitive", anything, literal("a"), "a"],
  ["byte orders", tagged(u16be, { a: [256, u8] }), magic([1, 0, 255]), Uint8Array.of(1, 0, 255)],
  ["a length", lengthPrefixed(u8, utf8), magic([2]), Uint8Array.of(2, 0, 0)],
])("finds an overlap in %s", (_, a, b, example) => {
  expect(disjoint(a, b)).toEqual({ verdict: "overlap", example });
});

test("says so when it cannot tell", () => {
  const [even, odd] = [0, 1].map((rest) => integer.filter((n) => n % 2 === rest));
  expect(disjoint(even, odd)).toEqual({ verdict: "unknown" });
  expect(disjoint(token("a"), token("b"))).toEqual({ verdict: "unknown" });
});

test("survives a bad grammar", () => {
  const sum: Parser<unknown> = rule("sum", () => alt(seq(sum, "+", sum), seq(sum, "-", sum), "1"));
  expect(disjoint(sum, "1")).toEqual({ verdict: "unknown" });
  expect(disjoint(seq(many(optional("a")), "b"), "b")).toEqual({ verdict: "unknown" });
});

test("refuses to compare text with bytes", () => {
  // @ts-expect-error the two read different inputs
  expect(() => disjoint(literal("a"), u8)).toThrow(
    "one parser reads text, and the other reads bytes",
  );
});

test.each<[Parser<number | string, Uint8Array>, number | string, number | string]>([
  [u32be, 1, 2],
  [uleb128({ padded: true }), 1, 129],
  [sleb128({ padded: true }), -1, 127],
  [cstring, "π", "ρ"],
  [lengthPrefixed(u8, utf8), "ab", "ac"],
  [lengthPrefixed(uleb128({ padded: true }), utf8), "ab", "abc"],
])("disjoint and diagrams see the codes of tag %#", (tag, a, b) => {
  const first = tagged(tag, { first: [a, u8] });
  expect(disjoint(first, enumOf(tag, { b })).verdict).toBe("disjoint");
  expect(disjoint(first, enumOf(tag, { a, b })).verdict).toBe("overlap");
  expect(toEbnf(first)).toContain("first (");
});
