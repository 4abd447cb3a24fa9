// Default cases, padded strings, little-endian bit fields and 24-bit integers.
import {
  bits,
  bytes,
  cstring,
  f32be,
  fixedString,
  i24be,
  i24le,
  lengthPrefixed,
  restBytes,
  tagged,
  u8,
  u16be,
  uleb128,
} from "@pairsec/binary";
import { chain, GrammarError, many } from "@pairsec/core";
import { errorOf } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allEngines, hex, printed, refusal, unverified } from "./support.ts";

describe.each(allEngines)("%s", (_, engine) => {
  describe("tagged with otherwise", () => {
    const otherwise = lengthPrefixed(u8, restBytes);
    const record = engine(tagged(u8, { size: [1, lengthPrefixed(u8, u16be)] }, { otherwise }));

    test("yields an unlisted code with its value, and prints it back", () => {
      const other = { kind: "other", tag: 9, value: hex("aa") };
      expect(record.parseOrThrow(hex("09 01 aa"))).toEqual(other);
      expect(printed(record, other)).toEqual(hex("09 01 aa"));
      expect(record.parseOrThrow(hex("01 02 0005"))).toEqual({ kind: "size", value: 5 });
    });

    test("blames the body of a listed code, though otherwise would match it", () => {
      expect(errorOf(record.parse(hex("01 01 aa")))).toMatchObject({
        start: 2,
        message: "expected u16be: 2 bytes wanted, 1 remains",
      });
      expect(errorOf(record.parse(hex("01"))).message).toBe("expected u8, found end of input");
      expect(errorOf(record.parse(hex("09 02 aa"))).message).toBe("2 bytes wanted, 1 remains");
    });

    test("refuses to print a listed code as another", () => {
      expect(refusal(record, { kind: "other", tag: 1, value: hex("") }, unverified)).toEqual({
        message: '1 is the code of "size"',
        path: ["tag"],
      });
    });

    test.each([
      ["two bytes", u16be, 1, "0001", "0100", 256],
      ["a padded LEB128", uleb128({ padded: true }), 1, "8100", "02", 2],
      ["text", cstring, "a", "6100", "616200", "ab"],
      ["bytes", bytes(2), hex("0102"), "0102", "0103", hex("0103")],
      ["a float", f32be, 1.5, "3fc00000", "40000000", 2],
      ["padded text", fixedString(2), "a", "6100", "6200", "b"],
      [
        "a callback",
        u8.map(
          (n) => n + 1,
          (n) => n - 1,
        ),
        1,
        "00",
        "01",
        2,
      ],
    ])("takes a tag of %s", (_, tag, code, listed, unlisted, found) => {
      const parser = engine(tagged(tag, { one: [code, u16be] }, { otherwise: u8 }));
      expect(parser.parseOrThrow(hex(`${listed} 0007`))).toEqual({ kind: "one", value: 7 });
      expect(errorOf(parser.parse(hex(`${listed} 07`))).message).toMatch(/^expected u16be/);
      const other = { kind: "other", tag: found, value: 7 };
      expect(parser.parseOrThrow(hex(`${unlisted} 07`))).toEqual(other);
      expect(printed(parser, other)).toEqual(hex(`${unlisted} 07`));
      expect(refusal(parser, { ...other, tag: code }, unverified).path).toEqual(["tag"]);
    });

    test("leaves the name other to a case only if there is no otherwise", () => {
      const cases = { other: [1, u8] } as const;
      expect(() => tagged(u8, cases, { otherwise })).toThrow(GrammarError);
      expect(engine(tagged(u8, cases)).parseOrThrow(hex("0102"))).toEqual({
        kind: "other",
        value: 2,
      });
    });
  });

  describe("fixedString", () => {
    test.each([
      [{}, "61 62 00 00 00 00", "ab"],
      [{}, "61 62 63 64 65 66", "abcdef"],
      [{}, "00 00 00 00 00 00", ""],
      [{}, "00 61 00 62 00 00", "\0a\0b"],
      [{}, "ef bb bf cf 80 00", "\ufeffπ"],
      [{ pad: " " }, "20 61 00 20 20 20", " a\0"],
      [{ pad: 0xff }, "cf 80 ff ff ff ff", "π"],
      [{ encoding: "latin1" }, "80 e9 ff 00 00 00", "\x80éÿ"],
    ] as const)("with %j reads and prints %s", (options, input, text) => {
      const parser = engine(fixedString(6, options));
      expect(parser.parseOrThrow(hex(input))).toBe(text);
      expect(printed(parser, text)).toEqual(hex(input));
    });

    test.each([
      [{}, "abcdefg", "expected at most 6 bytes, found 7"],
      [{}, "ππππ", "expected at most 6 bytes, found 8"],
      [{}, "\ud800", "UTF-8 cannot hold a lone surrogate"],
      [{}, 7, "expected a string, found 7"],
      [{ pad: " " }, "a ", "the text ends in the byte 0x20, which would be read as padding"],
      [{ encoding: "latin1" }, "a€", 'Latin-1 cannot hold "€"'],
    ] as const)("with %j refuses %j", (options, text, message) => {
      expect(refusal(engine(fixedString(6, options)), text, unverified).message).toBe(message);
    });

    test("fails on too few bytes, and on a character that is cut short", () => {
      const names = engine(many(fixedString(2)));
      expect(errorOf(names.parse(hex("6162 63"))).message).toBe("2 bytes wanted, 1 remains");
      expect(errorOf(names.parse(hex("6162 63cf")))).toMatchObject({
        start: 2,
        message: "invalid UTF-8",
      });
    });

    test("takes a length from the input, however large", () => {
      const name = engine(chain(u8, (power) => fixedString(2 ** power)));
      expect(name.parseOrThrow(hex("01 6100"))).toBe("a");
      expect(errorOf(name.parse(hex("28 6100"))).message).toMatch(/bytes wanted, 2 remain/);
    });
  });

  describe("little-endian bits", () => {
    test("go from the most significant bit of the number", () => {
      const date = engine(bits({ month: 4, day: 5, year: 7 }, { endian: "little" }));
      expect(date.parseOrThrow(hex("95 34"))).toEqual({ month: 3, day: 9, year: 21 });
      expect(printed(date, { month: 3, day: 9, year: 21 })).toEqual(hex("95 34"));
    });

    test.each([1, 2, 3, 4, 5, 7])("of %i bytes are the big-endian ones, reversed", (size) => {
      const widths = { a: 3, b: size * 8 - 5, c: 2 };
      const little = engine(bits(widths, { endian: "little" }));
      const property = fc.property(fc.uint8Array({ minLength: size, maxLength: size }), (input) => {
        const value = bits(widths).parseOrThrow(input.slice().reverse());
        expect(little.parseOrThrow(input)).toEqual(value);
        expect(printed(little, value)).toEqual(input);
      });
      fc.assert(property, { seed: 1, numRuns: 30 });
    });
  });

  test.each([
    ["000000", 0],
    ["7fffff", 8_388_607],
    ["800000", -8_388_608],
    ["fffefd", -259],
  ])("i24be and i24le read and print %s", (digits, value) => {
    for (const [field, input] of [
      [i24be, hex(digits)],
      [i24le, hex(digits).reverse()],
    ] as const) {
      expect(engine(field).parseOrThrow(input)).toBe(value);
      expect(printed(engine(field), value)).toEqual(input);
      expect(refusal(field, 8_388_608).message).toMatch(/from -8388608 to 8388607/);
    }
  });
});

test.each([
  () => fixedString(-1),
  () => tagged(fixedString(1), { long: ["ab", u8] }),
  () => fixedString(1, { pad: "ab" }),
  () => fixedString(1, { pad: "é" }),
  () => fixedString(1, { pad: 256 }),
  () => fixedString(1, { encoding: "utf16" as never }),
  () => bits({ a: 8 }, { endian: "le" as never }),
])("%s is a mistake in the grammar", (make) => {
  expect(make).toThrow(GrammarError);
});
