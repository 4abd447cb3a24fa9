import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { corpus, engines, errorOf } from "@pairsec/testing";
import { print } from "pairsec";
import { describe, expect, test } from "vitest";
import { type Chunk, png } from "./grammar.ts";
import { chunkOf, data, end, fileOf, headerOf, palette, sample } from "./samples.ts";

const folder = corpus("png");
const [grey, rgb, indexed] = [headerOf(8, 0), headerOf(8, 2), headerOf(1, 3)];
const note = chunkOf("tEXt", "a\0b");

describe.each(engines)("png, %s", (_, engine) => {
  const parser = engine(png);

  test("gives typed fields, and prints them back", () => {
    const chunks = parser.parseOrThrow(sample);
    expect(chunks).toMatchObject([
      {
        kind: "IHDR",
        value: { width: 1, height: 1, depth: 8, color: "indexed", interlace: "none" },
      },
      { kind: "other", type: "gAMA", data: Uint8Array.of(0, 1, 134, 160) },
      { kind: "PLTE", value: [{ red: 1, green: 2, blue: 3 }] },
      { kind: "tEXt", value: { keyword: "Title", text: "café\x1b" } },
      { kind: "zTXt", value: { keyword: "Comment" } },
      { kind: "iTXt", value: { language: "el", translated: "Τίτλος", text: "π" } },
      { kind: "IDAT" },
      { kind: "IEND" },
    ]);
    expect(print(parser, chunks)).toEqual({ ok: true, value: new Uint8Array(sample) });
  });

  test.each<[string, number, Buffer[]]>([
    ["must be IHDR", 8, []],
    ["must be IHDR", 8, [note, grey, data, end]],
    ["only one IHDR", 33, [grey, grey, data, end]],
    ["no IDAT", 33, [grey, end]],
    ["without IEND", 33 + data.length, [grey, data]],
    ["follow IEND", 45 + data.length, [grey, data, end, note]],
    ["follow IEND", 45 + data.length, [grey, data, end, Buffer.from("\n")]],
    ["follow IEND", 45 + data.length, [grey, data, end, Buffer.from("PK\x03\x04 an archive")]],
    ["follow IEND", 45 + data.length, [grey, data, end, chunkOf("IHDR")]],
    ["follow IEND", 45 + data.length, [grey, data, end, end]],
    ["expected u32be", 33, [grey, data.subarray(0, 2)]],
    ["must be together", 48 + data.length, [grey, data, note, data, end]],
    ["needs a PLTE", 33, [indexed, data, end]],
    ["before IDAT", 33 + data.length, [rgb, data, palette, end]],
    ["only one PLTE", 48, [rgb, palette, palette, data, end]],
    ["may not have a PLTE", 33, [grey, palette, data, end]],
    ["only 2 colours", 33, [indexed, chunkOf("PLTE", "123456789"), data, end]],
    ["0 remain in the window", 45, [rgb, chunkOf("PLTE", "1234"), data, end]],
    ["bit depth of 3", 16, [headerOf(3, 2), data, end]],
    ["expected grey (0)", 25, [headerOf(8, 1), data, end]],
    ["width or height", 16, [headerOf(8, 0, 0), data, end]],
    ["unknown critical chunk ABCD", 37, [grey, chunkOf("ABCD"), data, end]],
    ["four letters", 37, [grey, chunkOf("a1cd"), data, end]],
    ["keyword", 41, [grey, chunkOf("tEXt", " a\0b"), data, end]],
    ["end of the", 41 + data.length, [grey, data, chunkOf("IEND", "x")]],
  ])("refuses a file with: %s", (message, start, chunks) => {
    expect(errorOf(parser.parse(fileOf(...chunks)))).toMatchObject({
      message: expect.stringContaining(message),
      start,
    });
  });

  test("refuses every truncation, and every changed byte", () => {
    for (let at = 0; at < sample.length; at++) {
      expect(parser.parse(sample.subarray(0, at)).ok).toBe(false);
      expect(parser.parse(sample.map((byte, index) => (index === at ? byte ^ 4 : byte))).ok).toBe(
        false,
      );
    }
    const damaged = sample.map((byte, index) => (index === 25 ? 1 : byte));
    expect(errorOf(parser.parse(damaged))).toMatchObject({
      message: expect.stringContaining("CRC"),
      start: 8,
    });
  });

  test.skipIf(!folder)("passes PngSuite (needs PAIRSEC_CORPUS)", () => {
    const names = readdirSync(String(folder)).filter((name) => name.endsWith(".png"));
    expect(names).not.toEqual([]);
    for (const name of names) {
      const file = new Uint8Array(readFileSync(join(String(folder), name)));
      if (name.startsWith("x")) expect(parser.parse(file).ok, name).toBe(false);
      else
        expect(print(parser, parser.parseOrThrow(file)), name).toEqual({ ok: true, value: file });
    }
  });
});

test("printing refuses what parsing would", () => {
  const chunks = png.parseOrThrow(sample);
  const withChunk = (chunk: Chunk) => print(png, [chunks[0], chunk, ...chunks.slice(1)]);
  expect(withChunk({ kind: "tEXt", value: { keyword: "a", text: "π" } })).toMatchObject({
    error: { path: [1, "value", "text"] },
  });
  expect(withChunk({ kind: "other", type: "tEXt", data: Uint8Array.of(1) }).ok).toBe(false);
  expect(print(png, chunks.slice(0, -1), { verify: false })).toMatchObject({
    error: { message: "the file ends without IEND" },
  });
});
