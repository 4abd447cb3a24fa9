import type { Random } from "@pairsec/testing";
import {
  bytes,
  cstring,
  enumOf,
  i16le,
  magic,
  restBytes,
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
  return random.fraction() < 0.4 ? magicLeaf(random) : random.pick(FIELDS);
}
