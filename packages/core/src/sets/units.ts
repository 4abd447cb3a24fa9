// A set of the units that a match can begin with, as a bigint: a bit for each code unit or byte below
// `WIDE`, one for all those above, and one for the `END` of the input.

export const WIDE = 256;
export const END = 257;

export const bit = (unit: number): bigint => 1n << BigInt(unit);
export const hasUnit = (units: bigint, unit: number): boolean => (units & bit(unit)) !== 0n;

export const ALL_UNITS: bigint = /* @__PURE__ */ BigInt.asUintN(END + 1, -1n);
export const NON_ASCII: bigint = /* @__PURE__ */ unitsFrom(128);

function unitsFrom(least: number): bigint {
  return bit(END) - bit(least);
}

/** Every ASCII character, in order, and then some `others`. */
export function asciiAnd(others: string): string {
  return String.fromCharCode(...new Array(128).keys()) + others;
}
