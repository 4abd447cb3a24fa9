// The same format, with every tag, length and count handled by a continuation.
import { fail, many, type Parser, pair, struct } from "pairsec";
import { u8, u16be, u32be, utf8, within } from "pairsec/binary";
import { compile } from "pairsec/compile";
import { reading } from "./grammar.ts";

type Body = Readonly<Record<string, unknown>>;
type Native = [tag: number, [length: number, Body]][];

const bodies: Parser<Body, Uint8Array>[] = [
  reading,
  struct({ time: u32be, text: pair(u8, (length) => within(length, utf8)) }),
  struct({ channel: u16be, values: pair(u8, (count) => many(u16be, { min: count, max: count })) }),
];

/** `compile` cannot see what a continuation returns, so the docs advise compiling that as well. */
export function parserWith(compilesBodies: boolean): (bytes: Uint8Array) => Native {
  const chosen = compilesBodies ? bodies.map(compile) : bodies;
  const record = pair(u8, (tag) =>
    pair(u16be, (length) => within(length, chosen[tag - 1] ?? fail("unknown tag"))),
  );
  const log = compile(many(record));
  return (bytes) => log.parseOrThrow(bytes);
}

export const toEntries = (records: Native): unknown[] =>
  records.map(([tag, [, body]]) => ({
    kind: ["reading", "note", "samples"][tag - 1],
    value: Object.fromEntries(
      Object.entries(body).map(([key, field]) => [key, Array.isArray(field) ? field[1] : field]),
    ),
  }));
