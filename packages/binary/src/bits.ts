import { GrammarError, type Parser, type Rejection, reject } from "@pairsec/core";
import { rejectAt, withKeys } from "@pairsec/core/build";
import { MOST_NUMBER_BITS } from "@pairsec/core/graph";
import { describe } from "@pairsec/core/text";
import { u8, u16be, u16le, u24be, u24le, u32be, u32le } from "./numbers.ts";
import { bytes } from "./sized.ts";

/** The value of `bits`: a number for each key that does not start with `_`. */
export type BitFields<Widths> = {
  -readonly [K in keyof Widths as K extends `_${string}` ? never : K]: number;
} & unknown;

/** How the bytes of `bits` make one number. */
export interface BitsOptions {
  /** Whether the first byte is the most significant, as by default, or the least. */
  endian?: "big" | "little" | undefined;
}

/**
 * Reads fields of the given widths in bits, from the most significant, and yields an object of them.
 *
 * The widths, each from 1 to 53, must add up to whole bytes. As in a `struct`, a key that starts
 * with `_` is left out; it prints as zeros. No key may be an integer. It fails if too few bytes
 * remain. With `endian: "little"` the bytes are one little-endian number, whose fields still go from
 * its most significant bit.
 *
 * @example
 * ```ts
 * bits({ version: 4, _: 3, last: 1 }).parseOrThrow(Uint8Array.of(0x41)); // => { version: 4, last: 1 }
 * bits({ high: 4, low: 12 }, { endian: "little" }).parseOrThrow(Uint8Array.of(2, 0x10)); // => { high: 1, low: 2 }
 * ```
 */
export function bits<const Widths extends Readonly<Record<string, number>>>(
  widths: Widths,
  options?: BitsOptions,
): Parser<BitFields<Widths>, Uint8Array> {
  const endian = options?.endian ?? "big";
  if (endian !== "big" && endian !== "little")
    throw new GrammarError(`bits: endian is "big" or "little", not ${describe(endian)}`);
  const isLittle = endian === "little";
  let total = 0;
  const slots = Object.entries(widths).map(([name, width]): Slot => {
    if (!Number.isInteger(width) || width < 1 || width > MOST_NUMBER_BITS)
      throw new GrammarError(`bits: the width of "${name}" must be a whole number from 1 to 53`);
    // JavaScript lists such keys first and in rising order, whatever order they were written in.
    if (/^(0|[1-9]\d*)$/.test(name))
      throw new GrammarError(`bits: the key "${name}" would lose its place; call it "bit${name}"`);
    total += width;
    return { name, width, end: total };
  });
  if (!total || total % 8)
    throw new GrammarError(
      `bits: the widths add up to ${total}; add a "_" field to fill whole bytes`,
    );
  const kept = slots.filter(({ name }) => !name.startsWith("_"));
  const fields = (total <= 32 ? inWord : inBytes)(kept, total, isLittle);
  const label = `bits(${namesOf(kept).join(", ")})${isLittle ? " in little-endian" : ""}`;
  return fields.label(label) as Parser<never, Uint8Array>;
}

type Fields = Record<string, number>;

/** A field that ends `end` bits after the start of the first. */
interface Slot {
  readonly name: string;
  readonly width: number;
  readonly end: number;
}

function inWord(
  slots: readonly Slot[],
  total: number,
  isLittle: boolean,
): Parser<Fields, Uint8Array> {
  const split = (word: number): Fields => {
    const fields: Fields = {};
    for (const { name, width, end } of slots)
      fields[name] = (word << (32 - total + end - width)) >>> (32 - width);
    return fields;
  };
  const join = (fields: Fields): number | Rejection =>
    faultIn(fields, slots) ??
    slots.reduce((word, { name, end }) => word | (fields[name] << (total - end)), 0) >>> 0;
  const words = isLittle ? [u8, u16le, u24le, u32le] : [u8, u16be, u24be, u32be];
  return words[total / 8 - 1].map(split, withKeys(join, namesOf(slots)));
}

function inBytes(
  slots: readonly Slot[],
  total: number,
  isLittle: boolean,
): Parser<Fields, Uint8Array> {
  const append = (high: bigint, byte: number): bigint => (high << 8n) | BigInt(byte);
  const split = (content: Uint8Array): Fields => {
    const whole = isLittle ? content.reduceRight(append, 0n) : content.reduce(append, 0n);
    const fields: Fields = {};
    for (const { name, width, end } of slots)
      fields[name] = Number(BigInt.asUintN(width, whole >> BigInt(total - end)));
    return fields;
  };
  const pack = (fields: Fields): Uint8Array => {
    const whole = slots.reduce(
      (sum, { name, end }) => sum | (BigInt(fields[name]) << BigInt(total - end)),
      0n,
    );
    return new Uint8Array(total / 8).map((_, index) =>
      Number((whole >> BigInt(isLittle ? 8 * index : total - 8 * index - 8)) & 255n),
    );
  };
  const join = (fields: Fields): Uint8Array | Rejection => faultIn(fields, slots) ?? pack(fields);
  return bytes(total / 8).map(split, withKeys(join, namesOf(slots)));
}

function namesOf(slots: readonly Slot[]): string[] {
  return slots.map(({ name }) => name);
}

function faultIn(fields: Fields, slots: readonly Slot[]): Rejection | undefined {
  if (typeof fields !== "object" || fields === null)
    return reject(`expected an object, found ${describe(fields)}`);
  for (const { name, width } of slots) {
    const value = fields[name];
    if (!Number.isInteger(value) || value < 0 || value >= 2 ** width || Object.is(value, -0))
      return rejectAt(
        name,
        `expected a whole number from 0 to ${2 ** width - 1}, found ${describe(value)}`,
      );
  }
  return undefined;
}
