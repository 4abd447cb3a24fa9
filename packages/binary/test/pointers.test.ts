import {
  align,
  at,
  bytes,
  counted,
  cstring,
  i8,
  lengthPrefixed,
  magic,
  restBytes,
  u8,
  u16be,
  u64be,
  within,
} from "@pairsec/binary";
import {
  alt,
  chain,
  cut,
  eof,
  GrammarError,
  many,
  optional,
  type Parser,
  preceded,
  print,
  recover,
  rule,
  seq,
  slot,
  spanned,
  struct,
  succeed,
  terminated,
} from "@pairsec/core";
import { errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { allEngines, hex, printed, refusal } from "./support.ts";

type Bytes<T = unknown> = Parser<T, Uint8Array>;

const pointer = <T>(target: Bytes<T>) => chain(u8, (offset) => at(offset, target));

describe.each(allEngines)("%s: at", (_, engine) => {
  const read = (parser: Bytes, input: string) => engine(parser).parsePrefix(hex(input));

  test("reads from the start or the end, and consumes nothing", () => {
    expect(
      read(seq(u8, at(2, u8), at(-1, u8), at(0n, u16be), at(-0, u8), u8), "01 02 03 04"),
    ).toEqual({
      ok: true,
      value: [1, 3, 4, 0x102, 1, 2],
      end: 2,
    });
    expect(read(seq(at(2, eof), at(-2, spanned(u8))), "01 02")).toMatchObject({
      value: [undefined, { value: 1, start: 0, end: 1 }],
    });
  });

  test("sees the whole input from inside a window, which then goes on", () => {
    const parser = preceded(u8, lengthPrefixed(u8, seq(pointer(restBytes), at(0, u8), restBytes)));
    expect(read(parser, "09 02 04 07 aa bb")).toEqual({
      ok: true,
      value: [hex("aabb"), 9, hex("07")],
      end: 4,
    });
  });

  test("reaches what lies before the start of a prefix", () => {
    const input = new Uint8Array(9000);
    input[0] = 2;
    const parser = engine(
      at(
        0,
        rule("list", () => counted(u8, succeed(1)), { memo: true }),
      ),
    );
    expect(parser.parsePrefix(input, { start: 8000 })).toEqual({
      ok: true,
      value: [1, 1],
      end: 8000,
    });
  });

  test("has the slots of the place where it stands", () => {
    const order = slot("order", 0);
    expect(read(order.bind(u8, within(1, pointer(order.value))), "07 00")).toMatchObject({
      value: [7, 7],
    });
  });

  test.each([
    [at(3, eof), "0102", "offset 3 is outside the input of 2 bytes"],
    [chain(i8, (offset) => at(offset, u8)), "fd00", "offset -3 is outside the input of 2 bytes"],
    [
      chain(u64be, (offset) => at(offset, u8)),
      "ffffffffffffffff",
      "offset 18446744073709551615 is outside the input of 8 bytes",
    ],
    [chain(u8, (offset) => at(offset / 2, u8)), "01", "invalid offset 0.5"],
  ])("fails at an offset that the input lacks: %#", (parser, input, message) => {
    expect(errorOf(read(parser, input))).toMatchObject({ kind: "syntax", message });
  });

  test("has errors that point where it leads, in the rules of both places", () => {
    const name = rule("name", () => preceded(u8, magic("N")));
    const file = rule("file", () => seq(bytes(4), many(magic("x")), at(1, name)));
    expect(errorOf(read(file, "00 00 ff 00 78 00"))).toMatchObject({
      start: 2,
      end: 3,
      message: 'expected "N", found 0xff',
      expected: ['"N"'],
      context: ["file", "name"],
    });
  });

  test("hides no later error, whether it matched or was given up", () => {
    for (const far of [at(-2, many(magic("a"))), optional(at(-1, magic("z")))])
      expect(errorOf(read(seq(far, u8, magic("b")), "00 00 00 61 00")).start).toBe(1);
  });

  test("lets a cut end the choice around it", () => {
    const parser = alt(at(1, preceded(magic("a"), cut(magic("b")))), u8);
    expect(read(parser, "00 62")).toMatchObject({ ok: true, value: 0 });
    expect(errorOf(read(parser, "00 61 00")).start).toBe(2);
  });

  test("can be recovered from, with each error of a table kept", () => {
    const entry = recover(pointer(preceded(magic("N"), u8)), {
      until: bytes(0),
      fallback: () => -1,
    });
    const result = read(within(4, many(entry)), "07 04 06 63 4e 05 00 00");
    expect(result).toMatchObject({ ok: false, partial: [-1, 5, -1, -1] });
    expect(!result.ok && result.errors.map(({ start }) => start)).toEqual([7, 6, 4]);
  });

  test("recovers from nothing in what it leads to", () => {
    const result = read(at(1, recover(magic("a"), { until: eof, fallback: () => 0 })), "00 00");
    expect(errorOf(result).start).toBe(1);
    expect(result).not.toHaveProperty("partial");
  });

  describe("in a linked list", () => {
    const linked = (next: () => Bytes) =>
      struct({
        value: u8,
        next: chain(u8, (offset) => (offset ? at(offset, next()) : succeed(null))),
      });
    const ruled: Bytes = rule("link", () => linked(() => ruled));
    const memoised: Bytes = rule("link", () => linked(() => memoised), { memo: true });
    const fresh = (): Bytes => linked(fresh);
    const windowed: Bytes = rule("link", () =>
      slot("s", 0).with(
        1,
        within(
          2,
          linked(() => windowed),
        ),
      ),
    );

    describe.each([
      ["a rule", ruled],
      ["a memoised rule", memoised],
      ["parsers that are made anew", fresh()],
      ["windows and slots", windowed],
    ])("of %s", (_, list) => {
      test("follows each link", () => {
        expect(read(list, "0a 04 0c 00 0b 02")).toMatchObject({
          value: { value: 10, next: { value: 11, next: { value: 12, next: null } } },
        });
      });

      test.each(["0a 02 0b 02", "0a 02 0b 04 0c 02"])("reports the cycle in %s", (input) => {
        expect(errorOf(read(list, input))).toMatchObject({
          kind: "limit",
          message: expect.stringMatching(/^a cycle of pointers leads back to offset [24]$/),
        });
      });
    });

    test("reports a long cycle, and stops a longer list at maxDepth", () => {
      const link: Bytes = rule("link", () => chain(u16be, (offset) => at(offset, link)));
      const ring = (count: number) =>
        printed(
          many(u16be),
          Array.from({ length: count }, (_, index) => ((index + 1) % count) * 2),
        );
      expect(errorOf(engine(link).parse(ring(900))).message).toMatch(/^a cycle of pointers/);
      expect(errorOf(engine(link).parse(ring(20_000))).message).toMatch(/maxDepth/);
    });

    test("reports a cycle after the errors that were recovered from", () => {
      const noise = recover(magic("a"), { until: magic([1]), fallback: () => 0 });
      const result = read(seq(noise, u8, pointer(ruled)), "00 01 03 0a 03");
      expect(!result.ok && result.errors.map(({ kind }) => kind)).toEqual(["syntax", "limit"]);
    });
  });

  test("takes a rule that points at itself for a cycle, and not for left recursion", () => {
    const self: Bytes = rule("self", () => at(0, self));
    expect(errorOf(read(self, "00")).message).toBe("a cycle of pointers leads back to offset 0");
  });

  describe("with 2⁶⁰ ways to one place", () => {
    const input = Uint8Array.from({ length: 122 }, (_, index) =>
      index < 120 ? (index | 1) + 1 : 0,
    );
    const fork = (tree: () => Bytes) => {
      const branch = chain(u8, (offset) => (offset ? at(offset, tree()) : succeed(null)));
      return seq(branch, branch);
    };

    test("reads a rule there only a few times", () => {
      let count = 0;
      const tree: Bytes = rule("tree", () => fork(() => tree).filter(() => ++count > 0, "never"));
      expect(engine(tree).parsePrefix(input).ok).toBe(true);
      expect(count).toBeLessThan(20_000);
    });

    test("stops a grammar with no rule at a limit", () => {
      const tree: Bytes = fork(() => tree);
      expect(errorOf(engine(tree).parsePrefix(input))).toMatchObject({
        kind: "limit",
        message: "more than 67488 pointers to follow",
      });
    });
  });

  test("gives each pointer of a long table a value of its own", () => {
    const target = rule("target", () => seq(u8));
    const values = engine(many(pointer(target))).parseOrThrow(new Uint8Array(20_000));
    expect(new Set(values).size).toBe(20_000);
  });

  test("follows any number of pointers that the input holds", () => {
    const input = new Uint8Array(100_000).fill(1);
    expect(engine(many(pointer(u8))).parseOrThrow(input)).toEqual([...input]);
  });

  test("makes padding count from the start of the input", () => {
    const parser = preceded(u8, within(0, at(1, preceded(align(2), u8))));
    expect(read(parser, "00 01 02")).toMatchObject({ value: 2 });
  });

  test("is one-way; but where its value is dropped, it is checked", () => {
    expect(() => print(engine(struct({ name: at(0, cstring) })), { name: "a" })).toThrow(
      "cannot print value.name: at(0, cstring) is one-way",
    );
    const checked = engine(terminated(u8, at(0, magic([7]))));
    expect(printed(checked, 7)).toEqual(hex("07"));
    expect(refusal(checked, 8).message).toMatch(/would not read back/);
  });
});

test("at takes a whole number, and bytes", () => {
  expect(() => at(0.5, u8)).toThrow(GrammarError);
  expect(() => at(0, eof).parse("" as never)).toThrow(
    "this parser reads bytes, but was given text",
  );
});
