import { stringOf } from "@pairsec/core/text";
import type { Decode, Decoded } from "../decoded.ts";
import { Characters } from "./characters.ts";
import { isBeyondRuntime } from "./standard.ts";

/** How many bytes the character has that begins with `lead`, which is not ASCII, and then `next`. */
type Width = (lead: number, next: number | undefined) => number;

const isLead = (byte: number): boolean => byte >= 0x81 && byte <= 0xfe;

const WIDTHS: Readonly<Record<string, Width>> = {
  big5: (lead) => (isLead(lead) ? 2 : 1),
  "euc-kr": (lead) => (isLead(lead) ? 2 : 1),
  "euc-jp": (lead) => (lead === 0x8f ? 3 : lead === 0x8e || (lead >= 0xa1 && lead <= 0xfe) ? 2 : 1),
  shift_jis: (lead) => ((lead >= 0x81 && lead <= 0x9f) || (lead >= 0xe0 && lead <= 0xfc) ? 2 : 1),
  gb18030: (lead, next = 0) => (!isLead(lead) ? 1 : next >= 0x30 && next <= 0x39 ? 4 : 2),
};

/**
 * Decodes a legacy encoding that extends ASCII, which all do but ISO-2022-JP. It cuts the bytes into
 * characters itself, as runtimes disagree on where one ends.
 */
export function statelessDecoder(name: string): Decode {
  // The standard reads gbk as gb18030, which extends it.
  const encoding = name === "gbk" ? "gb18030" : name;
  const characters = Characters.of(encoding);
  const widthOf: Width | undefined = WIDTHS[encoding];
  return (bytes: Uint8Array): Decoded => {
    const text = new Uint16Array(bytes.length);
    let end = 0;
    let size = 0;
    let fault: Decoded["fault"];
    while (size < bytes.length) {
      let code = bytes[size];
      if (code < 0x80) {
        text[end++] = code;
        size++;
        continue;
      }
      const width = widthOf ? widthOf(code, bytes[size + 1]) : 1;
      if (size + width > bytes.length) break;
      for (let at = 1; at < width; at++) code = code * 0x100 + bytes[size + at];
      const next = characters.put(code, text, end);
      if (next < 0) {
        fault = isBeyondRuntime(encoding, code) ? "unknown" : "invalid";
        break;
      }
      end = next;
      size += width;
    }
    return { text: stringOf(text, 0, end), size, fault };
  };
}
