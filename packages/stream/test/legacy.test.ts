// Compares the legacy encodings with @exodus/bytes, which follows the Encoding Standard.
import { TextDecoder as Standard } from "@exodus/bytes/encoding.js";
import { anyChar } from "@pairsec/core";
import { decodeText, stream } from "@pairsec/stream";
import { engines, errorOf, seeded } from "@pairsec/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { collect, cutAt, cutEvery } from "./chunks.ts";

const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at);
const hex = (digits: string) => Buffer.from(digits.replaceAll(" ", ""), "hex");

const SINGLE_BYTE = [
  ..."ibm866 koi8-r koi8-u macintosh x-mac-cyrillic x-user-defined iso-8859-8-i".split(" "),
  ...[...range(2, 8), 10, ...range(13, 16)].map((part) => `iso-8859-${part}`),
  ...[874, ...range(1250, 1258)].map((page) => `windows-${page}`),
];

// Most of the time would go on the stack traces of the decoders' errors.
const { stackTraceLimit } = Error;
beforeAll(() => {
  Error.stackTraceLimit = 0;
});
afterAll(() => {
  Error.stackTraceLimit = stackTraceLimit;
});

/** The text, or the text before the first fault and then a mark that no encoding gives. */
function standardText(bytes: Uint8Array, encoding: string) {
  const decoder = new Standard(encoding, { fatal: true });
  let text = "";
  try {
    for (const byte of bytes) text += decoder.decode(Uint8Array.of(byte), { stream: true });
    return text + decoder.decode();
  } catch {
    return `${text}\ud800`;
  }
}

/** The inputs for which `decodeText` differs, but for Big5 that it says the runtime lacks. */
function departures(encoding: string, inputs: number[][]) {
  return inputs.filter((input) => {
    // The space keeps the bytes from being taken for a byte-order mark.
    const bytes = Uint8Array.of(0x20, ...input);
    const result = decodeText(bytes, { encoding });
    if (result.ok) return result.value !== standardText(bytes, encoding);
    if (encoding === "big5" && result.errors[0].message.includes("Hong Kong"))
      return !/[\ue000-\uf8ff]/.test(new TextDecoder(encoding).decode(bytes));
    return `${result.partial}\ud800` !== standardText(bytes, encoding);
  });
}

const after = (starts: number[][], bytes = range(0, 255)) =>
  starts.flatMap((start) => bytes.map((byte) => [...start, byte]));
const singles = after([[]]);
const pairs = after(singles.slice(0x80));

test.each(SINGLE_BYTE)("every byte of %s", (encoding) => {
  expect(departures(encoding, singles)).toEqual([]);
});

test.each(["gbk", "gb18030", "big5", "euc-jp", "shift_jis", "euc-kr"])(
  "every byte and pair of %s",
  (encoding) => {
    expect(departures(encoding, [...singles, ...pairs])).toEqual([]);
  },
);

test("the three-byte characters of euc-jp", () => {
  expect(departures("euc-jp", after(after([[0x8f]], range(0xa0, 0xff))))).toEqual([]);
});

test("the four-byte characters of gb18030, over the whole first plane and at each edge", () => {
  const digits = range(0x30, 0x39);
  const starts = after([[0x81], [0x82], [0x83], [0x84], [0x90], [0xe3]], digits);
  const inputs = after(after(starts, range(0x80, 0xff)), digits);
  expect(departures("gb18030", inputs)).toEqual([]);
});

test("every escape and every character of iso-2022-jp", () => {
  const shifts = ["(B", "(J", "(I", "$@", "$B"].map((mode) => [...Buffer.from(`\x1b${mode}`)]);
  const low = range(0, 0x80);
  const inputs = [
    ...singles,
    ...after(shifts),
    ...after(after([[0x1b]], low), low),
    ...after(after(shifts.slice(-1), low), [...low, 0xa1]),
    ...shifts.map((shift) => [...shift, ...shifts[0]]),
  ];
  expect(departures("iso-2022-jp", inputs)).toEqual([]);
});

test.each([
  ["8c63", "euc-kr", "똠"],
  ["8c63", "Windows-949", "똠"],
  ["1a 7f 80", "shift_jis", "\x1a\x7f\x80"],
  ["a2e3 9439fc36", "gb2312", "€😀"],
  ["8862", "big5", "Ê\u0304"],
  ["aa a4", " ISO-8859-16 ", "Ș€"],
])("decodes %s as %s", (digits, encoding, value) => {
  expect(decodeText(hex(digits), { encoding })).toEqual({ ok: true, value, end: value.length });
});

test("a Hong Kong character is read where the runtime has it, and else refused by name", () => {
  const bytes = hex("a4a4 8740");
  const result = decodeText(bytes, { encoding: "big5" });
  if (new TextDecoder("big5").decode(bytes) === "中䏰")
    expect(result).toMatchObject({ value: "中䏰" });
  else
    expect(errorOf(result)).toMatchObject({
      start: 1,
      message: expect.stringMatching(/Hong Kong/),
    });
});

test.each(["iso-2022-kr", "utf-32", "constructor"])("%s is no encoding", (encoding) => {
  expect(() => decodeText(hex(""), { encoding })).toThrow(RangeError);
});

test("a character may lie across the pieces in which a large input is decoded", () => {
  const bytes = hex(`61${"8c63".repeat(70_000)}`);
  expect(decodeText(bytes, { encoding: "euc-kr" })).toMatchObject({
    value: `a${"똠".repeat(70_000)}`,
  });
});

describe.each(engines)("a stream, %s", (_, engine) => {
  const item = engine(anyChar);

  test.each([
    ["euc-kr", "61,8c63,b0a1,a2e6,c9a1,8c,80"],
    ["big5", "61,a4a4,a45c,8862,a3c0,f9fe,80"],
    ["gbk", "61,80,a2e3,81308130,9439fc36,8130,ff"],
    ["shift_jis", "1a,80,955c,b1,f040,93,a0"],
    ["euc-jp", "61,c6fc,8eb1,8fb0a1,8ff3a1,80"],
    ["iso-2022-jp", "0a,5c,467c,1b2442,1b2842,1b284a,1b2849,1b28"],
    ["utf-16le", "6100,3dd800de,3dd8,00de,d800,61"],
    ["utf-16be", "0061,d83dde00,d83d,de00,00d8,61"],
  ])("gives the standard's %s however it is cut", async (encoding, pieces) => {
    const random = seeded(9);
    for (let round = 0; round < 150; round++) {
      const bytes = hex(random.list(1, 6, () => random.pick(pieces.split(","))).join(""));
      const offsets = random.list(0, 3, () => random.integer(0, 24));
      for (const chunks of [cutAt(bytes, offsets), cutEvery(bytes, 1)]) {
        const results = await collect(stream(item, chunks, { encoding }));
        const text = results.map((result) => (result.ok ? result.value : "\ud800")).join("");
        expect(text, bytes.toString("hex")).toBe(standardText(bytes, encoding));
      }
    }
  });
});
