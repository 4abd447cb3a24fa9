// Gives CPython samples of the grammar, to find what the grammar accepts and should not.
import { printed } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { kindsIn, kindsNamedIn, samplesOf } from "../support/samples.ts";
import { answersOf, BEYOND_SYNTAX, isPythonAtHand } from "./cpython.ts";
import { python } from "./grammar.ts";

/** Those of `sources` that CPython refuses for their syntax, each with its message. */
function refusedOf(sources: string[]): string[][] {
  return answersOf("judge.py", sources)
    .map((verdict, index) => [sources[index], verdict])
    .filter(([, verdict]) => typeof verdict === "string" && !BEYOND_SYNTAX.test(verdict));
}

const samples = samplesOf(python, 600);

test("300 samples have every kind of statement and pattern that the grammar names", () => {
  const named = ["grammar.ts", "patterns.ts"].flatMap((name) =>
    kindsNamedIn(new URL(name, import.meta.url)),
  );
  const seen = kindsIn(samples.slice(0, 300).map((text) => python.parseOrThrow(text)));
  expect(named.length).toBeGreaterThan(30);
  expect(named.filter((kind) => !seen.has(kind))).toEqual([]);
});

describe.skipIf(!isPythonAtHand)("CPython", () => {
  test("accepts every sample, but for what is beyond syntax", () => {
    expect(refusedOf(samples)).toEqual([]);
  });

  test("reads the printed tree of every sample as the same program", () => {
    const again = samples.map((text) => printed(python, python.parseOrThrow(text)));
    const [before, after] = [samples, again].map((sources) => answersOf("dump.py", sources));
    expect(
      samples.filter((_, at) => before[at] !== after[at] && !before[at].startsWith("error")),
    ).toEqual([]);
  });

  test("agrees on numbers that touch a keyword, and on what stands in an indentation", () => {
    const bad = [
      "raise 1from a",
      "with 2as a: b",
      "0or a",
      "6.assigned",
      "\f a",
      "\\\n a",
      "a\n\f  b",
      "if a: b\n\\\n  else: c",
      "if a:\n\tb\n\t\\\nc",
    ];
    const good = [
      "1if a else 2",
      "00or a",
      "\fa",
      "a\n\\\nb",
      "if a:\n b\n \\\n   c",
      "if a: #\\\n b",
      "a\n\f ",
    ];
    const all = [...bad, ...good];
    expect(refusedOf(all).map(([source]) => source)).toEqual(bad);
    expect(all.filter((source) => !python.parse(source).ok)).toEqual(bad);
  });
});
