import { readFileSync } from "node:fs";
import { writtenAhead } from "@pairsec/testing";
import * as p from "pairsec";
import * as b from "pairsec/binary";
import { arg, commands } from "pairsec/commands";
import { compile } from "pairsec/compile";
import * as l from "pairsec/language";
import { describe, expect, test } from "vitest";
import { everything, SAMPLES } from "./stored/grammar.ts";

const strict = { strict: true };
const sum = (levels) => p.operators(p.integer, levels);
const names = (options) => {
  const { name, parser } = l.language(options);
  return parser(p.many(name));
};

describe("code is refused for a grammar that differs in", () => {
  test.each([
    ["a literal", p.literal("a"), p.literal("b")],
    ["letter case", p.literal("a"), p.literal("a", { ignoreCase: true })],
    ["a boundary", p.literal("a"), p.keyword("a")],
    ["a regex", p.regex(/a+/), p.regex(/a*/)],
    ["a regex's flags", p.regex(/a/), p.regex(/a/i)],
    [
      "what a predicate accepts",
      p.takeWhile((char) => char < "5"),
      p.takeWhile((char) => char < "6"),
    ],
    ["order", p.alt("a", "ab"), p.alt("ab", "a")],
    ["a count", p.many("a", { max: 2 }), p.many("a", { max: 3 })],
    ["a key", p.struct({ a: "a" }), p.struct({ b: "a" })],
    ["a constant", p.succeed(0), p.succeed(-0)],
    ["a constant's type", p.succeed(1), p.succeed("1")],
    ["a fallback", p.optional("a", []), p.optional("a", [1])],
    ["a callback that is fused", p.regex(/\d/).map(Number), p.regex(/\d/).map(String)],
    ["whether a callback may reject", p.rest.map(String), p.rest.tryMap(String)],
    ["a rule's body", p.rule("r", () => "a"), p.rule("r", () => "b")],
    ["a field", b.u16be, b.u16le],
    ["magic bytes", b.magic([1, 2]), b.magic([1, 3])],
    ["a fixity", sum([p.infixLeft("+", "Sum")]), sum([p.infixNone("+", "Sum")])],
    ["a reserved word", names({ reserved: ["a"] }), names({ reserved: ["b"] })],
    [
      "a comment",
      names({ comments: [l.lineComment("#")] }),
      names({ comments: [l.lineComment(";")] }),
    ],
  ])("%s", (_, original, changed) => {
    const generated = writtenAhead(original);
    expect(p.precompiled(original, generated, strict)).not.toBe(original);
    expect(p.precompiled(changed, generated)).toBe(changed);
    expect(() => p.precompiled(changed, generated, strict)).toThrow("made from another grammar");
  });
});

test.each([
  [undefined, "expected the default export"],
  [{ default: writtenAhead(p.integer) }, "expected the default export"],
  [{ ...writtenAhead(p.integer), format: 0 }, "another version"],
])("%o is not run", (generated, message) => {
  expect(p.precompiled(p.integer, generated)).toBe(p.integer);
  expect(() => p.precompiled(p.integer, generated, strict)).toThrow(p.GrammarError);
  expect(() => p.precompiled(p.integer, generated, strict)).toThrow(message);
});

test("callbacks, objects and labels are those of the grammar that is given", () => {
  const make = (mark) => p.seq(p.integer.map((n) => [mark, n]).label(mark.name), p.succeed(mark));
  const mark = { name: "second" };
  const parser = p.precompiled(make(mark), writtenAhead(make({ name: "first" })), strict);
  const [[inCallback], asConstant] = parser.parseOrThrow("1");
  expect([inCallback === mark, asConstant === mark]).toEqual([true, true]);
  expect(parser.parse("x").errors[0].expected).toEqual(["second"]);
});

test("parts that compile could or could not compile make no difference", () => {
  const make = (engine) => engine(p.sepBy(engine(p.integer), ","));
  const parser = p.precompiled(
    make((part) => part),
    writtenAhead(make(compile)),
    strict,
  );
  expect(parser.parseOrThrow("1,2")).toEqual([1, 2]);
});

test("a command set is still a set, and a language can still wrap a precompiled part", () => {
  const set = commands({ goto: { args: { n: arg.int() } } });
  const fast = p.precompiled(set, writtenAhead(set), strict);
  expect([fast.parseOrThrow("goto 2"), fast.help()]).toEqual([{ kind: "goto", n: 2 }, set.help()]);
  const pair = p.seq("a", "=");
  const wrapped = l.language().parser(p.precompiled(pair, writtenAhead(pair), strict));
  expect(wrapped.parseOrThrow(" a = ")).toEqual(["a", "="]);
});

test("the grammar's text stays text", () => {
  const text = '</script>\u2028`$x`"\\ */ a  b';
  const parser = p.struct({ [text]: p.literal(text) });
  const generated = writtenAhead(parser);
  expect(generated.link.toString()).not.toMatch(/<\/|[^\0-\x7f]/);
  expect(p.precompiled(parser, generated, strict).parseOrThrow(text)).toEqual({ [text]: text });
});

test("a stored module of format 1 runs", () => {
  const code = readFileSync(new URL("stored/format-1.txt", import.meta.url), "utf8");
  const generated = new Function(code.replace("export default", "return"))();
  const parser = p.precompiled(everything, generated, strict);
  expect(SAMPLES.map((text) => parser.parse(text).ok)).toEqual([true, true, false]);
  for (const text of SAMPLES) expect(parser.parse(text)).toEqual(everything.parse(text));
});
