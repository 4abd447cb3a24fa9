import { many, type Parser, struct } from "pairsec";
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
} from "pairsec/binary";
import type { Entry } from "./records.ts";

export const reading = struct({ time: u32be, sensor: i16be, status: u8, level: f64be });

export const log: Parser<Entry[], Uint8Array> = many(
  tagged(u8, {
    reading: [1, lengthPrefixed(u16be, reading)],
    note: [2, lengthPrefixed(u16be, struct({ time: u32be, text: lengthPrefixed(u8, utf8) }))],
    samples: [3, lengthPrefixed(u16be, struct({ channel: u16be, values: counted(u8, u16be) }))],
  }),
);
