// @ts-expect-error: its "exports" hide its type declarations
import { Parser } from "binary-parser";

// It reads each length, but does not hold the body to it.
const record = new Parser()
  .uint8("tag")
  .uint16be("length")
  .choice("value", {
    tag: "tag",
    choices: {
      1: new Parser().uint32be("time").int16be("sensor").uint8("status").doublebe("level"),
      2: new Parser().uint32be("time").uint8("size").string("text", { length: "size" }),
      3: new Parser()
        .uint16be("channel")
        .uint8("size")
        .array("values", { type: "uint16be", length: "size" }),
    },
  });

const log = new Parser().array("records", { type: record, readUntil: "eof" });

interface Native {
  tag: number;
  value: { size?: number };
}

export const parse = (bytes: Uint8Array): Native[] => log.parse(bytes).records;

export const toEntries = (records: Native[]): unknown[] =>
  records.map(({ tag, value: { size: _, ...value } }) => ({
    kind: ["reading", "note", "samples"][tag - 1],
    value,
  }));
