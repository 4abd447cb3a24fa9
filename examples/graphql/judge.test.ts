// Compares the grammar with graphql-js, on GitHub's schema.
import { readFileSync } from "node:fs";
import { engines, printed, seeded } from "@pairsec/testing";
import { parse } from "graphql";
import { compile } from "pairsec/compile";
import { describe, expect, test } from "vitest";
import { withMistake } from "../support/mistakes.ts";
import { rateOfRepair } from "../support/slips.ts";
import { graphql } from "./grammar.ts";

const schema = readFileSync(
  new URL("../node_modules/@octokit/graphql-schema/schema.graphql", import.meta.url),
  "utf8",
);

/** The judge's tree, with its spans where ours are. */
function judged(text: string) {
  const convert = (value) => {
    if (Array.isArray(value)) return value.map(convert);
    if (typeof value !== "object") return value;
    const { loc, ...fields } = value;
    const entries = Object.entries(fields).map(([key, field]) => [key, convert(field)]);
    return { ...Object.fromEntries(entries), start: loc.start, end: loc.end };
  };
  return convert(parse(text));
}

const EXECUTABLE = String.raw`
"about" query Q("v" $a: [Int!]! = [1] @x, $b: T = {c: null}) @d(if: $a) {
  alias: field(x: [1, -0.5e3, 2E1, true, RED, {k: $b}], s: "\t\u00e9\u{1F600}\ud83d\ude00\/") @skip { a }
  ...F @d ... on T { a } ... @d { on } ... { query }
} # note
mutation { a(b: """
    two

      lines \""" \n
  """, c: "", d: """""") }
subscription S { a }
{ a }
"about" fragment F on T @d { a }`;
const EXTENSIONS = `
"""about""" schema @a { query: Q mutation: M } extend schema @a extend schema { subscription: S }
scalar S @a extend scalar S @a
type T implements & A & B @a { "f" f("a" a: Int = 1 @a): [I!]! @a } extend type T implements A extend type T { a: A }
interface I implements J extend interface I @a union U = | A | B extend union U = C union V
enum E { "a" A @a B } extend enum E { C } input I { a: Int = 2 } extend input I @a
directive @a(a: Int) repeatable on | FIELD | FIELD_DEFINITION directive @b on ENUM`;

describe.each(engines)("%s", (_, on) => {
  const parser = on(graphql);

  test.each([
    ["operations", EXECUTABLE],
    ["extensions", EXTENSIONS],
    ["the schema", schema],
  ])("%s: the same nodes, values and spans", (_, text) => {
    expect(parser.parseOrThrow(text)).toEqual(judged(text));
  });

  test.each([
    ["operations", EXECUTABLE],
    ["extensions", EXTENSIONS],
    ["the schema", schema],
    ["a query that would be the fields of a type", "type A query { a }"],
    ["block strings", '{ a(b: ["""  a""", """a"\n""", """\\\\"""\n  b\n""", """ a\n b"""]) }'],
  ])("%s: the judge reads the printed tree as the same document", (_, text) => {
    const again = printed(parser, parser.parseOrThrow(text));
    expect(parse(again, { noLocation: true })).toEqual(parse(text, { noLocation: true }));
  });

  test.each([
    "",
    '"d" {a}',
    '"d" extend type T @a',
    "extend type T",
    "enum E {true}",
    "fragment on on T {a}",
    "{a(x: 1.)}",
    "{a(x: 01)}",
    "{a(x: 0x)}",
    "{a(x: [1.5.5])}",
    '{a(x: "\\ud83d")}',
    '{a(x: "\\u{110000}")}',
    '{a(x: """")}',
    "{a()}",
    "{}",
    "type T {}",
    "type T {a: Int!!}",
    "input I {a: Int = $v}",
    "directive @a on FOO",
  ])("%j is refused by both", (text) => {
    expect(() => parse(text)).toThrow();
    expect(parser.parse(text).ok).toBe(false);
  });
});

const TOKENS = /(#.*)|"""[\s\S]*?(?<!\\)"""|"(?:[^"\\]|\\.)*"|-?\d[\w.]*|\w+|\.{3}|[^\s,]/g;

test("one wrong token gets the same verdict, nearly always on the same line", () => {
  const random = seeded(1);
  const parser = compile(graphql);
  const starts = parse(schema).definitions.map(({ loc }) => loc.start);
  const lines: boolean[] = [];
  for (let round = 0; round < 3000; round++) {
    const first = random.integer(0, starts.length - 4);
    const piece = schema.slice(starts[first], starts[first + 3]);
    const text = withMistake(random.pick([piece, piece, EXECUTABLE, EXTENSIONS]), TOKENS, random);
    let wanted: unknown;
    let line: number | undefined;
    try {
      wanted = judged(text);
    } catch (error) {
      line = error.locations[0].line;
    }
    const result = parser.parse(text);
    expect(result.ok ? result.value : undefined, text).toEqual(wanted);
    if (!result.ok) lines.push(result.errors[0].line === line);
  }
  expect(lines.length).toBeGreaterThan(1500);
  expect(lines.filter(Boolean).length / lines.length).toBeGreaterThanOrEqual(0.95);
});

test("one mistake is one error, whose fix mends it, 92 times in 100", () => {
  const definitions = schema.split(/(?<=^}\n)/m);
  const pieces = Array.from({ length: 10 }, (_, index) =>
    definitions.slice(index * 80, index * 80 + 12).join(""),
  );
  const query = `query Q($a: [Int!] = [1], $b: String) {
    user(id: $a, where: { x: 1, y: [1, 2] }) @include(if: $b) {
      friends(first: 10) { edges { node { id ...F } } }
      ... on User { mail: address }
    }
  }
  fragment F on User { id name(case: "upper") }`;
  for (const texts of [pieces, [query]])
    expect(rateOfRepair(graphql, texts, 1, 200)).toBeGreaterThanOrEqual(0.92);
});
