import type { Parser } from "@pairsec/core";
import { field } from "./field.ts";

// Each of these consumes its whole size, or fails if fewer bytes remain. Printing refuses a value
// that would not read back exactly.

const TYPES = { u: "uint", i: "int", f: "float" } as const;

/** The name says it all: the type, the number of bits, and the byte order. */
function fixed<T>(
  name: `${keyof typeof TYPES}${number}${"" | "be" | "le"}`,
): Parser<T, Uint8Array> {
  const type = TYPES[name[0] as keyof typeof TYPES];
  const size = Number.parseInt(name.slice(1), 10) / 8;
  const littleEndian = name.endsWith("le");
  return field(name, { type, size, littleEndian });
}

/**
 * Reads one byte as an unsigned integer.
 *
 * @example
 * ```ts
 * u8.parseOrThrow(Uint8Array.of(254)); // => 254
 * ```
 */
export const u8: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("u8");

/**
 * Reads one byte as a two's-complement integer.
 *
 * @example
 * ```ts
 * i8.parseOrThrow(Uint8Array.of(254)); // => -2
 * ```
 */
export const i8: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("i8");

/**
 * Reads two bytes, the most significant first, as an unsigned integer.
 *
 * @example
 * ```ts
 * u16be.parseOrThrow(Uint8Array.of(1, 2)); // => 258
 * ```
 */
export const u16be: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("u16be");

/**
 * Reads two bytes, the least significant first, as an unsigned integer.
 *
 * @example
 * ```ts
 * u16le.parseOrThrow(Uint8Array.of(2, 1)); // => 258
 * ```
 */
export const u16le: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("u16le");

/**
 * Reads two bytes, the most significant first, as a two's-complement integer.
 *
 * @example
 * ```ts
 * i16be.parseOrThrow(Uint8Array.of(255, 254)); // => -2
 * ```
 */
export const i16be: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("i16be");

/**
 * Reads two bytes, the least significant first, as a two's-complement integer.
 *
 * @example
 * ```ts
 * i16le.parseOrThrow(Uint8Array.of(254, 255)); // => -2
 * ```
 */
export const i16le: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("i16le");

/**
 * Reads three bytes, the most significant first, as an unsigned integer.
 *
 * @example
 * ```ts
 * u24be.parseOrThrow(Uint8Array.of(0, 1, 2)); // => 258
 * ```
 */
export const u24be: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("u24be");

/**
 * Reads three bytes, the least significant first, as an unsigned integer.
 *
 * @example
 * ```ts
 * u24le.parseOrThrow(Uint8Array.of(2, 1, 0)); // => 258
 * ```
 */
export const u24le: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("u24le");

/**
 * Reads three bytes, the most significant first, as a two's-complement integer.
 *
 * @example
 * ```ts
 * i24be.parseOrThrow(Uint8Array.of(255, 255, 254)); // => -2
 * ```
 */
export const i24be: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("i24be");

/**
 * Reads three bytes, the least significant first, as a two's-complement integer.
 *
 * @example
 * ```ts
 * i24le.parseOrThrow(Uint8Array.of(254, 255, 255)); // => -2
 * ```
 */
export const i24le: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("i24le");

/**
 * Reads four bytes, the most significant first, as an unsigned integer.
 *
 * @example
 * ```ts
 * u32be.parseOrThrow(Uint8Array.of(0, 0, 1, 2)); // => 258
 * ```
 */
export const u32be: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("u32be");

/**
 * Reads four bytes, the least significant first, as an unsigned integer.
 *
 * @example
 * ```ts
 * u32le.parseOrThrow(Uint8Array.of(2, 1, 0, 0)); // => 258
 * ```
 */
export const u32le: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("u32le");

/**
 * Reads four bytes, the most significant first, as a two's-complement integer.
 *
 * @example
 * ```ts
 * i32be.parseOrThrow(Uint8Array.of(255, 255, 255, 254)); // => -2
 * ```
 */
export const i32be: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("i32be");

/**
 * Reads four bytes, the least significant first, as a two's-complement integer.
 *
 * @example
 * ```ts
 * i32le.parseOrThrow(Uint8Array.of(254, 255, 255, 255)); // => -2
 * ```
 */
export const i32le: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("i32le");

/**
 * Reads eight bytes, the most significant first, as an unsigned bigint.
 *
 * @example
 * ```ts
 * u64be.parseOrThrow(Uint8Array.of(0, 0, 0, 0, 0, 0, 1, 2)); // => 258n
 * ```
 */
export const u64be: Parser<bigint, Uint8Array> = /* @__PURE__ */ fixed("u64be");

/**
 * Reads eight bytes, the least significant first, as an unsigned bigint.
 *
 * @example
 * ```ts
 * u64le.parseOrThrow(Uint8Array.of(2, 1, 0, 0, 0, 0, 0, 0)); // => 258n
 * ```
 */
export const u64le: Parser<bigint, Uint8Array> = /* @__PURE__ */ fixed("u64le");

/**
 * Reads eight bytes, the most significant first, as a two's-complement bigint.
 *
 * @example
 * ```ts
 * i64be.parseOrThrow(Uint8Array.of(255, 255, 255, 255, 255, 255, 255, 254)); // => -2n
 * ```
 */
export const i64be: Parser<bigint, Uint8Array> = /* @__PURE__ */ fixed("i64be");

/**
 * Reads eight bytes, the least significant first, as a two's-complement bigint.
 *
 * @example
 * ```ts
 * i64le.parseOrThrow(Uint8Array.of(254, 255, 255, 255, 255, 255, 255, 255)); // => -2n
 * ```
 */
export const i64le: Parser<bigint, Uint8Array> = /* @__PURE__ */ fixed("i64le");

/**
 * Reads four bytes, the most significant first, as an IEEE 754 float.
 *
 * @example
 * ```ts
 * f32be.parseOrThrow(Uint8Array.of(63, 192, 0, 0)); // => 1.5
 * ```
 */
export const f32be: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("f32be");

/**
 * Reads four bytes, the least significant first, as an IEEE 754 float.
 *
 * @example
 * ```ts
 * f32le.parseOrThrow(Uint8Array.of(0, 0, 192, 63)); // => 1.5
 * ```
 */
export const f32le: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("f32le");

/**
 * Reads eight bytes, the most significant first, as an IEEE 754 float.
 *
 * @example
 * ```ts
 * f64be.parseOrThrow(Uint8Array.of(63, 248, 0, 0, 0, 0, 0, 0)); // => 1.5
 * ```
 */
export const f64be: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("f64be");

/**
 * Reads eight bytes, the least significant first, as an IEEE 754 float.
 *
 * @example
 * ```ts
 * f64le.parseOrThrow(Uint8Array.of(0, 0, 0, 0, 0, 0, 248, 63)); // => 1.5
 * ```
 */
export const f64le: Parser<number, Uint8Array> = /* @__PURE__ */ fixed("f64le");
