// @ts-expect-error: it has no type declarations
import * as r from "restructure";

// A length is an ordinary field here: it is not checked in parsing, and is given for printing.
const log = new r.Array(
  new r.VersionedStruct(r.uint8, {
    header: { length: r.uint16be },
    1: { time: r.uint32be, sensor: r.int16be, status: r.uint8, level: r.doublebe },
    2: { time: r.uint32be, text: new r.String(r.uint8, "utf8") },
    3: { channel: r.uint16be, values: new r.Array(r.uint16be, r.uint8) },
  }),
);

interface Native {
  version: number;
  length: number;
}

export const parse = (bytes: Uint8Array): Native[] => log.fromBuffer(bytes);
export const print = (records: Native[]): Uint8Array => log.toBuffer(records);

export const toEntries = (records: Native[]): unknown[] =>
  records.map(({ version, length: _, ...value }) => ({
    kind: ["reading", "note", "samples"][version - 1],
    value,
  }));
