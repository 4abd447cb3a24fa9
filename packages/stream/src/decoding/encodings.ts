import type { Decode } from "./decoded.ts";
import { iso2022JpDecoder } from "./legacy/iso-2022-jp.ts";
import { SUPPLIED } from "./legacy/standard.ts";
import { statelessDecoder } from "./legacy/stateless.ts";
import { unicodeDecoder } from "./unicode.ts";

/** The standard's name for the encoding that `label` names. Throws a `RangeError` if there is none. */
export function encodingOf(label: string): string {
  const plain = String(label).trim().toLowerCase();
  return SUPPLIED.includes(plain) ? plain : new TextDecoder(label).encoding;
}

/** Begins to decode one input, in an encoding that `encodingOf` has named. */
export function decoderFor(encoding: string): Decode {
  if (encoding.startsWith("utf-")) return unicodeDecoder(encoding);
  return encoding === "iso-2022-jp" ? iso2022JpDecoder() : statelessDecoder(encoding);
}
