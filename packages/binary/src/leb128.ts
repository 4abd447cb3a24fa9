import { GrammarError, type Parser } from "@pairsec/core";
import { field } from "./field.ts";

/** The range and the spellings of a LEB128 integer. */
export interface Leb128Options<Bits extends number | undefined = number | undefined> {
  /** From 1 to 64; 32 by default. The encoding may be no longer than this many bits need. */
  bits?: Bits;
  /** Whether to accept more bytes than the value needs. They are never printed. */
  padded?: boolean | undefined;
}

/** The value of a LEB128 integer: a bigint if a number could not hold all of its bits. */
export type Leb128<Bits extends number | undefined> = number extends Bits
  ? number | bigint
  : Bits extends 54 | 55 | 56 | 57 | 58 | 59 | 60 | 61 | 62 | 63 | 64
    ? bigint
    : number;

function leb128<T>(
  label: string,
  signed: boolean,
  options: Leb128Options = {},
): Parser<T, Uint8Array> {
  const { bits = 32, padded = false } = options;
  if (!Number.isInteger(bits) || bits < 1 || bits > 64)
    throw new GrammarError(`${label}: bits must be a whole number from 1 to 64`);
  return field(label, { type: "leb128", signed, bits, padded });
}

/**
 * Reads an unsigned integer in groups of seven bits, the least significant first.
 *
 * It fails if the value needs more than `bits`, or is padded and that is not allowed. Beyond 53
 * bits it yields a bigint.
 *
 * @example
 * ```ts
 * uleb128().parseOrThrow(Uint8Array.of(0xac, 0x02)); // => 300
 * uleb128().parse(Uint8Array.of(0x80, 0x00)).ok; // => false
 * ```
 */
export function uleb128<const Bits extends number | undefined = 32>(
  options?: Leb128Options<Bits>,
): Parser<Leb128<NoInfer<Bits>>, Uint8Array> {
  return leb128("uleb128", false, options);
}

/**
 * Like `uleb128`, for a two's-complement integer.
 *
 * @example
 * ```ts
 * sleb128().parseOrThrow(Uint8Array.of(0x7e)); // => -2
 * sleb128({ bits: 64 }).parseOrThrow(Uint8Array.of(0x7e)); // => -2n
 * ```
 */
export function sleb128<const Bits extends number | undefined = 32>(
  options?: Leb128Options<Bits>,
): Parser<Leb128<NoInfer<Bits>>, Uint8Array> {
  return leb128("sleb128", true, options);
}
