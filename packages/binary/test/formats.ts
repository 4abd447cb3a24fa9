// Random grammars, each with the values that it is meant to hold.

import {
  bits,
  bytes,
  counted,
  cstring,
  enumOf,
  f32le,
  f64be,
  i8,
  i16le,
  i64le,
  lengthPrefixed,
  magic,
  restBytes,
  sleb128,
  tagged,
  u8,
  u16be,
  u24le,
  u32be,
  u64be,
  uleb128,
  utf8,
} from "@pairsec/binary";
import {
  alt,
  between,
  float,
  integer,
  keyword,
  lexeme,
  literal,
  many,
  oneOf,
  optional,
  type Parser,
  pair,
  preceded,
  quoted,
  recognize,
  regex,
  rule,
  sepBy,
  seq,
  spaces,
  struct,
  take,
  takeWhile,
  terminated,
} from "@pairsec/core";
import fc from "fast-check";

export interface Format<I> {
  readonly parser: Parser<unknown, I>;
  readonly values: fc.Arbitrary<unknown>;
  /** The grammar, for the report of a failure. */
  toString(): string;
}

function format<I>(
  name: string,
  parser: Parser<unknown, I>,
  values: fc.Arbitrary<unknown>,
): Format<I> {
  return { parser, values, toString: () => name };
}

const listOf = (values: fc.Arbitrary<unknown>) => fc.array(values, { maxLength: 4 });
const text = fc.string({ unit: "binary", maxLength: 40 });
const content = fc.uint8Array({ maxLength: 140, size: "max" });
const box = (inner: unknown) => ({ inner });

/** The combinators that are the same on any input, and add no ambiguity. */
function neutral<I>(a: Format<I>, b: Format<I>): Format<I>[] {
  return [
    format(
      `seq(${a}, ${b})`,
      seq(a.parser, b.parser) as Parser<unknown, I>,
      fc.tuple(a.values, b.values),
    ),
    format(
      `struct(${a}, ${b})`,
      struct({ a: a.parser, b: b.parser }) as Parser<unknown, I>,
      fc.record({ a: a.values, b: b.values }),
    ),
    format(
      `map(${a})`,
      a.parser.map(box, ({ inner }) => inner),
      a.values.map(box),
    ),
    format(`rule(${a})`, rule("r", () => a.parser) as Parser<unknown, I>, a.values),
  ];
}

function grow<I>(
  leaves: Format<I>[],
  combine: (a: Format<I>, b: Format<I>, pick: number) => Format<I>[],
  depth: number = 3,
): fc.Arbitrary<Format<I>> {
  const leaf = fc.constantFrom(...leaves);
  if (!depth) return leaf;
  const part = grow(leaves, combine, depth - 1);
  const composite = fc
    .noBias(fc.tuple(part, part, fc.nat(), fc.nat()))
    .map(([a, b, index, pick]) => {
      const choices = [...neutral(a, b), ...combine(a, b, pick)];
      return choices[index % choices.length];
    });
  return fc.oneof({ arbitrary: leaf, weight: 1 }, { arbitrary: composite, weight: 4 });
}

type Bytes = Format<Uint8Array>;

/** Each knows its own end, takes at least a byte, and has one spelling for each value. */
const fields: Bytes[] = [
  format("u8", u8, fc.nat(255)),
  format("i8", i8, fc.integer({ min: -128, max: 127 })),
  format("i16le", i16le, fc.integer({ min: -32768, max: 32767 })),
  format("u24le", u24le, fc.nat(2 ** 24 - 1)),
  format("i64le", i64le, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
  format(
    "f32le",
    f32le.filter((n) => !Number.isNaN(n)),
    fc.float({ noNaN: true }),
  ),
  format(
    "f64be",
    f64be.filter((n) => !Number.isNaN(n)),
    fc.double({ noNaN: true }),
  ),
  format("uleb", uleb128(), fc.nat()),
  format("sleb", sleb128({ bits: 64 }), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
  format("magic", magic("ok"), fc.constant(undefined)),
  format(
    "cstring",
    cstring,
    text.map((value) => value.replaceAll("\0", "")),
  ),
  format("text", lengthPrefixed(uleb128(), utf8), text),
  format("blob", lengthPrefixed(uleb128(), restBytes), content),
  format(
    "pair",
    pair(u8, bytes),
    content.map((value) => [value.length, value]),
  ),
  format("bits", bits({ a: 3, b: 13 }), fc.record({ a: fc.nat(7), b: fc.nat(8191) })),
  format("enum", enumOf(u16be, { a: 1, b: 256 }), fc.constantFrom("a", "b")),
];

const sizes = Object.entries({ u16be, u32be, u64be, uleb: uleb128(), sleb: sleb128() });
const tags = Object.entries({
  u8,
  u16be,
  uleb: uleb128(),
  mapped: u8.map(
    (n) => 255 - n,
    (n) => 255 - n,
  ),
});

function framed(a: Bytes, b: Bytes, pick: number): Bytes[] {
  const [sizeName, size] = sizes[pick % sizes.length];
  const [tagName, tag] = tags[pick % tags.length];
  const caseOf = (kind: string, { values }: Bytes) => values.map((value) => ({ kind, value }));
  return [
    format(`lengthPrefixed(${sizeName}, ${a})`, lengthPrefixed(size, a.parser), a.values),
    format(
      `lengthPrefixed(${sizeName}, many(${a}))`,
      lengthPrefixed(size, many(a.parser, { max: 4 })),
      listOf(a.values),
    ),
    format(`counted(${sizeName}, ${a})`, counted(size, a.parser), listOf(a.values)),
    format(
      `tagged(${tagName}, ${a}, ${b})`,
      tagged(tag, { a: [1, a.parser], b: [200, b.parser] }),
      fc.oneof(caseOf("a", a), caseOf("b", b)),
    ),
  ];
}

/** Every value has exactly one spelling, and every spelling ends by itself. */
export const canonicalFormats: fc.Arbitrary<Bytes> = grow(fields, framed);

/** The combinators with which a grammar may be ambiguous, or have several spellings. */
function loose<I>(a: Format<I>, b: Format<I>): Format<I>[] {
  const typed = (parser: Parser<unknown, never>) => parser as Parser<unknown, I>;
  return [
    format(`alt(${a}, ${b})`, typed(alt(a.parser, b.parser)), fc.oneof(a.values, b.values)),
    format(`optional(${a})`, typed(optional(a.parser)), fc.option(a.values, { nil: undefined })),
    format(`many(${a})`, typed(many(a.parser, { max: 4 })), listOf(a.values)),
    format(`sepBy(${a}, ${b})`, sepBy(a.parser, b.parser, { max: 4 }), listOf(a.values)),
    format(`preceded(${a}, ${b})`, preceded(a.parser, b.parser), b.values),
  ];
}

export const binaryFormats: fc.Arbitrary<Bytes> = grow<Uint8Array>(
  [...fields, format("rest", restBytes, content), format("utf8", utf8, text)],
  (a, b, pick) => [...framed(a, b, pick), ...loose(a, b)],
);

const word = fc.stringMatching(/^[a-c]{0,3}$/);

export const textFormats: fc.Arbitrary<Format<string>> = grow<string>(
  [
    format("integer", integer, fc.maxSafeInteger()),
    format("float", float, fc.double()),
    format("quoted", quoted(), text),
    format("keyword", keyword("if"), fc.constant("if")),
    format("null", literal("null").as(null), fc.constant(null)),
    format("oneOf", oneOf(["<", "<=", "="]), fc.constantFrom("<", "<=", "=")),
    format("word", regex(/[a-c]+/), word),
    format("lookahead", regex(/[a-c]*(?=[;)]|$)/), word),
    format("takeWhile", takeWhile(/[ab]/), word),
    format("version", recognize(sepBy(integer, ".", { min: 1 })), fc.ipV4()),
    format(
      "sized",
      pair(terminated(integer, ":"), take),
      text.map((value) => [[...value].length, value]),
    ),
  ],
  (a, b) => [
    ...loose(a, b),
    format(`(${a})`, between("(", a.parser, ")"), a.values),
    format(`${a};`, terminated(a.parser, /\s*;/), a.values),
    format(`lexeme(${a})`, lexeme(a.parser, spaces.printAs(" ")), a.values),
  ],
);
