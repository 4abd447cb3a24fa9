import {
  align,
  bytes,
  cstring,
  lengthPrefixed,
  magic,
  restBytes,
  u8,
  uleb128,
  within,
} from "@pairsec/binary";
import {
  alt,
  chain,
  eof,
  GrammarError,
  many,
  type Parser,
  pair,
  peek,
  preceded,
  recover,
  rule,
  seq,
  struct,
  terminated,
} from "@pairsec/core";
import { errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { allEngines, hex, printed, refusal, unverified } from "./support.ts";

const padded = struct({ a: u8, _: align(4), b: u8 });
const ab = { a: 1, b: 2 };

describe.each(allEngines)("%s: align", (_, engine) => {
  test.each([
    ["the input", padded, "01 000000 02", ab],
    ["a place that is aligned", seq(align(4), u8, align(1)), "07", [undefined, 7, undefined]],
    [
      "a multiple that is no power of two",
      many(terminated(cstring, align(3))),
      "610000 626200",
      ["a", "bb"],
    ],
    ["a window", lengthPrefixed(u8, padded), "05 01 000000 02", ab],
    ["a window that holds nothing else", seq(u8, within(0, align(4))), "07", [7, undefined]],
    [
      "a window that a continuation makes",
      pair(u8, (size) => within(size, padded)),
      "05 01 000000 02",
      [5, ab],
    ],
    [
      "a continuation in a window",
      lengthPrefixed(
        u8,
        pair(u8, (n) => align(n)),
      ),
      "03 03 0000",
      [3, undefined],
    ],
    [
      "a rule in a window",
      lengthPrefixed(
        u8,
        rule("padded", () => padded),
      ),
      "05 01 000000 02",
      ab,
    ],
    [
      "what follows a window",
      seq(lengthPrefixed(u8, seq(u8)), padded),
      "01 07 01 00 02",
      [[7], ab],
    ],
    [
      "what follows a window that failed",
      preceded(magic([9]), alt(within(2, seq(magic("x"))), padded)),
      "09 01 0000 02",
      ab,
    ],
    [
      "a length",
      seq(u8, lengthPrefixed(preceded(align(2), u8), padded)),
      "07 00 05 01 000000 02",
      [7, ab],
    ],
    [
      "a dropped sequence",
      terminated(u8, seq(magic("x"), align(4).label("padding"))),
      "07 78 0000",
      7,
    ],
    ["a dropped choice", many(terminated(u8, alt(align(2), eof))), "0700 0800", [7, 8]],
  ] as [string, Parser<unknown, Uint8Array>, string, unknown][])(
    "reads and prints in %s",
    (_, parser, input, value) => {
      expect(engine(parser).parseOrThrow(hex(input))).toEqual(value);
      expect(printed(engine(parser), value, unverified)).toEqual(hex(input));
    },
  );

  test("prints in a window whose length takes more room than was left for it", () => {
    const parser = engine(
      terminated(lengthPrefixed(uleb128(), terminated(bytes(129), align(4))), align(8)),
    );
    const output = printed(parser, new Uint8Array(129).fill(1));
    expect([output.length, ...output.subarray(0, 2)]).toEqual([136, 0x84, 1]);
  });

  test("skips any bytes, and prints zeros over what a failed branch wrote", () => {
    expect(engine(padded).parseOrThrow(hex("01 aabbcc 02"))).toEqual(ab);
    const either = alt(struct({ a: u8, _: magic("xyz"), b: cstring }), padded);
    expect(printed(engine(either), ab)).toEqual(hex("01 000000 02"));
  });

  test("fails where the padding is cut short", () => {
    expect(errorOf(engine(padded).parse(hex("01 00")))).toMatchObject({
      start: 1,
      message: "expected align(4): 3 bytes wanted, 1 remains",
    });
  });

  test("counts from the start of the input, wherever a prefix starts", () => {
    expect(engine(align(4)).parsePrefix(hex("00000000"), { start: 1 })).toMatchObject({ end: 4 });
  });

  test("is not remembered from one window for another that ends with it", () => {
    const rest = rule("rest", () => preceded(align(2), restBytes), { memo: true });
    const parser = seq(peek(preceded(u8, rest)), preceded(u8, within(2, rest)));
    expect(engine(parser).parseOrThrow(hex("00 01 02"))).toEqual([hex("02"), hex("01 02")]);
  });

  test("keeps its window while a parse recovers", () => {
    const item = recover(terminated(magic("a"), align(2)), {
      until: magic("a"),
      fallback: () => 0,
    });
    expect(engine(lengthPrefixed(u8, many(item))).parse(hex("06 6100 ffff 6100"))).toMatchObject({
      errors: [{ start: 3 }],
      partial: [0, undefined],
    });
  });

  test("can mark where a recovery goes on", () => {
    const item = recover(magic("ab"), { until: preceded(align(2), magic("a")), fallback: () => 0 });
    const parser = lengthPrefixed(u8, seq(item, restBytes));
    expect(engine(parser).parse(hex("04 00 61 61 62"))).toMatchObject({
      partial: [0, hex("61 61 62")],
    });
    expect(engine(parser).parse(hex("05 00 00 00 61 62"))).toMatchObject({ partial: [0, hex("")] });
  });

  test("prints one object anew at each place, though rules are remembered", () => {
    const item = rule("item", () => padded);
    const costly = struct({ items: many(item), last: magic("x") });
    const parser = alt(costly, struct({ _: magic("y"), items: many(item), last: u8 }));
    const value = { items: Array(20).fill(ab), last: 3 };
    expect(engine(parser).parseOrThrow(printed(parser, value, unverified))).toEqual(value);
  });

  test("never prints wrong padding for a dropped part that hides it", () => {
    const parser = engine(
      terminated(
        u8,
        rule("padding", () => align(2)),
      ),
    );
    expect(refusal(parser, 7, unverified).message).toMatch(/would not read back/);
  });

  test("blames the input for an alignment that came from it", () => {
    expect(errorOf(engine(chain(u8, align)).parse(hex("00"))).message).toBe("invalid alignment 0");
    expect(() => align(0)).toThrow(GrammarError);
  });
});
