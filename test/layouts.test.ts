// Well-known layouts of bytes, written as a user would, with the features that are not the binary package's own.
import { engines, printed, readEbnf, writtenAhead } from "@pairsec/testing";
import {
  chain,
  GrammarError,
  many,
  type Parser,
  preceded,
  precompiled,
  rule,
  seq,
  struct,
  succeed,
  terminated,
} from "pairsec";
import {
  align,
  at,
  bits,
  bytes,
  counted,
  enumOf,
  fixedString,
  i24le,
  lengthPrefixed,
  magic,
  restBytes,
  tagged,
  u8,
  u16be,
  u16le,
  u32be,
  u32le,
  within,
} from "pairsec/binary";
import { check, disjoint, toEbnf, toRailroad, trace } from "pairsec/inspect";
import { stream } from "pairsec/stream";
import { describe, expect, test } from "vitest";

const latin1 = (text: string) => new Uint8Array(Buffer.from(text, "latin1"));

const samples = lengthPrefixed(u32le, many(i24le));
const chunk = terminated(
  tagged(
    fixedString(4, { pad: " " }),
    { samples: ["data", samples] },
    { otherwise: lengthPrefixed(u32le, restBytes) },
  ),
  align(2),
);
const wave = preceded(magic("RIFF"), lengthPrefixed(u32le, preceded(magic("WAVE"), many(chunk))));
const WAVE = latin1("RIFF\x1a\0\0\0WAVEcue \x01\0\0\0x\0data\x03\0\0\0\xfe\xff\xff\0");

const octal = fixedString(12).map((digits) => Number.parseInt(digits, 8));
const member = chain(
  within(512, struct({ name: fixedString(100), _owner: bytes(24), size: octal, _rest: restBytes })),
  ({ name, size }) => struct({ name: succeed(name), content: bytes(size), _: align(512) }),
);
const memberOf = (name: string, content: string) =>
  `${name.padEnd(124, "\0")}${content.length.toString(8).padStart(11, "0")}`.padEnd(512, "\0") +
  content.padEnd(512, "\0");
const TAR = latin1(memberOf("a.txt", "one") + memberOf("b.txt", "three"));

function pagesIn(u16: typeof u16le, u32: typeof u32le) {
  const next = chain(u32, (offset) => (offset ? at(offset, page) : succeed(null)));
  const page: Parser<unknown, Uint8Array> = rule("page", () =>
    struct({ tags: counted(u16, terminated(u16, bytes(10))), next }),
  );
  return terminated(preceded(u16, next), restBytes);
}
const ORDERS = { little: pagesIn(u16le, u32le), big: pagesIn(u16be, u32be) };
const tiff = chain(enumOf(fixedString(2), { little: "II", big: "MM" }), (order) => ORDERS[order]);
const tiffWith = (last: string) =>
  latin1(`MM\0*\0\0\0\x0e\0\0\0\0\0${last}\0\x01\x01\0${"\0".repeat(10)}\0\0\0\x08`);

async function streamed(item: Parser<unknown, Uint8Array>, input: Uint8Array, size: number) {
  const chunks = Array.from({ length: Math.ceil(input.length / size) }, (_, index) =>
    input.subarray(index * size, (index + 1) * size),
  );
  const results = [];
  for await (const result of stream(item, chunks))
    results.push(result.ok ? result.value : result.errors);
  return results;
}

describe.each(engines)("%s", (_, engine) => {
  test("RIFF: padded chunks, unknown ones, and 24-bit samples", () => {
    const chunks = [
      { kind: "other", tag: "cue", value: latin1("x") },
      { kind: "samples", value: [-2] },
    ];
    expect(engine(wave).parseOrThrow(WAVE)).toEqual(chunks);
    expect(printed(engine(wave), chunks)).toEqual(WAVE);
  });

  test("FAT: a padded name and a date", () => {
    const name = fixedString(8, { pad: " ", encoding: "latin1" });
    const entry = engine(seq(name, bits({ year: 7, month: 4, day: 5 }, { endian: "little" })));
    expect(entry.parseOrThrow(latin1("CAF\xc9    \x5d\x58"))).toEqual([
      "CAFÉ",
      { year: 44, month: 2, day: 29 },
    ]);
  });

  test("TIFF: a list of pages that goes backwards, or round", () => {
    expect(engine(tiff).parseOrThrow(tiffWith("\0"))).toEqual({
      tags: [256],
      next: { tags: [], next: null },
    });
    expect(() => engine(tiff).parseOrThrow(tiffWith("\x0e"))).toThrow(
      "a cycle of pointers leads back to offset 14",
    );
  });

  test.each([1, 7, 512, 700, 4096])("tar: a stream in chunks of %i bytes", async (size) => {
    expect(await streamed(engine(member), TAR, size)).toEqual([
      { name: "a.txt", content: latin1("one") },
      { name: "b.txt", content: latin1("three") },
    ]);
  });

  test.each([1, 2, 5, 4096])(
    "padding counts from the start of a stream, in chunks of %i",
    async (size) => {
      const input = latin1("..abc".repeat(1000).slice(2));
      const item = engine(preceded(align(5), fixedString(3)));
      expect(await streamed(item, input, size)).toEqual(Array(1000).fill("abc"));
    },
  );

  test.each([1, 4096])("a stream refuses a pointer, in chunks of %i", async (size) => {
    for (const item of [tiff, seq(u8, at(0, u8))]) {
      const results = streamed(engine(item), tiffWith("\0"), size);
      await expect(results).rejects.toThrow(GrammarError);
      await expect(results).rejects.toThrow(
        "at needs the whole input, which a stream does not keep",
      );
    }
  });
});

test("code that was written ahead of time takes its offsets from the grammar, or is stale", () => {
  const code = writtenAhead(at(1n, u8));
  expect(precompiled(at(0n, u8), code).parsePrefix(latin1("ab"))).toMatchObject({ value: 0x61 });
  expect(() => precompiled(align(2), writtenAhead(align(4)), { strict: true })).toThrow(
    GrammarError,
  );
});

test("EBNF and diagrams show each of them", () => {
  const parser = seq(wave, at(-4, bits({ a: 16 }, { endian: "little" })), at(8, u8));
  expect(readEbnf(toEbnf(parser)).undefinedSymbols).toEqual([]);
  for (const part of [
    "at byte 4 from the end",
    "at byte 8",
    "align(2)",
    "i24le",
    "fixedString",
    "little-endian",
  ]) {
    expect(toEbnf(parser)).toContain(part);
    expect(toRailroad(parser)).toContain(part);
  }
});

test("check knows what consumes nothing, and what is one-way", () => {
  const codesIn = (parser: Parser<unknown, Uint8Array>) =>
    check(parser, { printable: true }).map(({ code }) => code);
  expect(codesIn(wave)).toEqual([]);
  expect(codesIn(tagged(u16be, { one: [1, u8] }, { otherwise: u8 }))).toEqual([]);
  expect(codesIn(many(align(2)))).toEqual(["empty-loop"]);
  expect(codesIn(many(at(0, u8)))).toEqual(["empty-loop", "unprintable"]);
  expect(codesIn(terminated(u8, at(0, u8.map(String))))).toEqual([]);
});

test("disjoint makes no claim that a pointer or padding could break", () => {
  for (const part of [at(1, u8), align(1)])
    expect(disjoint(seq(magic("a"), part, magic("b")), magic("ab")).verdict).not.toBe("disjoint");
});

test("a trace follows pointers", () => {
  const pages = trace(tiff, tiffWith("\0")).steps.filter(({ event }) => event === "match");
  expect(pages.map(({ start }) => start)).toEqual([8, 14]);
});
