import { PassThrough, Readable } from "node:stream";
import { setImmediate as tick } from "node:timers/promises";
import { bytes, lengthPrefixed, restBytes, u8, utf8 } from "@pairsec/binary";
import {
  alt,
  between,
  chain,
  GrammarError,
  integer,
  lexeme,
  many,
  newline,
  type Parser,
  primitive,
  type Result,
  recover,
  regex,
  rule,
  seq,
  spaces,
  succeed,
  takeWhile,
  terminated,
} from "@pairsec/core";
import { stream } from "@pairsec/stream";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { collect, cutEvery, thenSilent } from "./chunks.ts";

const line = terminated(/[^\n]*/, "\n");
const valuesOf = async (results: AsyncIterable<Result<unknown>>) =>
  (await collect(results)).map((result) => (result.ok ? result.value : result.errors[0].message));

function* endless<Chunk>(chunk: Chunk) {
  for (;;) yield chunk;
}

describe.each(engines)("%s", (_, engine) => {
  test("words span chunks", async () => {
    expect(await collect(stream(engine(lexeme(regex(/[a-z]+/))), ["gre", "en te", "a"]))).toEqual([
      { ok: true, value: "green", end: 6 },
      { ok: true, value: "tea", end: 9 },
    ]);
  });

  test.each<[string, Parser<unknown>, string]>([
    ["a line", line, "ab\n"],
    ["a line with any break", terminated(/[^\r\n]*/, newline), "ab\n"],
    ["a line with CRLF", terminated(/[^\r\n]*/, newline), "ab\r\n"],
    ["a regex that takes its break", regex(/.*\r?\n/), "é\n"],
    ["a lazy regex", regex(/<[\s\S]*?>/), "<a>"],
    ["a closed bracket", between("[", integer, "]"), "[1]"],
    ["a long line", line, `${"x".repeat(50_000)}\n`],
  ])("%s is yielded while the source is silent", async (_, item, text) => {
    const results = stream(engine(item), thenSilent(cutEvery(Buffer.from(text), 999)));
    expect((await results.next()).value).toMatchObject({ ok: true, end: text.length });
    await results.return?.();
  });

  test("so are a frame, and a bad line", async () => {
    const frames = stream(engine(lengthPrefixed(u8, utf8)), thenSilent([Uint8Array.of(1, 65)]));
    expect((await frames.next()).value).toEqual({ ok: true, value: "A", end: 2 });
    const item = terminated(
      recover(seq("a=", alt("yes", integer)), { until: "\n", fallback: () => null }),
      "\n",
    );
    const lines = stream(engine(item), thenSilent(["a=\n"]));
    expect((await lines.next()).value).toMatchObject({ errors: [{ start: 2 }], partial: null });
  });

  test("an item that recovers yields its errors, and the stream goes on", async () => {
    const item = terminated(recover(integer, { until: "\n", fallback: () => 0 }), "\n");
    expect(await collect(stream(engine(item), ["1\nx", "y\n3\n"]))).toMatchObject([
      { ok: true, value: 1, end: 2 },
      { ok: false, partial: 0, errors: [{ start: 2, end: 4, line: 2, column: 1, found: '"xy"' }] },
      { ok: true, value: 3, end: 7 },
    ]);
  });

  test("input that ends within an item is an error", async () => {
    expect(await valuesOf(stream(engine(line), ["a\nb"]))).toEqual([
      "a",
      'expected "\\n", found end of input',
    ]);
    expect(await collect(stream(engine(line), ["", ""]))).toEqual([]);
  });

  test("an item that consumes nothing is a GrammarError", async () => {
    await expect(collect(stream(engine(spaces), [" a"]))).rejects.toThrow(GrammarError);
    await expect(collect(stream(engine(many(spaces)), [" a"]))).rejects.toThrow(GrammarError);
  });

  test("an endless item, or one over the size, is a limit", async () => {
    const results = await collect(stream(engine(line), endless("abc"), { maxItemSize: 10_000 }));
    expect(results).toMatchObject([{ errors: [{ kind: "limit", start: 0, line: 1 }] }]);
    const words = stream(engine(lexeme(/\w+/)), ["abcd abcde f"], { maxItemSize: 5 });
    expect(await valuesOf(words)).toEqual(["abcd", expect.stringContaining("maxItemSize")]);
  });

  test("maxDepth applies to each item", async () => {
    const nest: Parser<unknown> = rule("nest", () => alt(between("[", nest, "]"), "0"));
    const results = await collect(stream(engine(nest), ["[0][0][[", "0]]"], { maxDepth: 2 }));
    expect(results.map((result) => result.ok || result.errors[0].kind)).toEqual([
      true,
      true,
      "limit",
    ]);
  });

  test("a callback's own exception passes through", async () => {
    const item = engine(line.map((text) => JSON.parse(text)));
    await expect(collect(stream(item, ["1\n{\n"]))).rejects.toThrow(SyntaxError);
  });
});

test("the default limit is 64 MiB", async () => {
  const [result] = await collect(stream(restBytes, endless(new Uint8Array(1 << 20))));
  expect(errorOf(result).message).toContain(`${64 * 2 ** 20} bytes`);
});

test("the work on a large item in small chunks is linear", async () => {
  let scanned = 0;
  const counting = primitive({
    name: "text",
    parse(text, start, end) {
      scanned += end - start;
      const stop = text.indexOf("\n", start);
      return { value: null, end: stop < 0 ? end : stop };
    },
    lookahead: 1,
  });
  const text = `${"x".repeat(20_000_000)}\n`;
  const results = await collect(stream(seq(counting, "\n"), cutEvery(text, 1000)));
  expect(results).toMatchObject([{ ok: true, end: text.length }]);
  expect(scanned).toBeLessThan(text.length * 3);
});

test("a primitive without lookahead waits for the end of the input", async () => {
  const seen: string[] = [];
  const item = primitive({
    name: "one",
    parse(text, start) {
      seen.push(text);
      return { value: text[start], end: start + 1 };
    },
  });
  expect(await valuesOf(stream(item, ["a", "b"]))).toEqual(["a", "b"]);
  expect(seen).toEqual(["ab", "ab"]);
});

describe("sources", () => {
  const chunks = ["a\nb", "c\n"];
  const encoded = chunks.map((chunk) => Buffer.from(chunk));
  const web = <Chunk>(items: Chunk[], cancel?: () => void) =>
    new ReadableStream<Chunk>({
      start(controller) {
        for (const item of items) controller.enqueue(item);
        if (!cancel) controller.close();
      },
      cancel,
    });

  test.each([
    ["a set", () => new Set(chunks)],
    ["a Node stream", () => Readable.from(encoded)],
    ["a web stream", () => web(encoded)],
    ["array buffers", () => encoded.map((chunk) => new Uint8Array(chunk).buffer)],
    ["strings and bytes", () => [encoded[0], chunks[1]]],
    ["one string", () => chunks.join("")],
  ])("reads %s", async (_, open) => {
    expect(await valuesOf(stream(line, open()))).toEqual(["a", "bc"]);
  });

  test("a source may fill one buffer again and again", async () => {
    function* reusing() {
      const buffer = Buffer.alloc(1);
      for (const byte of [2, 7, 8, 1, 9]) yield buffer.fill(byte);
    }
    const frames = stream(lengthPrefixed(u8, restBytes), reusing());
    expect(await valuesOf(frames)).toEqual([Uint8Array.of(7, 8), Uint8Array.of(9)]);
  });

  test("is read only as fast as results are taken", async () => {
    let reads = 0;
    function* counted() {
      for (;;) yield `${++reads}\n${reads}\n`;
    }
    const results = stream(line, counted());
    const readsAfter = [];
    for (let taken = 0; taken < 4; taken++) {
      await tick();
      readsAfter.push(reads);
      await results.next();
    }
    expect(readsAfter).toEqual([0, 1, 1, 2]);
  });

  test.each<[string, Parser<unknown>]>([
    ["a break", line],
    ["an error", integer],
    ["an exception", spaces],
  ])("is released after %s", async (_, item) => {
    const released: string[] = [];
    async function* generator() {
      try {
        yield* endless("a\n");
      } finally {
        released.push("generator");
      }
    }
    const node = Readable.from(endless("a\n"));
    const browser = web(["a\n"], () => released.push("web"));
    for (const source of [generator(), node, browser]) {
      try {
        for await (const result of stream(item, source)) if (result.ok) break;
      } catch (error) {
        expect(error).toBeInstanceOf(GrammarError);
      }
    }
    expect([released, node.destroyed, browser.locked]).toEqual([["generator", "web"], true, false]);
  });

  test("is released before the first read, and during one that never ends", async () => {
    for (const isReading of [false, true]) {
      const node = new PassThrough();
      let isCancelled = false;
      const browser = web<string>([], () => {
        isCancelled = true;
      });
      for (const source of [node, browser, thenSilent<string>([])]) {
        const results = stream(line, source);
        const next = isReading ? results.next() : undefined;
        await tick();
        await results.return?.();
        expect(await (next ?? results.next())).toEqual({ done: true, value: undefined });
      }
      expect([node.destroyed, isCancelled]).toEqual([true, true]);
    }
  });

  test("its error passes through, after the items that had arrived", async () => {
    const failure = new Error("disk");
    function* failing() {
      yield* cutEvery(`${"x".repeat(9000)}\nb\nc`, 100);
      throw failure;
    }
    const ends: unknown[] = [];
    const read = async () => {
      for await (const result of stream(line, failing())) ends.push(result.ok && result.end);
    };
    await expect(read()).rejects.toBe(failure);
    expect(ends).toEqual([9001, 9003]);
    const broken = new ReadableStream<string>({ pull: (controller) => controller.error(failure) });
    await expect(collect(stream(line, broken))).rejects.toBe(failure);
  });

  test("calls to next may overlap", async () => {
    const results = stream(line, ["a", "\nb\nc", "\n"]);
    const all = await Promise.all([1, 2, 3, 4, 5].map(() => results.next()));
    expect(all.map(({ value }) => value?.value)).toEqual(["a", "b", "c", undefined, undefined]);
  });

  test("wrong arguments say what is wrong", async () => {
    expect(() => stream(line, 5 as never)).toThrow(/iterable/);
    expect(() => stream(line, [], { maxItemSize: 0 })).toThrow(/maxItemSize/);
    expect(() => stream(line, [], { encoding: "klingon" })).toThrow(RangeError);
    await expect(collect(stream(takeWhile(/a/), [1] as never))).rejects.toThrow(/strings or bytes/);
    await expect(collect(stream(u8, ["a"] as never))).rejects.toThrow(/must be bytes/);
  });

  test("an item whose bytes only a callback reads is told how to show them", async () => {
    for (const hidden of [u8, bytes(1)] as Parser<unknown, Uint8Array>[]) {
      const item = chain(succeed(0), () => hidden);
      const chunks = [Uint8Array.of(65)];
      await expect(collect(stream(item, chunks))).rejects.toThrow(/such as bytes\(0\)/);
      expect(await collect(stream(seq(bytes(0), item), chunks))).toMatchObject([{ ok: true }]);
    }
  });
});
