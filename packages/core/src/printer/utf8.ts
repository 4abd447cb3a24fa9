import type { Sink } from "./sink.ts";

/** Up to this many characters, a loop over ASCII is quicker than a call to the encoder. */
const SHORT = 64;

let encoder: TextEncoder | undefined;

/** Appends `text`, unless it has a lone surrogate, which the encoder would silently replace. */
export function writeUtf8(sink: Sink, text: string): boolean {
  const { length } = text;
  if (length <= SHORT) {
    const start = sink.extend(length);
    const { bytes } = sink;
    let seen = 0;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      bytes[start + index] = code;
      seen |= code;
    }
    if (seen < 128) return true;
    sink.length = start;
  }
  if (/\p{Cs}/u.test(text)) return false;
  // No code unit takes more than three bytes.
  const start = sink.extend(length * 3);
  encoder ??= new TextEncoder();
  sink.length = start + encoder.encodeInto(text, sink.bytes.subarray(start)).written;
  return true;
}
