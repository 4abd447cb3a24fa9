// Sources that have no more than the type `Chunks` asks for, or only some of the optional methods.

import { integer, terminated } from "@pairsec/core";
import { type Chunks, stream } from "@pairsec/stream";
import { engines } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { collect } from "./chunks.ts";

type Next = () => IteratorResult<string, undefined>;

/** Gives the chunks in turn, and throws one that is an error. */
function nextOf(...chunks: (string | Error)[]): Next {
  return () => {
    const value = chunks.shift();
    if (value instanceof Error) throw value;
    return value === undefined ? { done: true, value } : { done: false, value };
  };
}

function webOf(next: Next, onReader: object = {}, onStream: object = {}): Chunks<string> {
  const read = async () => ({ done: false, ...next() });
  return { getReader: () => ({ read, ...onReader }), ...onStream };
}

const nothing = () => {};

const SOURCES: [string, (next: Next) => Chunks<string>][] = [
  ["a reader with only read", (next) => webOf(next)],
  ["a reader without cancel", (next) => webOf(next, { releaseLock: nothing })],
  ["a reader without releaseLock", (next) => webOf(next, { cancel: nothing })],
  ["a stream that alone has cancel", (next) => webOf(next, {}, { cancel: nothing })],
  ["a reader whose cancel is a flag", (next) => webOf(next, { cancel: true, releaseLock: 1 })],
  ["an iterator without return", (next) => ({ [Symbol.iterator]: () => ({ next }) })],
  [
    "an async iterator without return",
    (next) => ({ [Symbol.asyncIterator]: () => ({ next: async () => next() }) }),
  ],
];

describe.each(engines)("%s", (_, engine) => {
  const item = engine(terminated(integer, ";"));

  describe.each(SOURCES)("%s", (_, sourceOf) => {
    const open = (...chunks: (string | Error)[]) => stream(item, sourceOf(nextOf(...chunks)));

    test("is read to its end", async () => {
      expect(await collect(open("1;2", "3;"))).toMatchObject([{ value: 1 }, { value: 23 }]);
    });

    test("may be left early, or before the first read", async () => {
      const results = open("1;", "2;", "3;");
      expect(await results.next()).toMatchObject({ value: { value: 1 } });
      for (const left of [results, open("1;")])
        expect(await left.return?.()).toEqual({ done: true, value: undefined });
    });

    test("ends at a bad item", async () => {
      expect(await collect(open("1;x;", "2;"))).toMatchObject([{ value: 1 }, { ok: false }]);
    });

    test("throws its own error", async () => {
      const failure = new Error("disk");
      await expect(collect(open("1;", failure))).rejects.toBe(failure);
    });
  });

  test.each([
    [["cancel"], [], ["reader cancel"]],
    [["releaseLock"], ["cancel"], ["reader releaseLock", "stream cancel"]],
    [["cancel", "releaseLock"], [], ["reader cancel", "reader releaseLock"]],
  ])("a reader with %j, of a stream with %j, is released", async (onReader, onStream, expected) => {
    for (const isRead of [true, false]) {
      const calls: string[] = [];
      const spies = (owner: string, names: string[]) =>
        Object.fromEntries(names.map((name) => [name, () => calls.push(`${owner} ${name}`)]));
      const source = webOf(
        nextOf("1;", "2;"),
        spies("reader", onReader),
        spies("stream", onStream),
      );
      const results = stream(item, source);
      if (isRead) await results.next();
      await results.return?.();
      expect(calls).toEqual(isRead || !onStream.length ? expected : ["stream cancel"]);
    }
  });
});
