import { stringOf } from "@pairsec/core/text";
import type { Decode, Decoded } from "../decoded.ts";
import { Characters } from "./characters.ts";

type Mode = "ascii" | "roman" | "katakana" | "kanji";

const ESCAPE = 0x1b;

/** The mode that each two bytes after an escape select. */
const MODES: Readonly<Record<string, Mode>> = {
  "(B": "ascii",
  "(J": "roman",
  "(I": "katakana",
  "$@": "kanji",
  $B: "kanji",
};

/** Decodes ISO-2022-JP, in which escape sequences switch between character sets. */
export function iso2022JpDecoder(): Decode {
  const eucJp = Characters.of("euc-jp");
  let mode: Mode = "ascii";
  /** The standard forbids two escapes in a row, as they could hide text from a filter. */
  let isAfterEscape = false;

  /** As `Characters.put`. EUC-JP has the same kanji and katakana, with their high bits set. */
  const put = (first: number, second: number, text: Uint16Array, end: number): number => {
    if (first >= 0x80 || first === 0x0e || first === 0x0f) return -1;
    if (mode === "katakana") return eucJp.put(0x8e80 | first, text, end);
    if (mode === "kanji")
      return first > 0x20 && second < 0x80
        ? eucJp.put(0x8080 | (first << 8) | second, text, end)
        : -1;
    text[end] = mode === "roman" ? romanUnit(first) : first;
    return end + 1;
  };

  return (bytes: Uint8Array): Decoded => {
    const text = new Uint16Array(bytes.length);
    let end = 0;
    let size = 0;
    const stop = (fault?: "invalid"): Decoded => ({ text: stringOf(text, 0, end), size, fault });
    while (size < bytes.length) {
      const isEscape = bytes[size] === ESCAPE;
      const width = isEscape ? 3 : mode === "kanji" ? 2 : 1;
      if (size + width > bytes.length) break;
      if (isEscape) {
        const selected = MODES[String.fromCharCode(bytes[size + 1], bytes[size + 2])];
        if (!selected || isAfterEscape) return stop("invalid");
        mode = selected;
      } else {
        const next = put(bytes[size], bytes[size + 1], text, end);
        if (next < 0) return stop("invalid");
        end = next;
      }
      isAfterEscape = isEscape;
      size += width;
    }
    return stop();
  };
}

/** The Roman set is ASCII, with a yen sign for the backslash and an overline for the tilde. */
function romanUnit(byte: number): number {
  return byte === 0x5c ? 0xa5 : byte === 0x7e ? 0x203e : byte;
}
