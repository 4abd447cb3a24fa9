import { fail, many, type Parser, pair, struct } from "pairsec";
import {
  counted,
  f64be,
  i16be,
  lengthPrefixed,
  tagged,
  u8,
  u16be,
  u32be,
  utf8,
  within,
} from "pairsec/binary";
import type { Entry } from "./records.ts";

const reading = struct({ time: u32be, sensor: i16be, status: u8, level: f64be });

export const log: Parser<Entry[], Uint8Array> = many(
  tagged(u8, {
    reading: [1, lengthPrefixed(u16be, reading)],
    note: [2, lengthPrefixed(u16be, struct({ time: u32be, text: lengthPrefixed(u8, utf8) }))],
    samples: [3, lengthPrefixed(u16be, struct({ channel: u16be, values: counted(u8, u16be) }))],
  }),
);

// The same format with every tag, length and count handled by a continuation.

const second = <T>([, value]: [unknown, T]): T => value;
const text = pair(u8, (length) => within(length, utf8)).map(second);
const values = pair(u8, (count) => many(u16be, { min: count, max: count })).map(second);

const KINDS = ["reading", "note", "samples"];
const BODIES: Parser<unknown, Uint8Array>[] = [
  reading,
  struct({ time: u32be, text }),
  struct({ channel: u16be, values }),
];

export const logWithPair: Parser<unknown[], Uint8Array> = many(
  pair(u8, (tag) =>
    pair(u16be, (length) => within(length, BODIES[tag - 1] ?? fail("unknown tag"))),
  ).map(([tag, [, value]]) => ({ kind: KINDS[tag - 1], value })),
);
