import {
  bytes,
  counted,
  cstring,
  lengthPrefixed,
  magic,
  restBytes,
  u8,
  u16be,
  uleb128,
  utf8,
  within,
} from "@pairsec/binary";
import {
  alt,
  anyChar,
  between,
  chain,
  cut,
  eof,
  float,
  integer,
  keyword,
  lexeme,
  literal,
  many,
  newline,
  not,
  oneOf,
  optional,
  type Parser,
  pair,
  peek,
  preceded,
  primitive,
  quoted,
  recover,
  regex,
  reject,
  rule,
  sepBy,
  seq,
  spanned,
  succeed,
  take,
  takeWhile,
  terminated,
} from "@pairsec/core";
import { stream } from "@pairsec/stream";
import { engines } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collect, cutAt, cutEvery, wholeResults } from "./chunks.ts";

const numRuns = Number(process.env.RUNS ?? 80);
const cuts = fc.array(fc.nat(), { maxLength: 6 });
const fallback = (diagnostic: unknown) => diagnostic;

const list: Parser<unknown> = rule(
  "list",
  () => alt(integer, between("[", sepBy(list, ","), "]")),
  { memo: true },
);
const assignment = seq(oneOf(["let", "next page"]), "=", cut(integer));
const twoDigits = primitive({
  name: "two digits",
  parse: (text, start) =>
    /^\d\d$/.test(text.slice(start, start + 2))
      ? { value: text.slice(start, start + 2), end: start + 2 }
      : undefined,
  lookahead: 2,
});

/** An item, and the pieces that its inputs are made of. */
const texts: Record<string, [Parser<unknown>, string[]]> = {
  numbers: [alt(lexeme(float), ".", "e"), ["12", ".", "5", "e", "-", " ", "3"]],
  "a regex that looks past its match": [alt(/\d+(\.\d+)?/, "."), ["12", ".", "5"]],
  lines: [seq(/[^\r\n]*/, alt(newline, eof)), ["a", "é", "😀", "\r", "\n", "\r\n"]],
  keywords: [
    lexeme(
      alt(
        keyword("in"),
        keyword("INT", { ignoreCase: true }),
        literal("𐐀x", { ignoreCase: true }),
        "i",
      ),
    ),
    ["in", "t", "i", " ", " ", "𐐨x", "𝐚", "\n"],
  ],
  lookahead: [alt(seq("a", not("bc")), seq("ab", peek("c")), /c(?=ab)|b|c+/), ["a", "b", "c"]],
  lookbehind: [
    alt(/^a/, /(?<=ab)c/, /\bb/, /(?<!c.*)a/, anyChar.as(0)),
    ["a", "b", "c", " ", "\n"],
  ],
  "code points": [
    alt(seq("#", take(2)), takeWhile(/[😀é]/u, { min: 2, max: 3 }), anyChar),
    ["#", "😀", "é", "€"],
  ],
  strings: [lexeme(alt(quoted(), /(['`]).*?\1/)), ['"a"', '"\\u00e9\\n"', '"', "'`'", "'", " "]],
  "a callback that throws on a fragment": [
    terminated(regex(/[^\n]+/).map(JSON.parse), optional("\n")),
    ['{"a":[1,2]}\n', "true\n"],
  ],
  nesting: [
    alt(terminated(list, ";"), terminated(list, "!")),
    ["[1,[2]];", "[]!", "7;", "[", "]", ","],
  ],
  counts: [pair(terminated(integer, ":"), take), ["2:ab", "0:", "3:", "-1:", "😀"]],
  rejections: [
    lexeme(
      spanned(/\w+/).tryMap((word) =>
        word.value === "no" ? reject("no", { start: word.end }) : word,
      ),
    ),
    ["n", "o", "x", " ", "\r\n"],
  ],
  recovery: [
    terminated(recover(assignment, { until: /[;\n]/, fallback, nested: [["(", ")"]] }), /[;\n]/),
    ["let=1;", "let=", "lte", "nxet", " page", "=2", ";", ";", "\n", "\r\n", "(", ")"],
  ],
  "recovery without its terminator": [
    recover(lexeme(integer), { until: ";", fallback }),
    ["1", " ", "x", ";"],
  ],
  primitives: [alt(twoDigits, anyChar), ["1", "2", "x"]],
};

const frame: Parser<unknown, Uint8Array> = rule("frame", () => many(u16be, { min: 1 }), {
  memo: true,
});
const binaries: Record<string, Parser<unknown, Uint8Array>> = {
  fields: alt(seq(magic([1, 2]), u16be), preceded(magic([0]), cstring), uleb128({ bits: 14 })),
  frames: lengthPrefixed(u8, many(u16be)),
  "one node as length and content": lengthPrefixed(u8, u8),
  "nested windows": lengthPrefixed(u8, seq(lengthPrefixed(u8, utf8), restBytes)),
  "a rule in and out of a window": alt(seq(within(2, frame), not(succeed(0))), frame),
  "a fixed window after a field that is cut short": seq(many(u16be), bytes(2)),
  counts: seq(counted(u8, u16be), not(magic([3, 3]))),
  continuations: chain(u8, (size) => bytes(size % 4)),
  "recovery in a window": lengthPrefixed(
    u8,
    recover(seq(magic([1]), u16be), { until: eof, fallback }),
  ),
  "the rest": seq(u8, restBytes),
};

describe.each(engines)("%s", (_, engine) => {
  test.each(Object.entries(texts))(
    "%s: any cuts give what a whole parse does",
    async (_, [inner, pieces]) => {
      const item = engine(spanned(inner));
      const inputs = fc
        .array(fc.constantFrom(...pieces), { maxLength: 12 })
        .map((parts) => parts.join(""));
      await fc.assert(
        fc.asyncProperty(inputs, cuts, async (text, offsets) => {
          const expected = wholeResults(item, text, (partial) => partial.end);
          const encoded = [Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le")];
          for (const input of [text, ...encoded]) {
            for (const chunks of [cutAt(input, offsets), cutEvery(input, 1)])
              expect(await collect(stream(item, chunks))).toEqual(expected);
          }
        }),
        { seed: 2, numRuns },
      );
    },
  );

  test.each(Object.entries(binaries))(
    "%s: any cuts give what a whole parse does",
    async (_, inner) => {
      const item = engine(spanned(inner));
      const inputs = fc.array(fc.constantFrom(0, 1, 1, 2, 2, 3, 4, 0x80, 0xff), { maxLength: 14 });
      await fc.assert(
        fc.asyncProperty(inputs, cuts, async (codes, offsets) => {
          const input = Uint8Array.from(codes);
          const expected = wholeResults(item, input, (partial) => partial.end);
          for (const chunks of [cutAt(input, offsets), cutEvery(input, 1)])
            expect(await collect(stream(item, chunks))).toEqual(expected);
        }),
        { seed: 3, numRuns: numRuns * 2 },
      );
    },
  );

  test("lines and columns are right long after the start has been dropped", async () => {
    const item = engine(spanned(texts.recovery[0]));
    const text = "let=1;let=😀\r\nlet=2\n\rnxet page=3;".repeat(150);
    const expected = wholeResults(item, text, (partial) => partial.end);
    for (const size of [1, 7, 1500])
      expect(await collect(stream(item, cutEvery(text, size)))).toEqual(expected);
  });

  test("what looks far behind sees the same 1,024 units, however much is at hand", async () => {
    const before = primitive({
      name: "start",
      parse: (_, start) => ({ value: start, end: start }),
      lookahead: 0,
    });
    const far = anyChar.tryMap((char) => (char === "!" ? reject("far", { start: 0 }) : char));
    const text = `#${"a".repeat(1500)}!`;
    const lastOf = async (item: Parser<unknown>) => {
      const whole = await collect(stream(engine(item), [text]));
      for (const size of [1, 700])
        expect(await collect(stream(engine(item), cutEvery(text, size)))).toEqual(whole);
      return whole;
    };
    const behind = await lastOf(alt(regex(/(?<=#.*)a/).as(true), anyChar.as(false)));
    expect(behind.filter((result) => result.ok && result.value)).toHaveLength(1024);
    expect((await lastOf(terminated(before, anyChar))).at(-1)).toMatchObject({ value: 1024 });
    expect((await lastOf(far)).at(-1)).toMatchObject({ errors: [{ start: 1501 - 1024 }] });
  });

  test("the limit on an item does not depend on the cuts", async () => {
    const item = engine(alt(terminated(/a+/, peek(/ *;/)), /[ ;😀]/u, seq(/b+/, "!")));
    const runs = fc.tuple(
      fc.constantFrom("a", "b", " ", ";", "😀"),
      fc.constantFrom(1, 5, 6, 33, 68, 70),
    );
    const inputs = fc
      .array(runs, { maxLength: 5 })
      .map((all) => all.map(([char, n]) => char.repeat(n)).join(""));
    await fc.assert(
      fc.asyncProperty(inputs, cuts, async (text, offsets) => {
        const results = (chunks: string[]) => collect(stream(item, chunks, { maxItemSize: 5 }));
        const expected = await results([text]);
        expect(await results(cutAt(text, offsets))).toEqual(expected);
        expect(await results(cutEvery(text, 1))).toEqual(expected);
      }),
      { seed: 4, numRuns: numRuns * 2 },
    );
  });
});
