// A program that compiled against a release still compiles. Never edit a file in surface/released.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@pairsec/tooling/project";
import { beforeAll, describe, expect, test } from "vitest";
import { breachesOf } from "./surface/compatibility.ts";

const folder = join(root, "test/surface/released");
const read = (file: string) => readFileSync(join(folder, file), "utf8");

test.each(readdirSync(folder))("the exports and types of %s still hold", (file) => {
  expect(breachesOf([read(file)])).toEqual([[]]);
});

// Each case edits the first release's snapshot, so that the library seems to have changed since.
describe("the check", () => {
  const breaks = [
    ["a removed export", "gone", "const rest:", "const gone: 1\nconst rest:"],
    ["a removed type", "Gone", "const rest:", "interface Gone\nconst rest:"],
    ["a moved export", "u8", "const rest:", "const u8: Parser<number, Uint8Array>\nconst rest:"],
    ["a removed entry point", "pairsec/gone", "# pairsec/compile", "# pairsec/gone"],
    ["a removed option", "RuleOptions", "  memo?: boolean", "  memo?: boolean\n  gone?: 1"],
    [
      "a removed option of a method",
      "Parser",
      "{ start?: number }",
      "{ start?: number; gone?: 1 }",
    ],
    ["a removed option of an argument", "arg", "max?: bigint", "max?: bigint; gone?: 1"],
    ["a removed method", "Parser", "  label(", "  gone(): void\n  label("],
    [
      "a removed overload",
      "take",
      "function take(",
      "function take(n: 1n): Parser<string>\nfunction take(",
    ],
    [
      "a removed overload of a method",
      "Parser",
      "  label(",
      "  label(name: 1): Parser<T, I>\n  label(",
    ],
    ["a removed parameter", "take", "take(count: number", "take(count: number, gone?: 1"],
    ["a parameter that became required", "take", "take(count:", "take(count?:"],
    ["a narrower parameter", "take", "take(count: number", "take(count: number | bigint"],
    ["a narrower parameter of a method", "Parser", "label(name: string", "label(name: string | 1"],
    ["a narrower option", "RuleOptions", "memo?: boolean", "memo?: boolean | 1"],
    ["a new required option", "RecoverOptions", "  until: P\n", ""],
    ["a wider result", "toEbnf", "ParserLike): string", 'ParserLike): "a"'],
    ["another generic result", "struct", / as K extends \S+ \? never : K(?=\]: Infer)/, ""],
    ["a wider constant", "integer", "integer: Parser<number>", "integer: Parser<1>"],
    ["a wider field of a result", "TraceStep", '"enter" | "match"', '"enter"'],
    ["another computed type", "Leb128", "extends 54 |", "extends 53 | 54 |"],
    ["another default type", "Disjointness", "Disjointness<I = string>", "Disjointness<I = 1>"],
    ["another constructor", "ParseError", "constructor(errors", "constructor(gone: 1, errors"],
  ];
  const widenings = [
    ["a new export", "", "const rest: Parser<string>\n", ""],
    ["a new option", "", "  padded?: boolean\n", ""],
    ["a wider option", "", '"forbid" | "allow"', '"forbid"'],
    ["a new overload", "", /function operators\(.*\n/, ""],
    ["a new method", "", / {2}label\(.*\n/, ""],
    ["a new optional parameter", "", ", cursor?: number", ""],
    ["a narrower result", "", "ParserLike): string", "ParserLike): string | 1"],
    ["a new field of a result", "", "  truncated: boolean\n", ""],
  ];
  const cases = [...breaks, ...widenings];
  const first = read("0.1.0.txt");
  const edited = cases.map(([, , from, to]) => first.replace(from, to));
  let found: string[][];
  beforeAll(() => {
    found = breachesOf(edited);
  });

  test.each(
    cases.map(([title, subject], i) => [subject ? "refuses" : "accepts", title, subject, i]),
  )("%s %s", (_, __, subject, i) => {
    expect(edited[i]).not.toBe(first);
    const subjects = new Set(found[i].map((breach) => breach.split(":")[0]));
    if (subject) expect(subjects).toContain(subject);
    else expect(found[i]).toEqual([]);
  });
});
