import {
  alt,
  complete,
  eof,
  GrammarError,
  integer,
  many,
  optional,
  preceded,
  recover,
  rule,
  sepBy,
  seq,
  terminated,
} from "@pairsec/core";
import { check, toEbnf, toRailroad } from "@pairsec/inspect";
import { stream } from "@pairsec/stream";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { block, brackets, language, lineComment, lineEnd, node, verbatim } from "../src/index.ts";

const { name, parser } = language({
  lines: true,
  space: /[ \t]+|\\\n/,
  comments: [lineComment("#")],
  reserved: ["if", "else"],
});
const body = rule("body", () => preceded(seq(":", lineEnd), block(step)));
const call = node("Call", { name }, optional(brackets("(", sepBy(integer, ","), ")")));
const step = alt(
  node("If", "if", { name, body, otherwise: optional(preceded("else", body), []) }),
  terminated(recover(call, { until: lineEnd, fallback: () => ({ name: "?" }) }), lineEnd),
);
const shape = (steps): string =>
  steps
    .map(({ name, body, otherwise }) =>
      body ? `${name}(${shape(body)}|${shape(otherwise)})` : name,
    )
    .join();

describe.each(engines)("%s", (_, on) => {
  const steps = on(parser(block(step)));

  test.each([
    ["a", "a"],
    ["\n # c\n  a # c\r\n\r\n# c\r  b\n \t", "a,b"],
    ["if a:\n if b:\n  c\nelse:\n     d\ne", "a(b(c|)|d),e"],
    ["if a:\n if b:\n  c\n else:\n  d", "a(b(c|d)|)"],
    ["if a:\n\tb(\n1, # c\n    2\n)\n\tc", "a(b,c|)"],
    ["if \\\n    a:\n b \\\n(1)", "a(b|)"],
  ])("%j is %s", (text, expected) => {
    expect(shape(steps.parseOrThrow(text))).toBe(expected);
  });

  test.each([
    ["if a:\n    b\n  c", 3, /indentation, 2 spaces, fits no open block/],
    ["a\n  b", 2, /unexpected indentation: this line has 2 spaces, and its block has none/],
    ["if a:\n\tb\n  c", 3, /tabs and spaces/],
    ["if a:\nb", 2, /expected an indented block/],
    ["  a\n b", 2, /fits no open block/],
    [" a\nb", 2, /indentation of 1 space/],
    ["if a:\n if b:\n   c\n  else:\n   d", 4, /fits no open block/],
  ])("%j is an error on line %i", (text, line, message) => {
    expect(errorOf(steps.parse(text))).toMatchObject({
      line,
      message: expect.stringMatching(message),
    });
  });

  test("after an outermost block, a line must be like one before it", () => {
    const top = on(parser(many(step)));
    expect(
      ["if a:\n  b\nc", " if a:\n   b\n c"].map((text) => shape(top.parseOrThrow(text))),
    ).toEqual(["a(b|),c", "a(b|),c"]);
    expect(errorOf(top.parse("if a:\n    b\n  c")).message).toMatch(/fits no open block/);
  });

  test("with indent false, a block has the margin around it", () => {
    expect(errorOf(on(parser(block(step, { indent: false }))).parse(" a")).message).toMatch(
      /indentation/,
    );
    const list = seq(
      terminated(name, seq(":", lineEnd)),
      block(preceded("-", integer), { indent: false }),
    );
    expect(on(parser(block(list))).parseOrThrow(" a:\n - 1\n - 2\n b:\n - 3")).toEqual([
      ["a", [1, 2]],
      ["b", [3]],
    ]);
  });

  test("no node begins or ends with the end of a line", () => {
    const whole = on(parser(seq(name, node("Body", { items: block(step) }))));
    expect(whole.parseOrThrow("a\n if b:\n  c # d\n\n")[1]).toMatchObject({
      start: 3,
      end: 12,
      items: [{ end: 12 }],
    });
  });

  test("brackets may keep their lines, and blocks in brackets begin afresh", () => {
    const rows = brackets(
      "{",
      preceded(optional(lineEnd), sepBy(many(integer, { min: 1 }), lineEnd, { trailing: "allow" })),
      "}",
      { lines: true },
    );
    const items = on(
      parser(block(terminated(alt(rows, brackets("[", block(name), "]")), lineEnd))),
    );
    expect(items.parseOrThrow("  {\n1 2\n   3\n}\n  [\n a\n b\n]")).toEqual([
      [[1, 2], [3]],
      ["a", "b"],
    ]);
  });

  test.each([
    many(alt(name, lineEnd)),
    many(terminated(optional(name), lineEnd)),
    sepBy(optional(name), alt(lineEnd, ";")),
    many(terminated(name, many(lineEnd, { min: 1 }))),
  ])("a loop of lines ends with the input, %#", (lines) => {
    for (const text of ["a\n\nb", "a\nb\n"])
      expect(on(parser(lines)).parseOrThrow(text).filter(Boolean)).toEqual(["a", "b"]);
  });

  test("a statement may own its end, and still be recovered from", () => {
    const own = rule("own", () =>
      recover(alt(seq(name, ":", lineEnd, block(own)), terminated(name, lineEnd)), {
        until: eof,
        through: lineEnd,
        fallback: () => "?",
      }),
    );
    expect(on(parser(block(own))).parse("a:\n b 1\n ?\n c\nd")).toMatchObject({
      errors: [{ line: 2 }, { line: 3 }],
      partial: [["a", ":", undefined, ["?", "?", "c"]], "d"],
    });
  });

  test("completion offers only what may stand at the cursor's indentation", () => {
    const texts = (text: string) => complete(steps, text).map((offer) => offer.text);
    expect(texts("if a:\n b\nel")).toContain("else");
    expect(texts("if a:\n b\n el")).not.toContain("else");
    expect(texts("if a:\n ")).toContain("if");
  });

  test("it recovers inside blocks", () => {
    const result = steps.parse("if a:\n b 1\n if c:\n  d(,)\n e\nf");
    expect(result.errors.map(({ line }) => line)).toEqual([2, 4]);
    expect(shape(result.partial)).toBe("a(?,c(?|),e|),f");
  });

  test("a stream gives the same, however it is cut", async () => {
    const text = "a # c\nif b:\n  c(1,\n2)\nelse:\n  d\n\ne\n";
    const item = on(parser(step));
    for (let cut = 0; cut <= text.length; cut++) {
      const values = [];
      for await (const result of stream(item, [text.slice(0, cut), text.slice(cut)]))
        values.push(result.value);
      expect(values).toEqual(on(parser(many(step))).parseOrThrow(text));
    }
  });

  test("lineEnd and block need a language with lines", () => {
    expect(() => language().parser(lineEnd)).toThrow(/lineEnd works only .* lines: true/);
    expect(() => on(block("a")).parse("a")).toThrow(GrammarError);
  });
});

test("check and diagrams see into a block", () => {
  expect(check(parser(block(step)))).toEqual([]);
  expect(check(parser(block(alt("a", seq("a", "b"))))).map(({ code }) => code)).toEqual([
    "shadowed-branch",
  ]);
  expect(check(parser(many(optional(lineEnd)))).map(({ code }) => code)).toEqual(["empty-loop"]);
  expect(toEbnf(parser(body)).split("\n").slice(0, 2)).toEqual([
    expect.stringMatching(/^body +::= ":" end_of_line INDENT \(If \| Call end_of_line\)\+ DEDENT$/),
    expect.stringMatching(/^end_of_line +::= \/\* a line break/),
  ]);
  expect(toRailroad(parser(body))).toContain(">indent<");
});

test.each(engines)("a token of another language, %s, passes on no indentation", (_, on) => {
  const words = verbatim(on(language({ space: / +/ }).parser(seq("x", "y"))));
  const lines = parser(seq("a", block(words)));
  expect(lines.parse("a\n  x y \n  x y").ok).toBe(true);
  expect(lines.parse("a\n  x y x y").ok).toBe(false);
});
