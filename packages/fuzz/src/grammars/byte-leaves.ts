import type { Random } from "@pairsec/testing";
import {
  bits,
  bytes,
  cstring,
  enumOf,
  fixedString,
  i16le,
  i24be,
  magic,
  restBytes,
  tagged,
  u8,
  u16be,
  uleb128,
  utf8,
} from "pairsec/binary";
import type { Leaf, Match } from "./spec.ts";

export const BYTE_UNITS: readonly string[] = [..."\0\0\x01\x01\x02\x03ab\x80\xc3\xa9\xff"];

export function toBytes(model: string): Uint8Array {
  return new Uint8Array(Buffer.from(model, "latin1"));
}

/** A leaf that `read`s the bytes that remain in the window, and says how many it took. */
function field(
  code: string,
  parser: Leaf["parser"],
  samples: readonly string[],
  read: (rest: Uint8Array) => [length: number, value: unknown] | false,
): Leaf {
  const match = (input: string, pos: number, end: number): Match | number => {
    const taken = read(toBytes(input.slice(pos, end)));
    return taken && pos + taken[0] <= end ? { end: pos + taken[0], value: taken[1] } : pos;
  };
  return { kind: "leaf", code, parser, name: code, samples, match };
}

function text(encoded: Uint8Array, length: number): [number, string] | false {
  const decoded = Buffer.from(encoded).toString();
  return Buffer.from(decoded).equals(encoded) && [length, decoded];
}

export const U8: Leaf = field("u8", u8, BYTE_UNITS, (rest) => [1, rest[0]]);

const CODES: Readonly<Record<string, number>> = { one: 1, a: 97 };

const FIELDS: readonly Leaf[] = [
  U8,
  field("u16be", u16be, ["\0\x01", "\xffa"], (rest) => [2, rest[0] * 256 + rest[1]]),
  field("i16le", i16le, ["\x01\0", "a\xff"], (rest) => [2, ((rest[1] << 24) >> 16) + rest[0]]),
  field("bytes(2)", bytes(2), ["ab"], (rest) => [2, rest.slice(0, 2)]),
  field("restBytes", restBytes, ["", "\x02"], (rest) => [rest.length, rest]),
  field("utf8", utf8, ["a", "\xc3\xa9"], (rest) => text(rest, rest.length)),
  field(
    "cstring",
    cstring,
    ["a\0", "\0"],
    (rest) => rest.includes(0) && text(rest.slice(0, rest.indexOf(0)), rest.indexOf(0) + 1),
  ),
  field(
    `enumOf(u16be, ${JSON.stringify(CODES)})`,
    enumOf(u16be, CODES),
    ["\0\x01", "\0a"],
    (rest) => {
      const name = Object.keys(CODES).find((key) => CODES[key] === rest[0] * 256 + rest[1]);
      return name !== undefined && [2, name];
    },
  ),
  field("uleb128()", uleb128(), ["\x01", "\x80\x01"], (rest) => {
    const last = rest.findIndex((byte) => byte < 128);
    const value = rest.slice(0, last + 1).reduceRight((sum, byte) => sum * 128 + (byte % 128), 0);
    return last >= 0 && (last === 0 || rest[last] > 0) && value < 2 ** 32 && [last + 1, value];
  }),
];

/** These are made when they are picked, as the fuzzer also runs on a release that lacks some. */
const LATER_FIELDS: readonly (() => Leaf)[] = [
  () =>
    field(
      "i24be",
      i24be,
      ["\xff\0a"],
      (rest) => rest.length > 2 && [3, Buffer.from(rest).readIntBE(0, 3)],
    ),
  () =>
    field("fixedString(2)", fixedString(2), ["a\0", "\xc3\xa9"], (rest) =>
      text(rest.slice(0, rest[1] ? 2 : rest[0] ? 1 : 0), 2),
    ),
  () =>
    field(
      'fixedString(2, {pad: "a", encoding: "latin1"})',
      fixedString(2, { pad: "a", encoding: "latin1" }),
      ["\x80a"],
      (rest) => [2, String.fromCharCode(...rest.slice(0, 2)).replace(/a+$/, "")],
    ),
  () =>
    field(
      'bits({high: 7, low: 9}, {endian: "little"})',
      bits({ high: 7, low: 9 }, { endian: "little" }),
      ["a\x03"],
      (rest) => [2, { high: rest[1] >> 1, low: (rest[1] % 2) * 256 + rest[0] }],
    ),
  () =>
    field(
      "tagged(u8, {one: [1, u16be]}, {otherwise: u8})",
      tagged(u8, { one: [1, u16be] }, { otherwise: u8 }),
      ["\x01ab", "ab"],
      ([tag, first, second]) =>
        tag === 1
          ? [3, { kind: "one", value: first * 256 + second }]
          : [2, { kind: "other", tag, value: first }],
    ),
];

export function magicLeaf(random: Random, length: number = random.integer(1, 2)): Leaf {
  const model = random.list(length, length, () => random.pick(BYTE_UNITS)).join("");
  const wanted = [...toBytes(model)];
  return field(
    `magic([${wanted}])`,
    magic(wanted),
    [model],
    (rest) => wanted.every((byte, index) => rest[index] === byte) && [length, undefined],
  );
}

export function byteLeaf(random: Random): Leaf {
  const roll = random.fraction();
  if (roll < 0.4) return magicLeaf(random);
  return roll < 0.85 ? random.pick(FIELDS) : random.pick(LATER_FIELDS)();
}
