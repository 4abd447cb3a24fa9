// Compares the grammar with CPython's `ast`, on its standard library.
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { engines, printed, seeded } from "@pairsec/testing";
import { compile } from "pairsec/compile";
import { describe, expect, test } from "vitest";
import { withMistake } from "../support/mistakes.ts";
import { withOperandsMoved } from "../support/moves.ts";
import { rateOfRepair } from "../support/slips.ts";
import { answersOf, BEYOND_SYNTAX, isPythonAtHand, library } from "./cpython.ts";
import { python } from "./grammar.ts";

const judged = (sources: string[]): (string | unknown[])[] => answersOf("judge.py", sources);

/** The sources whose trees print as what the judge reads as another program. */
function misprinted(parser: typeof python, sources: string[], names: string[] = sources): string[] {
  const valid = [...sources.keys()].filter((index) => parser.parse(sources[index]).ok);
  const texts = valid.map((index) => sources[index]);
  const before = answersOf("dump.py", texts);
  const after = answersOf(
    "dump.py",
    texts.map((text) => printed(parser, parser.parseOrThrow(text))),
  );
  return valid
    .filter((_, at) => before[at] !== after[at] && !before[at].startsWith("error"))
    .map((index) => names[index]);
}

/** Each statement as its kind and span, and then those inside it. */
function statementsIn({
  body = [],
  handlers = [],
  cases = [],
  orelse = [],
  finalbody = [],
}): unknown[] {
  const own = (list) => list.map((one) => [one.kind, one.start, one.end, statementsIn(one)]);
  return [
    ...own(body),
    ...[...handlers, ...cases].flatMap(statementsIn),
    ...own(orelse),
    ...own(finalbody),
  ];
}

/** The sources on which the grammar and the judge differ. */
function differences(
  parser: typeof python,
  sources: string[],
  names: string[] = sources,
): string[] {
  return judged(sources).flatMap((wanted, index) => {
    if (typeof wanted === "string" && BEYOND_SYNTAX.test(wanted)) return [];
    const result = parser.parse(sources[index]);
    if (!result.ok)
      return typeof wanted === "string"
        ? []
        : `${names[index]}: ${result.errors[0].line}: ${result.errors[0].message}`;
    const isSame = JSON.stringify(statementsIn(result.value)) === JSON.stringify(wanted);
    return isSame
      ? []
      : `${names[index]}: ${typeof wanted === "string" ? wanted : "other statements"}`;
  });
}

/** Valid and invalid sources, between blank lines. */
const ODD = readFileSync(new URL("odd.txt", import.meta.url), "utf8").split("\n\n");

describe.skipIf(!isPythonAtHand)("CPython", () => {
  const paths = () =>
    readdirSync(library, { recursive: true, encoding: "utf8" })
      .filter(
        (path) =>
          path.endsWith(".py") &&
          !/(site|dist)-packages/.test(path) &&
          isUtf8(readFileSync(join(library, path))),
      )
      .sort();
  const read = (path: string) => readFileSync(join(library, path), "utf8").replace(/^\ufeff/, "");

  test("one mistake in a file is one error, whose fix mends it, 80 times in 100", () => {
    const texts = paths()
      .slice(0, 100)
      .map(read)
      .filter(({ length }) => length > 2000 && length < 30_000);
    expect(rateOfRepair(python, texts, 1, 200)).toBeGreaterThanOrEqual(0.8);
  });

  test.each(engines)("agrees on odd sources, %s", (_, on) => {
    const verdicts = judged(ODD).map((verdict) => typeof verdict);
    expect(new Set(verdicts)).toEqual(new Set(["string", "object"]));
    const crlf = ODD.map((source) => `${source}\n`.replaceAll("\n", "\r\n"));
    expect(
      differences(on(python), [
        ...ODD,
        ...crlf,
        "",
        " ",
        "a \\\n",
        "\f\n",
        "if a:\n\tb\n        c",
      ]),
    ).toEqual([]);
  });

  test("agrees on its standard library", { timeout: 300_000 }, () => {
    const names = paths();
    expect(names.length).toBeGreaterThan(400);
    expect(differences(compile(python), names.map(read), names)).toEqual([]);
  });

  test.each(engines)("reads odd trees, once printed, as the same programs, %s", (_, on) => {
    const bracketed = [
      "(a < b) < c; a < b < c; (a and b) and c or d or (e or f)",
      "(a): int = 1; (1).real; (lambda: a) if b else (yield)",
      "with ((a, b)): pass",
      "match a:\n case (1 | 2) | (b as c): pass",
    ];
    expect(bracketed.filter((source) => !python.parse(source).ok)).toEqual([]);
    expect(misprinted(on(python), [...ODD, ...bracketed])).toEqual([]);
  });

  test("reads its standard library, once printed, as the same programs", {
    timeout: 300_000,
  }, () => {
    const names = paths();
    expect(misprinted(compile(python), names.map(read), names)).toEqual([]);
  });

  test("agrees on trees whose expressions have been moved about, once printed", () => {
    const random = seeded(2);
    const parser = compile(python);
    const keys = ["left", "right", "operand", "test", "func", "context"];
    const texts = paths()
      .map(read)
      .filter(({ length }) => length > 2000 && length < 8000)
      .map((text) => printed(parser, withOperandsMoved(parser.parseOrThrow(text), keys, random)));
    expect(texts.length).toBeGreaterThan(50);
    expect(differences(parser, texts)).toEqual([]);
  });

  const TOKENS =
    /(#.*)|\w{0,2}(?:"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|\d[\w.]*|[\p{L}\w]+|[-+*/<>=!:|&%^]=|\*\*|\/\/|->|\S/gu;

  test("agrees after one wrong token", { timeout: 300_000 }, () => {
    const random = seeded(1);
    const small = paths()
      .map(read)
      .filter((text) => text.length < 5000 && /^\w/m.test(text));
    const odd = ODD.filter((source) => python.parse(source).ok && /^\w/m.test(source));
    const sources = Array.from({ length: 4000 }, () =>
      withMistake(random.pick(random.pick([small, odd])), TOKENS, random),
    );
    const names = sources.map((source) => JSON.stringify(source.slice(0, 200)));
    expect(differences(compile(python), sources, names)).toEqual([]);
  });
});
