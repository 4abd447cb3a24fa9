// Random bytes for a field. Bytes are held as a string, with one character for each.
import { encodeField } from "@pairsec/core/build";
import { type FieldFormat, type FieldNode, isBigField } from "@pairsec/core/graph";
import { stringOf } from "@pairsec/core/text";
import type { Random } from "./random.ts";

export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export function textOf(input: string | Uint8Array): string {
  return typeof input === "string" ? input : stringOf(input, 0, input.length);
}

/** The fewest and the most bytes that a field takes. */
export function widthsOf(format: FieldFormat): [least: number, most: number] {
  if ("size" in format) return [format.size, format.size];
  if (format.type === "magic") return [format.bytes.length, format.bytes.length];
  if (format.type === "leb128") return [1, Math.ceil(format.bits / 7)];
  return format.type === "align" ? [0, 0] : [Number(format.type === "cstring"), Infinity];
}

/** The bytes of the number or text that `wish` spells, if the field can hold it. */
export function wished(node: FieldNode, wish: string): string | undefined {
  const { format } = node;
  let value: unknown = wish;
  if (format.type === "bytes") value = bytesOf(wish);
  else if (isBigField(format)) value = /^(-?\d+|0x[\da-f]+)$/i.test(wish) && BigInt(wish);
  else if ("size" in format || "bits" in format) value = Number(wish);
  const bytes = Number.isNaN(value) ? undefined : encodeField(node, value);
  return bytes && textOf(bytes);
}

/** Content takes just `size` bytes. */
export function randomField(node: FieldNode, random: Random, size: number, isLow: boolean): string {
  const { format } = node;
  const encoded = (value: unknown): string => textOf(encodeField(node, value) ?? "");
  switch (format.type) {
    case "magic":
    case "align":
      return format.type === "magic" ? textOf(format.bytes) : "";
    case "bytes":
      if (isLow || random.chance(0.4)) return randomText(random, size, isLow);
      return textOf(new Uint8Array(size).map(() => random.below(256)));
    case "utf8":
      return randomText(random, size, isLow);
    case "cstring":
      return `${randomText(random, size - 1, isLow)}\0`;
    case "float": {
      const value = random.chance(0.1)
        ? random.pick([0, -0, Infinity, -Infinity, 2 ** -126, 2 ** 127])
        : (random.anyScale(2 ** 20) / 2 ** random.below(12)) * random.pick([1, 1, -1]);
      return encoded(value);
    }
    default: {
      const bits = "bits" in format ? format.bits : format.size * 8;
      const isSigned = "signed" in format ? format.signed : format.type === "int";
      const pattern = isLow ? BigInt(random.pick([0, 0, 0, 0, 1, 2])) : randomBits(random, bits);
      const value = isSigned ? BigInt.asIntN(bits, pattern) : BigInt.asUintN(bits, pattern);
      return encoded(isBigField(format) ? value : Number(value));
    }
  }
}

/** Small numbers, the ends of the range, and any others. */
function randomBits(random: Random, bits: number): bigint {
  const sort = random.below(10);
  if (sort < 3) return BigInt(random.below(17));
  if (sort === 3) return (1n << BigInt(random.pick([bits, bits - 1]))) - BigInt(random.below(2));
  const width = sort < 7 ? 1 + random.below(bits) : bits;
  let pattern = 0n;
  for (let filled = 0; filled < width; filled += 32)
    pattern = (pattern << 32n) | BigInt(random.below(2 ** 32));
  return BigInt.asUintN(width, pattern);
}

/** In UTF-8: é, λ, € and 😀. */
const WIDE: readonly string[] = ["\xc3\xa9", "\xce\xbb", "\xe2\x82\xac", "\xf0\x9f\x98\x80"];

/** UTF-8 with no zero. Half of all texts are small letters alone, which most filters of names allow. */
function randomText(random: Random, size: number, isLow: boolean): string {
  const isPlain = isLow || random.chance(0.5);
  let text = "";
  while (text.length < size) {
    const wide = !isPlain && random.chance(0.05) && random.pick(WIDE);
    if (wide && text.length + wide.length <= size) text += wide;
    else text += String.fromCharCode(isPlain ? 97 + random.below(26) : 32 + random.below(95));
  }
  return text;
}
