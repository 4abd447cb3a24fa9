// What the bytes of a number mean, once their extent is known.

type Decode = (bytes: Uint8Array, start: number, end: number) => number | bigint | undefined;

/** Eight bytes to read floats and bigints through, so that no view of the input is made. */
const scratch: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Four bytes, the first as the least significant. */
function wordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

function load(bytes: Uint8Array, start: number): DataView {
  scratch.setInt32(0, wordAt(bytes, start), true);
  scratch.setInt32(4, wordAt(bytes, start + 4), true);
  return scratch;
}

/** Four bytes, the first as the most significant. */
function bigWordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

/** For each exponent of a normal double, what its significand is multiplied by. */
const SCALES: Float64Array = /* @__PURE__ */ scales();

function scales(): Float64Array {
  const powers = new Float64Array(0x7ff);
  powers[1] = Number.MIN_VALUE;
  for (let exponent = 2; exponent < 0x7ff; exponent++) powers[exponent] = powers[exponent - 1] * 2;
  return powers;
}

/** A normal double is its significand times a power of two, exactly. That beats a trip through memory. */
function doubleDecoder(littleEndian: boolean): Decode {
  return (bytes: Uint8Array, start: number): number => {
    const high = littleEndian ? wordAt(bytes, start + 4) : bigWordAt(bytes, start);
    const low = littleEndian ? wordAt(bytes, start) : bigWordAt(bytes, start + 4);
    const exponent = (high >> 20) & 0x7ff;
    if (exponent === 0 || exponent === 0x7ff) return load(bytes, start).getFloat64(0, littleEndian);
    const size = (((high & 0xfffff) | 0x100000) * 2 ** 32 + (low >>> 0)) * SCALES[exponent];
    return high < 0 ? -size : size;
  };
}

export function fixedDecoder(
  type: "uint" | "int" | "float",
  size: number,
  littleEndian: boolean,
): Decode {
  if (type === "float" && size === 4) {
    return (bytes: Uint8Array, start: number): number => {
      scratch.setInt32(0, wordAt(bytes, start), true);
      return scratch.getFloat32(0, littleEndian);
    };
  }
  if (type === "float") return doubleDecoder(littleEndian);
  if (size === 8 && type === "int")
    return (bytes, start): bigint => load(bytes, start).getBigInt64(0, littleEndian);
  if (size === 8) return (bytes, start): bigint => load(bytes, start).getBigUint64(0, littleEndian);

  const spare = 32 - size * 8;
  const isSigned = type === "int";
  return (bytes: Uint8Array, start: number, end: number): number => {
    let value = 0;
    if (littleEndian) for (let at = end - 1; at >= start; at--) value = (value << 8) | bytes[at];
    else for (let at = start; at < end; at++) value = (value << 8) | bytes[at];
    return isSigned ? (value << spare) >> spare : value >>> 0;
  };
}

/** Whether the last byte of a LEB128 says nothing that the one before it does not. */
export function isPadded(bytes: Uint8Array, start: number, end: number, signed: boolean): boolean {
  return end - start > 1 && bytes[end - 1] === (signed && bytes[end - 2] & 64 ? 127 : 0);
}

export function lebDecoder(signed: boolean, bits: number, padded: boolean, isBig: boolean): Decode {
  const limit = 2 ** (signed ? bits - 1 : bits);
  const least = signed ? -limit : 0;
  return (bytes: Uint8Array, start: number, end: number): number | bigint | undefined => {
    if (!padded && isPadded(bytes, start, end, signed)) return undefined;
    // From the most significant group down, so that a value in range is exact at every step.
    let value: number | bigint = bytes[end - 1];
    if (signed && value > 63) value -= 128;
    if (isBig) {
      value = BigInt(value);
      for (let at = end - 2; at >= start; at--) value = (value << 7n) + BigInt(bytes[at] & 127);
    } else for (let at = end - 2; at >= start; at--) value = value * 128 + (bytes[at] & 127);
    return value >= least && value < limit ? value : undefined;
  };
}
