import {
  bits,
  bytes,
  counted,
  cstring,
  enumOf,
  f32be,
  i8,
  lengthPrefixed,
  magic,
  restBytes,
  sleb128,
  tagged,
  u8,
  u16be,
  u32be,
  u64be,
  uleb128,
  utf8,
  within,
} from "@pairsec/binary";
import {
  alt,
  chain,
  cut,
  eof,
  many,
  measure,
  not,
  optional,
  type Parser,
  pair,
  peek,
  preceded,
  primitive,
  printInto,
  recognize,
  recover,
  report,
  rule,
  sepBy,
  seq,
  spanned,
  struct,
  succeed,
  terminated,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { hex, printed, refusal, unverified } from "./support.ts";

type Binary = Parser<unknown, Uint8Array>;

const cases = { ping: [1, succeed(null)], text: [2, lengthPrefixed(u8, utf8)] } as const;
const message = tagged(u8, cases);
const lenient = tagged(uleb128({ padded: true }), cases);
const shifted = u8.map(
  (n) => n - 1,
  (n) => n + 1,
);
const computed = tagged(shifted, cases);
const word = enumOf(lengthPrefixed(uleb128({ padded: true }), utf8), { yes: "ja", no: "nein" });
const fourCc = tagged(within(2, utf8), {
  a: ["AB", u8],
  b: ["Ab", u8],
  c: ["AC", u8],
  d: ["AD", u8],
});
const tree: Parser<unknown[], Uint8Array> = rule("tree", () =>
  lengthPrefixed(uleb128(), many(tree)),
);
const sum = primitive({
  name: "sum",
  input: "bytes",
  parse: (input, start, end) => ({
    value: input.subarray(start, end).reduce((a, b) => a + b, 0),
    end,
  }),
  print: (value) => Uint8Array.of(value),
});

describe.each(engines)("structure, %s", (_, engine) => {
  test.each<[Binary, string, unknown]>([
    [seq(lengthPrefixed(u8, many(u8)), u8), "01 07 09", [[7], 9]],
    [lengthPrefixed(u64be, utf8), "00 00 00 00 00 00 00 01 61", "a"],
    [
      lengthPrefixed(uleb128(), restBytes),
      `c8 01 ${"07".repeat(200)}`,
      new Uint8Array(200).fill(7),
    ],
    [
      lengthPrefixed(
        u16be.map(
          (n) => n - 2,
          (n) => n + 2,
        ),
        utf8,
      ),
      "00 03 61",
      "a",
    ],
    [seq(within(1, seq(u8, eof, not(u8))), u8), "01 02", [[1, undefined, undefined], 2]],
    [seq(within(1, sum), u8), "01 02", [1, 2]],
    [
      seq(
        within(
          1,
          pair(u8, () => restBytes),
        ),
        u8,
      ),
      "01 02",
      [[1, hex("")], 2],
    ],
    [
      alt(
        within(
          1,
          u16be.filter((n) => n < 9),
        ),
        u16be,
      ),
      "01 02",
      258,
    ],
    [seq(optional(within(1, magic("x"))).as(0), u16be), "01 02", [0, 258]],
    [counted(u8, counted(u8, u8)), "02 00 04 01 02 03 04", [[], [1, 2, 3, 4]]],
    [counted(u64be, succeed(0)), "00 00 00 00 00 00 00 02", [0, 0]],
    [pair(u8, (n) => bytes(n)), "02 61 62", [2, hex("61 62")]],
    [
      many(message),
      "01 02 01 61",
      [
        { kind: "ping", value: null },
        { kind: "text", value: "a" },
      ],
    ],
    [lenient, "02 01 61", { kind: "text", value: "a" }],
    [computed, "03 01 61", { kind: "text", value: "a" }],
    [word, "02 6a 61", "yes"],
    [enumOf(lengthPrefixed(u64be, restBytes), { a: hex("07") }), `${"00".repeat(7)} 01 07`, "a"],
    [alt(preceded(magic("a"), bits({ a: 8 })), bits({ a: 4, b: 4 })), "12", { a: 1, b: 2 }],
    [
      struct({ flags: bits({ a: 8 }), b: u8 }).map(
        ({ flags, b }) => ({ ...flags, b }),
        (flat) => ({ flags: flat, b: flat.b }),
      ),
      "01 02",
      { a: 1, b: 2 },
    ],
    [
      many(fourCc),
      "41 62 01 41 42 02",
      [
        { kind: "b", value: 1 },
        { kind: "a", value: 2 },
      ],
    ],
    [enumOf(bytes(2), { a: hex("01 02"), b: hex("0c 00") }), "01 02", "a"],
    [enumOf(u8, { ["__proto__"]: 0, constructor: 1 }), "00", "__proto__"],
    [tree, "03 01 00 00", [[[]], []]],
    [sepBy(u8, magic([0])), "01 00 02", [1, 2]],
    [
      seq(peek(u8), recognize(u16be), spanned(u8)),
      "01 02 03",
      [1, hex("01 02"), { value: 3, start: 2, end: 3 }],
    ],
    [many(u8), "", []],
    [seq(succeed(1), eof, many(u8)), "", [1, undefined, []]],
  ])("runs case %# both ways", (grammar, input, value) => {
    const parser = engine(grammar);
    expect(parser.parseOrThrow(hex(input))).toStrictEqual(value);
    expect(printed(parser, value)).toStrictEqual(hex(input));
    expect(measure(parser, value)).toEqual({ ok: true, value: hex(input).length });
  });

  test.each<[Binary, string, number, string]>([
    [lengthPrefixed(u8, utf8), "05 6f 6b", 1, "5 bytes wanted, 2 remain"],
    [pair(u8, (n) => bytes(n)), "05 6f 6b", 1, "5 bytes wanted, 2 remain"],
    [lengthPrefixed(u64be, utf8), "ff".repeat(8), 8, "18446744073709551615 bytes wanted, 0 remain"],
    [lengthPrefixed(i8, utf8), "ff", 0, "invalid length -1"],
    [counted(f32be, u8), "3f c0 00 00", 0, "invalid count 1.5"],
    [pair(i8, (n) => bytes(n)), "ff", 0, "invalid count -1"],
    [counted(u8, u8), "03 01", 2, "3 items wanted, no bytes remain after 1"],
    [
      seq(within(1, u16be), u8),
      "01 02",
      0,
      "expected u16be: 2 bytes wanted, 1 remains in the window",
    ],
    [
      seq(within(1, cstring), u8),
      "61 00",
      0,
      "expected cstring: a zero byte wanted, 1 remains in the window",
    ],
    [within(2, u8), "01 02", 1, "expected the end of the 2-byte window, found 0x02"],
    [seq(within(1, many(u8)), magic("x")), "01 02", 1, 'expected "x", found 0x02'],
    [message, "09", 0, "expected ping (1) or text (2), found 0x09"],
    [lenient, "09", 0, "expected ping (1) or text (2), found 9"],
    [computed, "09", 0, "expected ping (1) or text (2), found 8"],
    [tagged(u16be, cases), "00 03", 0, "expected ping (1) or text (2), found 3"],
    [tagged(u16be, cases), "00", 0, "expected u16be: 2 bytes wanted, 1 remains"],
    [tagged(u16be, cases), "", 0, "expected ping (1) or text (2), found end of input"],
    // The error is the same whether or not the first byte rules a branch out.
    ...["00 03", "03 00"].flatMap((input) => {
      const unknown = `expected ping (1) or text (2), found ${input === "00 03" ? 3 : 768}`;
      const wide = tagged(u16be, cases);
      return [alt(wide, enumOf(u16be, { other: 9 })), alt(wide, magic("x"))].map((parser) => [
        parser,
        input,
        0,
        unknown,
      ]);
    }),
    [many(tagged(u16be, cases)), "00 01 01 01", 2, "expected ping (1) or text (2), found 257"],
    [
      alt(enumOf(u16be, { a: 1 }), tagged(u16be, cases)),
      "00 02",
      2,
      "expected u8, found end of input",
    ],
    [bits({ dup: 1, qos: 2, _: 5 }), "", 0, "expected bits(dup, qos), found end of input"],
    [word, "02 6a 6f", 0, 'expected yes ("ja") or no ("nein"), found "jo"'],
    [lenient, "82 00", 2, "expected u8, found end of input"],
    [many(message), "01 02 02 61", 3, "2 bytes wanted, 1 remains"],
    [enumOf(u8, { off: 0, on: 1 }), "02", 0, "expected off (0) or on (1), found 0x02"],
    [alt(within(1, cut(magic("x"))), u8), "01", 0, 'expected "x", found 0x01'],
  ])("says what is wrong, case %#", (parser, input, start, message) => {
    expect(errorOf(engine(parser).parse(hex(input)))).toMatchObject({ start, message });
  });

  test.each<Binary>([
    u8,
    succeed(0),
    bytes(0),
    restBytes,
    many(u8),
    optional(u8),
    counted(succeed(9), eof),
    tree,
  ])("refuses a size of 4,294,967,295 at once, item %#", (item) => {
    let calls = 0;
    const watched = item.filter(() => ++calls < 100);
    const parsers = [
      counted(u32be, watched),
      lengthPrefixed(u32be, watched),
      pair(u32be, (n) => many(watched, { min: n, max: n })),
      pair(u32be, (n) => within(n, watched)),
    ];
    for (const parser of parsers)
      expect(engine<Binary>(parser).parse(hex("ff ff ff ff 00 00")).ok).toBe(false);
    expect(calls).toBeLessThan(100);
  });

  test.each([uleb128, sleb128])("knows a code in every padding, and no other, case %#", (leb) => {
    const tag = leb({ bits: 16, padded: true });
    const codes = { a: 0, b: 1, c: 64, d: 127, e: 128, f: leb === sleb128 ? -1 : 16383 };
    const parser = engine(enumOf(tag, codes));
    const edges = [...hex("00 01 3f 40 7f 80 81 bf c0 ff")];
    for (const input of edges.flatMap((a) =>
      edges.flatMap((b) => edges.map((c) => Uint8Array.of(a, b, c, 0))),
    )) {
      const read = tag.parsePrefix(input);
      const [name] = Object.entries(codes).find(([, code]) => read.ok && read.value === code) ?? [];
      expect(parser.parsePrefix(input)).toMatchObject(
        name ? { ...read, value: name } : { ok: false },
      );
    }
  });

  test("recovers inside a window without leaving it", () => {
    const item = recover(terminated(u8, magic([0])), { until: eof, fallback: () => -1 });
    const result = engine(many(lengthPrefixed(u8, item))).parse(
      hex("02 01 00 03 02 09 09 02 03 00"),
    );
    expect(result).toMatchObject({ ok: false, errors: [{ start: 5 }], partial: [1, -1, 3] });
  });

  test("reports with a hex dump", () => {
    const input = hex(`${"41".repeat(17)} 05 6f 1b`);
    const result = engine(seq(bytes(17), lengthPrefixed(u8, utf8))).parse(input);
    expect(report(input, [errorOf(result)], { file: "a.bin" }).split("\n")).toEqual([
      "a.bin: byte 18: error: 5 bytes wanted, 2 remain",
      `00000000 | ${"41 ".repeat(16)} AAAAAAAAAAAAAAAA`,
      `00000010 | ${"41 05 6f 1b".padEnd(48)} A.o.`,
      "         |       ^^^^^",
    ]);
  });
});

test.each<[Binary, unknown, string, (string | number)[]]>([
  [pair(u8, (n) => bytes(n)), [5, hex("01 02")], "expected 5 bytes, found 2 bytes", [1]],
  [
    struct({ name: lengthPrefixed(u8, utf8) }),
    { name: "a".repeat(256) },
    "cannot write a size of 256 bytes: u8 holds whole numbers from 0 to 255, not 256",
    ["name"],
  ],
  [counted(u8, u8), [1, 256], "u8 holds whole numbers from 0 to 255, not 256", [1]],
  [many(message), [{ kind: "text", value: 1 }], "expected a string, found 1", [0, "value"]],
  [many(lenient), [{ kind: "text", value: 1 }], "expected a string, found 1", [0, "value"]],
  [
    message,
    { kind: "toString", value: 1 },
    'expected "ping" or "text", found "toString"',
    ["kind"],
  ],
  [
    lenient,
    { kind: "toString", value: 1 },
    'expected "ping" or "text", found "toString"',
    ["kind"],
  ],
  [computed, { kind: "x", value: 1 }, 'expected "ping" or "text", found "x"', ["kind"]],
  [computed, { kind: "text", value: 1 }, "expected a string, found 1", ["value"]],
  [computed, { kind: "ping", value: null, x: 1 }, "the grammar has no place for this key", ["x"]],
  [bits({ a: 8 }), { a: 1, b: 2 }, "the grammar has no place for this key", ["b"]],
  [bits({ a: 40 }), { a: 1, b: 2 }, "the grammar has no place for this key", ["b"]],
  [enumOf(u8, { on: 1 }), "off", 'expected "on", found "off"', []],
])("printing refuses case %#", (parser, value, message, path) => {
  expect(refusal(parser, value, unverified)).toEqual({ message, path });
});

test.each<[Binary, string]>([
  [u32be, "00 00 00 00"],
  [chain(succeed(0), () => u16be), "00 00"],
  [seq(u8, peek(chain(succeed(0), () => utf8))), "00"],
  [bytes(3), "00 00 00"],
  [within(2, utf8), "00 00"],
  [cstring, "00"],
  [u16be.filter((n) => n === 200), "00 c8"],
  [enumOf(u8, { a: 7 }), "07"],
  [message, "01"],
  [lengthPrefixed(u16be, magic("ab")), "00 02 61 62"],
  [
    counted(
      u8.filter((n) => n > 1),
      magic([9]),
    ),
    "02 09 09",
  ],
  [u8.printAs(hex("ff")), "ff"],
])("dropped part %# prints as its shortest spelling", (part, output) => {
  expect(printed(preceded(part, succeed(1)), 1)).toEqual(hex(output));
});

describe("printInto", () => {
  const parser = seq(u8, restBytes);

  test("writes at an offset in a view, and nowhere else", () => {
    const whole = Buffer.alloc(6, 9);
    expect(printInto(parser, [1, hex("02")], whole.subarray(1), 3)).toEqual({ ok: true, value: 5 });
    expect([...whole]).toEqual([9, 9, 9, 9, 1, 2]);
  });

  test("takes a value that is a view of the buffer", () => {
    const buffer = hex("01 02 03");
    printInto(parser, [7, buffer.subarray(0, 2)], buffer, 0);
    expect(buffer).toEqual(hex("07 01 02"));
  });

  test.each([2, 4, -1, 0.5, Number.NaN])("refuses the offset %d in three bytes", (offset) => {
    const buffer = hex("09 09 09");
    expect(printInto(parser, [1, hex("02")], buffer, offset).ok).toBe(false);
    expect(buffer).toEqual(hex("09 09 09"));
  });
});
