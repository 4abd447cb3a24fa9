import {
  align,
  at,
  bits,
  counted,
  enumOf,
  fixedString,
  i24le,
  lengthPrefixed,
  magic,
  sleb128,
  tagged,
  u8,
  u64le,
  uleb128,
  utf8,
} from "@pairsec/binary";
import {
  chain,
  type Infer,
  integer,
  type Parser,
  type Printed,
  print,
  printInto,
  seq,
  struct,
  succeed,
} from "@pairsec/core";
import { expectTypeOf, test } from "vitest";

test("values are inferred", () => {
  const record = struct({
    _: magic("R"),
    flags: bits({ a: 1, _: 7 }),
    mode: enumOf(u8, { off: 0, on: 1 }),
    sizes: counted(
      u64le,
      seq(uleb128(), uleb128({ padded: true }), sleb128({ bits: 33 }), uleb128({ bits: 64 })),
    ),
    body: tagged(u8, { none: [0, succeed(null)], text: [1, lengthPrefixed(uleb128(), utf8)] }),
  });
  expectTypeOf<Infer<typeof record>>().toEqualTypeOf<{
    flags: { a: number };
    mode: "off" | "on";
    sizes: [number, number, number, bigint][];
    body: { kind: "none"; value: null } | { kind: "text"; value: string };
  }>();
});

test("so are those of default cases, pointers and padding", () => {
  const cases = { text: [1n, fixedString(2, { pad: " " })] } as const;
  const record = struct({
    open: tagged(u64le, cases, { otherwise: i24le }),
    closed: tagged(u64le, cases, { otherwise: undefined }),
    padding: align(2),
    far: chain(u64le, (offset) => at(offset, bits({ a: 8 }, { endian: "little" }))),
  });
  expectTypeOf<Infer<typeof record>>().toEqualTypeOf<{
    open: { kind: "text"; value: string } | { kind: "other"; tag: bigint; value: number };
    closed: { kind: "text"; value: string };
    padding: undefined;
    far: { a: number };
  }>();
});

test("the output has the type of the input", () => {
  expectTypeOf(print(u8, 1)).toEqualTypeOf<Printed<Uint8Array<ArrayBuffer>>>();
  expectTypeOf(print(integer, 1)).toEqualTypeOf<Printed<string>>();
  const generic = <T>(parser: Parser<T>, value: T) => print(parser, value);
  expectTypeOf(generic).returns.toEqualTypeOf<Printed<string>>();
});

test("mistakes do not type-check", () => {
  // @ts-expect-error: the value must be the parser's
  print(u8, "1");
  // @ts-expect-error: text does not go into a buffer
  printInto(integer, 1, new Uint8Array(1), 0);
  // @ts-expect-error: a text parser in a window
  lengthPrefixed(u8, integer);
  // @ts-expect-error: a text parser behind a pointer
  at(0, integer);
  // @ts-expect-error: a text parser for the other codes
  tagged(u8, { a: [1, u8] }, { otherwise: integer });
  // @ts-expect-error: no such encoding
  fixedString(1, { encoding: "utf16" });
  // @ts-expect-error: a number is no code for a bigint tag
  tagged(u64le, { a: [1, u8] });
});
