// The examples share this file, so it imports nothing.

/** How much of an input's start is looked at. */
export const SAMPLE_SIZE = 4096;

/**
 * Tells if `bytes` are UTF-32, or UTF-16 without a byte-order mark. Both can pass for valid UTF-8
 * with zeros in it. If the user has named an encoding, only a mark of UTF-32 speaks against it.
 */
export function wideEncodingOf(
  bytes: Uint8Array,
  isNamed: boolean,
): "utf-32" | "utf-16le" | "utf-16be" | undefined {
  const sample = Buffer.from(bytes.subarray(0, SAMPLE_SIZE));
  const start = sample.toString("hex", 0, 4);
  if (start === "fffe0000" || start === "0000feff") return "utf-32";
  if (isNamed || /^(fffe|feff|efbbbf)/.test(start)) return undefined;

  const zeros = sample.filter((byte) => byte === 0).length;
  const isGarbled = looksGarbled(sample);
  // One zero in what otherwise reads as text is a stray character.
  if (zeros < (isGarbled ? 1 : 2)) return undefined;
  if (looksLikeUtf32(sample)) return "utf-32";

  const readings = [readUtf16(sample, "utf-16le"), readUtf16(sample, "utf-16be")];
  const likely =
    readings.find(({ breaks, brokenBreaks }) => breaks > brokenBreaks) ??
    readings.find(
      ({ narrow, startsNarrow, brokenBreaks }) =>
        (startsNarrow || isGarbled) && narrow * 3 >= zeros * 2 && narrow > brokenBreaks * 2,
    );
  return likely?.encoding;
}

/** Whether UTF-8 gives many controls or invalid bytes, as it does for most scripts in UTF-16. */
function looksGarbled(sample: Buffer): boolean {
  const oddities = sample.toString().match(/[^\P{Cc}\0\s]|\ufffd/gu) ?? [];
  return oddities.length > 1 && oddities.length * 8 > sample.length;
}

/** Whether each four bytes, in one order, are a character of the planes that text uses. */
function looksLikeUtf32(sample: Buffer): boolean {
  const offsets = Array.from({ length: sample.length >> 2 }, (_, index) => index * 4);
  const isText = (point: number): boolean => point > 0 && point < 0x4_0000;
  return (
    offsets.length > 0 &&
    (offsets.every((at) => isText(sample.readUInt32LE(at))) ||
      offsets.every((at) => isText(sample.readUInt32BE(at))))
  );
}

/** What speaks for and against one order of bytes. */
interface Utf16Reading {
  readonly encoding: "utf-16le" | "utf-16be";
  /** How many units are Latin-1 characters, and so explain a zero byte. */
  readonly narrow: number;
  readonly startsNarrow: boolean;
  readonly breaks: number;
  /** How many units would be a line break, but for their other byte. */
  readonly brokenBreaks: number;
}

function readUtf16(sample: Buffer, encoding: Utf16Reading["encoding"]): Utf16Reading {
  const units = Array.from({ length: sample.length >> 1 }, (_, index) =>
    encoding === "utf-16le" ? sample.readUInt16LE(index * 2) : sample.readUInt16BE(index * 2),
  );
  const isNarrow = (unit: number): boolean => unit > 0 && unit <= 0xff;
  return {
    encoding,
    narrow: units.filter(isNarrow).length,
    startsNarrow: isNarrow(units[0]),
    breaks: units.filter((unit) => unit === 0x0a).length,
    brokenBreaks: units.filter((unit) => unit > 0xff && (unit & 0xff) === 0x0a).length,
  };
}
