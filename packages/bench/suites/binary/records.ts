// The format: records to the end of the input, each a tag byte, a 16-bit length, and a body of that
// many bytes. Numbers are big-endian.
import { type Random, seeded } from "@pairsec/testing/random";

export type Entry =
  /** Tag 1: u32, i16, u8, f64. */
  | { kind: "reading"; value: { time: number; sensor: number; status: number; level: number } }
  /** Tag 2: u32, then UTF-8 with a length byte. */
  | { kind: "note"; value: { time: number; text: string } }
  /** Tag 3: u16, then a count byte and that many u16. */
  | { kind: "samples"; value: { channel: number; values: number[] } };

export interface Log {
  readonly entries: Entry[];
  readonly bytes: Uint8Array;
}

const WORDS = ["pump", "valve", "open", "closed", "north", "retry", "ok", "pressure", "low"];

function entryOf(kind: Entry["kind"], random: Random): Entry {
  const time = random.integer(0, 2 ** 30 - 1);
  if (kind === "reading") {
    const [sensor, status] = [random.integer(-500, 500), random.integer(0, 255)];
    return { kind, value: { time, sensor, status, level: random.fraction() * 100 } };
  }
  if (kind === "note") {
    const words = random.list(1, 6, () => (random.fraction() < 0.02 ? "20°C" : random.pick(WORDS)));
    return { kind, value: { time, text: words.join(" ") } };
  }
  const values = random.list(0, 16, () => random.integer(0, 65_535));
  return { kind, value: { channel: random.integer(0, 999), values } };
}

function encode({ kind, value }: Entry): Buffer {
  const record = Buffer.alloc(300);
  let end: number;
  if (kind === "reading") {
    end = record.writeInt16BE(value.sensor, record.writeUInt32BE(value.time, 3));
    end = record.writeDoubleBE(value.level, record.writeUInt8(value.status, end));
  } else if (kind === "note") {
    end = record.writeUInt8(Buffer.byteLength(value.text), record.writeUInt32BE(value.time, 3));
    end += record.write(value.text, end);
  } else {
    end = record.writeUInt8(value.values.length, record.writeUInt16BE(value.channel, 3));
    for (const sample of value.values) end = record.writeUInt16BE(sample, end);
  }
  record.writeUInt16BE(end - 3, record.writeUInt8({ reading: 1, note: 2, samples: 3 }[kind]));
  return record.subarray(0, end);
}

function logOf(count: number, kinds: readonly Entry["kind"][]): Log {
  const random = seeded(count);
  const entries = random.list(count, count, () => entryOf(random.pick(kinds), random));
  return { entries, bytes: new Uint8Array(Buffer.concat(entries.map(encode))) };
}

export const inputs: Readonly<Record<string, () => Log>> = {
  mixed: () => logOf(2000, ["reading", "note", "samples"]),
  numbers: () => logOf(20_000, ["reading", "samples"]),
  text: () => logOf(20_000, ["note"]),
};
