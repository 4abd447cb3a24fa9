import { escaped } from "../support/index.ts";
import type { Entry } from "./grammar.ts";

export const STORED = 0;
export const DEFLATED = 8;

const METHODS: Readonly<Record<number, string>> = {
  [STORED]: "stored",
  [DEFLATED]: "deflated",
  9: "deflate64",
  12: "bzip2",
  14: "lzma",
  93: "zstd",
  95: "xz",
};

export function methodOf({ method }: Entry): string {
  return METHODS[method] ?? `method-${method}`;
}

/** `name`, with an escape for each character that could drive a terminal, end the line or reorder it. */
export function shown(name: string): string {
  return escaped(name, /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu);
}

export function crcText(crc: number): string {
  return (crc >>> 0).toString(16).padStart(8, "0");
}

/** The size, the method, the checksum, the time and the name. */
export function lineFor(entry: Entry): string {
  const { year, month, day, hour, minute, doubleSeconds } = entry.modified;
  const padded = (...parts: number[]): string[] => parts.map((part) => `${part}`.padStart(2, "0"));
  return [
    `${entry.size}`.padStart(10),
    (entry.flags.isEncrypted ? "encrypted" : methodOf(entry)).padEnd(9),
    crcText(entry.crc),
    `${padded(1980 + year, month, day).join("-")} ${padded(hour, minute, doubleSeconds * 2).join(":")}`,
    shown(entry.name),
  ].join("  ");
}
