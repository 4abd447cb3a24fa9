import type { Decode, Decoded } from "./decoded.ts";

/** Decodes UTF-8 or UTF-16, on which every runtime's `TextDecoder` agrees. */
export function unicodeDecoder(encoding: string): Decode {
  const open = (): TextDecoder => new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const decoder = open();
  return (bytes: Uint8Array): Decoded => {
    const size = encoding === "utf-8" ? wholeUtf8(bytes) : wholeUtf16(bytes, encoding);
    try {
      // Whole characters need no state, and decode several times as fast without it.
      return { text: decoder.decode(bytes.subarray(0, size)), size };
    } catch {
      return { text: validStart(open(), bytes), size, fault: "invalid" };
    }
  };
}

/** How many bytes come before a UTF-8 character that is cut short at the end. */
function wholeUtf8(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    // A leading byte has as many high bits set as its character has bytes.
    const size = Math.clz32(~byte << 24);
    if (size !== 1) return size > back && size <= 4 ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** How many bytes come before half a code unit, or half a surrogate pair, at the end. */
function wholeUtf16(bytes: Uint8Array, encoding: string): number {
  const even = bytes.length - (bytes.length % 2);
  const highByte = bytes[encoding === "utf-16le" ? even - 1 : even - 2];
  return highByte >= 0xd8 && highByte <= 0xdb ? even - 2 : even;
}

function validStart(decoder: TextDecoder, bytes: Uint8Array): string {
  let text = "";
  try {
    for (let at = 0; at < bytes.length; at++)
      text += decoder.decode(bytes.subarray(at, at + 1), { stream: true });
  } catch {
    // This is the failure that was being looked for.
  }
  return text;
}
