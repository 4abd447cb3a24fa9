// Gives CPython samples of the grammar, to find what the grammar accepts and should not.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { kindsIn, kindsNamedIn, samplesOf } from "../support/samples.ts";
import { python } from "./grammar.ts";

const command = process.env.PAIRSEC_PYTHON ?? "python3";
const isAtHand =
  process.env.PAIRSEC_PYTHON !== undefined ||
  /^Python 3\.11\./.test(spawnSync(command, ["--version"], { encoding: "utf8" }).stdout ?? "");
if (!isAtHand) console.warn("CPython reads no samples: set PAIRSEC_PYTHON to a Python 3.11.");

/** What CPython checks in the text of a string or a number. */
const BEYOND_SYNTAX =
  /f-string|unicode error|value error|bytes can only|null bytes|Exceeds the limit/;

/** Those of `sources` that CPython refuses for their syntax, each with its message. */
function refusedOf(sources: string[]): string[][] {
  const judge = fileURLToPath(new URL("judge.py", import.meta.url));
  const options = { input: JSON.stringify(sources), maxBuffer: Infinity };
  return JSON.parse(String(spawnSync(command, [judge], options).stdout))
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

describe.skipIf(!isAtHand)("CPython", () => {
  test("accepts every sample, but for what is beyond syntax", () => {
    expect(refusedOf(samples)).toEqual([]);
  });

  test("agrees on numbers that touch a keyword, and on what stands in an indentation", () => {
    const bad = [
      "raise 1from a",
      "with 2as a: b",
      "0or a",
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
