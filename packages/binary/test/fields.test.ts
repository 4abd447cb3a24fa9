import { isUtf8 } from "node:buffer";
import * as binary from "@pairsec/binary";
import {
  bits,
  bytes,
  cstring,
  f32be,
  i8,
  magic,
  restBytes,
  sleb128,
  u8,
  u16be,
  u32be,
  u64be,
  uleb128,
  utf8,
} from "@pairsec/binary";
import { GrammarError, many, optional, type Parser, seq } from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hex, printed, refusal, unverified } from "./support.ts";

type Binary = Parser<unknown, Uint8Array>;

const numbers = Object.entries(binary).filter(([name]) => /^[uif]\d/.test(name)) as [
  string,
  Binary,
][];

/** Node's own reading of a number, by the parser's name. */
function nodeReads(name: string, input: Uint8Array) {
  const [, type, width, order] = /(.)(\d+)(.*)/.exec(name) ?? [];
  const sign = type === "u" ? "U" : "";
  let method = width === "64" ? `Big${sign}Int64` : `${sign}Int`;
  if (type === "f") method = width === "32" ? "Float" : "Double";
  return Reflect.get(Buffer.prototype, `read${method}${order.toUpperCase() || "BE"}`).call(
    Buffer.from(input),
    0,
    input.length,
  );
}

/** LEB128 from its definition: groups of seven bits, until only the sign is left. */
function leb(value: bigint, signed: boolean) {
  let groups = 1;
  while ((signed ? BigInt.asIntN : BigInt.asUintN)(groups * 7, value) !== value) groups++;
  return Uint8Array.from(
    { length: groups },
    (_, at) => Number((value >> BigInt(at * 7)) & 127n) | (at < groups - 1 ? 128 : 0),
  );
}

test("there are 22 kinds of number", () => expect(numbers).toHaveLength(22));

describe.each(engines)("fields, %s", (_, engine) => {
  test.each(numbers)("%s reads as Buffer does, and prints the same bytes", (name, grammar) => {
    const parser = engine(grammar);
    const size = Number.parseInt(name.slice(1), 10) / 8;
    const agrees = (input: Uint8Array) => {
      const value = parser.parseOrThrow(input);
      expect(value).toBe(nodeReads(name, input));
      if (!Number.isNaN(value)) expect(printed(parser, value)).toEqual(input);
      expect(parser.parse(input.subarray(1)).ok).toBe(false);
    };
    fc.assert(fc.property(fc.uint8Array({ minLength: size, maxLength: size }), agrees), {
      seed: 1,
    });
  });

  test.each([1, 6, 7, 8, 28, 32, 33, 53, 54, 63, 64])(
    "LEB128 of %i bits holds just its range",
    (width) => {
      for (const signed of [false, true]) {
        const parser = engine((signed ? sleb128 : uleb128)({ bits: width }));
        const edges = Array.from({ length: width + 2 }, (_, n) => 1n << BigInt(n)).flatMap(
          (edge) => (signed ? [edge - 1n, edge, -edge, -edge - 1n] : [edge - 1n, edge]),
        );
        for (const edge of edges) {
          const value = width > 53 ? edge : Number(edge);
          if ((signed ? BigInt.asIntN : BigInt.asUintN)(width, edge) === edge) {
            expect(parser.parseOrThrow(leb(edge, signed))).toBe(value);
            expect(printed(parser, value, unverified)).toEqual(leb(edge, signed));
          } else {
            expect(errorOf(parser.parse(leb(edge, signed))).message).toMatch(
              `fit in ${width} bits`,
            );
            expect(refusal(parser, value, unverified).message).toMatch("holds");
          }
        }
      }
    },
  );

  test.each<[Binary, string, unknown]>([
    [uleb128({ padded: true }), "81 80 80 80 00", 1],
    [sleb128({ padded: true }), "ff 7f", -1],
    [sleb128({ padded: true }), "80 00", 0],
    [bits({ a: 4, _: 4 }), "1f", { a: 1 }],
  ])("reads the spelling that is not printed, case %#", (parser, input, value) => {
    expect(engine(parser).parseOrThrow(hex(input))).toStrictEqual(value);
    expect(printed(parser, value)).not.toEqual(hex(input));
  });

  test.each<[Binary, string, unknown]>([
    [utf8, "", ""],
    [utf8, "ef bb bf 41", "\ufeffA"],
    [utf8, `${"61".repeat(100)} f0 9f 98 80`, `${"a".repeat(100)}😀`],
    [many(cstring), "cf 80 00 00", ["π", ""]],
    [seq(magic("A\0"), magic([255]), magic("")), "41 00 ff", [undefined, undefined, undefined]],
    [magic("a".repeat(40)), "61".repeat(40), undefined],
    [f32be, "80 00 00 00", -0],
    [f32be, "7f c0 00 00", Number.NaN],
    [bits({ a: 1, b: 3, c: 12 }), "a0 01", { a: 1, b: 2, c: 1 }],
    [bits({ all: 32 }), "ff ff ff fe", { all: 2 ** 32 - 2 }],
    [bits({ a: 3, b: 53, c: 16 }), "3f ff ff ff ff ff ff 00 02", { a: 1, b: 2 ** 53 - 1, c: 2 }],
  ])("runs case %# both ways", (grammar, input, value) => {
    expect(engine(grammar).parseOrThrow(hex(input))).toStrictEqual(value);
    expect(printed(engine(grammar), value)).toStrictEqual(hex(input));
  });

  test.each<[Binary, string, number, string]>([
    [u32be, "01 02", 0, "expected u32be: 4 bytes wanted, 2 remain"],
    [u32be, "", 0, "expected u32be, found end of input"],
    [many(u16be), "01 02 03", 2, "expected u16be: 2 bytes wanted, 1 remains"],
    [u8, "01 02", 1, "expected end of input, found 0x02"],
    [uleb128(), "80 00", 0, "uleb128 is padded; only its shortest form is allowed"],
    [sleb128(), "ff 7f", 0, "sleb128 is padded; only its shortest form is allowed"],
    [uleb128({ padded: true }), "80 80 80 80 80 00", 0, "uleb128 does not fit in 32 bits"],
    [uleb128(), "80", 0, "expected uleb128: 2 bytes wanted, 1 remains"],
    [magic("PK"), "50 4c", 0, 'expected "PK", found 0x50'],
    [magic([1, 2]), "01", 0, "expected 0x01 0x02: 2 bytes wanted, 1 remains"],
    [cstring, "61 62", 0, "expected cstring: a zero byte wanted, 2 remain"],
    [cstring, "61 cf 00", 1, "invalid UTF-8"],
    [utf8, "cf 80 c0 80", 2, "invalid UTF-8"],
    [utf8, "61 ed a0 80", 1, "invalid UTF-8"],
    [seq(utf8).as(0), "80", 0, "invalid UTF-8"],
  ])("says what is wrong, case %#", (parser, input, start, message) => {
    expect(errorOf(engine(parser).parse(hex(input)))).toMatchObject({ start, message, line: 1 });
  });

  test("reads a double of every exponent exactly", () => {
    const input = Buffer.alloc(8 * 0x1000, hex("00 0f ed cb a9 87 65 43"));
    for (let top = 0; top < 0x1000; top++) input.writeUInt16BE((top << 4) | 0xf, top * 8);
    const expected = Array.from({ length: 0x1000 }, (_, top) => input.readDoubleBE(top * 8));
    expect(engine(many(binary.f64be)).parseOrThrow(input)).toEqual(expected);
    expect(engine(many(binary.f64le)).parseOrThrow(input.swap64())).toEqual(expected);
  });

  test("agrees with TextDecoder on every kind of sequence", () => {
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    const parser = engine(optional(utf8));
    const edges = [...hex("00 7f 80 8f 90 9f a0 bf c0 c1 c2 df e0 e1 ed ef f0 f4 f5 ff")];
    const agrees = (codes: number[]) => {
      const input = Uint8Array.from(codes);
      const result = parser.parsePrefix(input);
      if (result.ok && result.value !== undefined) expect(result.value).toBe(decoder.decode(input));
      else expect(isUtf8(input)).toBe(false);
    };
    for (const a of edges) for (const b of edges) for (const c of edges) agrees([a, b, c]);
    const texts = fc.string({ unit: "binary", maxLength: 40, size: "max" });
    fc.assert(
      fc.property(texts, (text) => agrees([...Buffer.from(text)])),
      { seed: 1 },
    );
  });

  test("reads a Buffer, or a view at any offset, and yields plain views of it", () => {
    const whole = Buffer.from(hex("ff 01 02 03 04 05 06 07 08 09 61 0a ff"));
    const parser = engine(seq(u64be, bytes(1), binary.within(1, utf8), restBytes));
    const value = parser.parseOrThrow(whole.subarray(1, 12));
    expect(value).toStrictEqual([0x0102030405060708n, hex("09"), "a", hex("0a")]);
    whole[9] = 0;
    expect(value[1]).toEqual(hex("00"));
  });
});

test.each<[Binary, unknown, string, string[]?]>([
  [u8, 300, "u8 holds whole numbers from 0 to 255, not 300"],
  [u8, -1, "not -1"],
  [u8, 1.5, "not 1.5"],
  [u8, Number.NaN, "not NaN"],
  [u8, 1n, "not 1n"],
  [u8, "1", 'expected u8, found "1"'],
  [i8, -0, "not -0"],
  [i8, 128, "from -128 to 127"],
  [u64be, 1, "holds bigints"],
  [u64be, 2n ** 64n, "holds bigints"],
  [f32be, 0.1, "Math.fround"],
  [utf8, "a\ud800", "lone surrogate"],
  [cstring, "a\0", "zero byte"],
  [restBytes, [1], "expected a Uint8Array"],
  [magic("a"), 1, "expected undefined"],
  [bits({ a: 4, b: 4 }), { a: 1, b: 16 }, "from 0 to 15, found 16", ["b"]],
  [bits({ a: 40 }), null, "expected an object"],
])("printing refuses case %#", (parser, value, message, path = []) => {
  expect(refusal(parser, value, unverified)).toEqual({
    message: expect.stringContaining(message),
    path,
  });
});

test.each([
  () => magic("é"),
  () => magic([256]),
  () => magic(5 as never),
  () => uleb128({ bits: 65 }),
  () => bits({ a: 7 }),
  () => bits({ a: 0, b: 8 }),
  () => bits({ 1: 4, 0: 4 }),
  () => binary.enumOf(binary.lengthPrefixed(u8, utf8), { a: "a".repeat(256) }),
  () => bytes(-1),
  () => binary.within(0.5, u8),
  () => binary.enumOf(u8, { a: 1, b: 1 }),
  () => binary.tagged(u8, { a: [256, u8] }),
  () => binary.tagged(u8, {}),
])("a malformed argument is a GrammarError, case %#", (build) => {
  expect(build).toThrow(GrammarError);
});
