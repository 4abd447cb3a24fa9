import type { Entry } from "./records.ts";

const decoder = new TextDecoder("utf-8", { fatal: true });

/** Like the grammar, it refuses a body that does not fill its length, and text that is not UTF-8. */
export function parse(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const entries: Entry[] = [];
  for (let pos = 0; pos < bytes.length; ) {
    const tag = view.getUint8(pos);
    const length = view.getUint16(pos + 1);
    const at = pos + 3;
    pos = at + length;
    if (pos > bytes.length) throw new Error("truncated");
    if (tag === 1 && length === 15) {
      const value = {
        time: view.getUint32(at),
        sensor: view.getInt16(at + 4),
        status: view.getUint8(at + 6),
        level: view.getFloat64(at + 7),
      };
      entries.push({ kind: "reading", value });
    } else if (tag === 2 && length === 5 + view.getUint8(at + 4)) {
      const text = decoder.decode(bytes.subarray(at + 5, pos));
      entries.push({ kind: "note", value: { time: view.getUint32(at), text } });
    } else if (tag === 3 && length === 3 + 2 * view.getUint8(at + 2)) {
      const values = new Array<number>(view.getUint8(at + 2));
      for (let index = 0; index < values.length; index++)
        values[index] = view.getUint16(at + 3 + 2 * index);
      entries.push({ kind: "samples", value: { channel: view.getUint16(at), values } });
    } else throw new Error(`bad record at ${at - 3}`);
  }
  return entries;
}
