import * as b from "@pairsec/binary";
import { compile } from "@pairsec/compiler";
import * as p from "@pairsec/core";
import { writtenAhead } from "@pairsec/testing";
import { token } from "@pairsec/tokens";
import { describe, expect, test } from "vitest";
import { sample } from "../src/index.ts";

const { alt, between, chain, integer, lexeme, many, optional, rule, sepBy, seq } = p;

function inputOf(parser, options?) {
  const made = sample(parser, options);
  if (!made.ok) throw new Error(made.error.message);
  expect(p.seq(parser).parse(made.value).ok).toBe(true);
  return made.value;
}

const inputsOf = (parser, count, size?) =>
  Array.from({ length: count }, (_, seed) => inputOf(parser, { seed, size }));
const medianLength = (inputs) =>
  inputs.map(({ length }) => length).sort((a, b) => a - b)[inputs.length >> 1];

const value = rule("value", () =>
  lexeme(alt(integer, p.quoted(), "nil", between(lexeme("["), sepBy(value, lexeme(",")), "]"))),
);
const level = p.slot("level", "");
const closer = seq("]", level.match, "]");
const depth = p.slot("depth", 0);
const deeper = depth.value.map((n) => n + 1).filter((n) => n < 4);
const shallow = rule("shallow", () =>
  alt("x", between("[", depth.bind(deeper, many(shallow)), "]")),
);
const sum = rule("sum", () => alt(seq(sum, "-", /\d/), /\d/));
const numbered = (n) => rule(`level ${n}`, () => alt(between("(", numbered(n + 1), ")"), `${n}`));
const element = rule("element", () =>
  chain(between("<", /[a-z]+/, ">"), (tag) => seq(many(alt(/[^<]+/, element)), `</${tag}>`)),
);
const left = (a) => a;
const expression = rule("expression", () =>
  p.operators(alt(lexeme(integer), between("(", expression, ")")), [
    [p.postfix("!", left), p.postfix("++", left)],
    [p.prefix("-", left), p.prefix("--", left)],
    p.infixLeft(p.oneOf(["+", "-"]), left),
    p.infixNone(p.oneOf(["<", "==", "!="]), left),
  ]),
);
const words = rule("words", () => seq(/[a-z]+/, optional(seq(p.spaces, words))));
const sumOf = (bytes) => bytes.reduce((total, byte) => (total * 31 + byte) & 0xffff, 7);
const payload = b.lengthPrefixed(b.u8, b.restBytes);
const framed = (bytes) => [bytes, sumOf(bytes)];

/** Each of these has inputs of any length. */
const GROWING = {
  "a word": /[a-z]+/,
  "a regex with lookaheads": /(?=.*\d)(?=.*[A-Z])(?=.*[!#])\S{8,}/,
  "a regex with backreferences": /(\w+)-(?<quote>['"])x*\k<quote>\1/,
  "a regex whose rounds overshoot": /(?:(?:ab|cd)(?:efghijk|l*)){3,}/,
  "a regex with anchors and flags": /^[\w.]+@(?:[a-z]+\.)+(com|org)$/i,
  "Unicode properties": /\p{Script=Cherokee}+\p{Lu}[\u4e00-\u4e10]/u,
  "a lookbehind into the part before": seq(/[a-z]+/, /(?<=q)\d/, /\b!/),
  "nested lists": value,
  "a filter on each item": sepBy(
    integer.filter((n) => n % 2 === 0),
    ",",
  ),
  "a filter against repeats": sepBy(/[a-z]+/, ",").filter(
    (all) => new Set(all).size === all.length,
  ),
  "a narrow peek": seq(p.peek("abc"), /[a-z]+/),
  "a not": many(seq(p.not("ab"), /[ab]/)),
  "a loop that could run into what follows": seq(many("a"), optional("b"), alt("a", "c")),
  "space beside space": many(seq(/\w+/, p.spaces, p.spaces, optional(";"), p.spaces)),
  takeUntil: seq("/*", p.takeUntil("*/"), "*/"),
  "many with until": seq(many(p.anyChar, { until: "end" }), "end"),
  anyOrder: p.anyOrder({ a: "a", b: optional(integer), c: p.quoted() }, { separator: "," }),
  "a slot that is matched": seq("[", level.bind(/=*/, between("[", p.takeUntil(closer), closer))),
  "a slot that is judged": many(shallow),
  "a count in the text": many(chain(p.terminated(integer, ":"), (n) => seq(p.take(n), ","))),
  "recursion through chain": element,
  "left recursion": sum,
  "right recursion": words,
  "an endless graph": numbered(0),
  operators: expression,
  keywords: many(lexeme(alt(p.keyword("if", { ignoreCase: true }), /[a-z]+/))),
  reparse: p.reparse(p.quoted(), sepBy(p.quoted(), ",")),
  recover: sepBy(p.recover(integer, { until: ",", fallback: () => 0 }), ","),
  "tagged records": many(
    b.tagged(
      b.u8,
      {
        text: [1, b.lengthPrefixed(b.uleb128(), b.utf8)],
        floats: [2, b.counted(b.u16be, b.f32le)],
        name: [3, b.fixedString(6)],
        flags: [4, b.bits({ high: 3, low: 13 })],
        numbers: [5, seq(b.sleb128(), b.i64le, b.i24be, b.f64be)],
      },
      { otherwise: payload },
    ),
  ),
  padding: many(seq(b.u8, b.align(4), b.lengthPrefixed(b.u8, seq(b.cstring, b.align(2), b.u16be)))),
  "a length with no inverse": many(
    b.lengthPrefixed(
      b.u8.map((n) => n * 2),
      many(b.u16be),
    ),
  ),
  "a length in a pair": many(p.pair(b.u32be, (n) => b.bytes(n))),
  "windows of a fixed length": many(b.within(20, seq(b.cstring, b.cstring))),
  "a check byte": many(seq(payload, b.u8).filter(([bytes, check]) => sumOf(bytes) % 256 === check)),
  "a checksum in a tryMap": many(
    seq(payload, b.u16be).tryMap(
      ([bytes, check]) => (sumOf(bytes) === check ? bytes : p.reject("damaged")),
      framed,
    ),
  ),
  "a checksum under a map": many(
    seq(payload, b.u16be)
      .filter(([bytes, check]) => sumOf(bytes) === check)
      .map(([bytes]) => bytes, framed),
  ),
  "a table of pointers": seq(
    b.counted(
      b.u8,
      chain(b.u32le, (offset) => b.at(offset, seq(b.magic("E"), b.cstring))),
    ),
    b.restBytes,
  ),
  "a pointer from the end": seq(b.at(-4, b.magic("TAIL")), b.restBytes),
};

describe.each(Object.entries(GROWING))("%s", (_, parser) => {
  test("has many valid samples", () => {
    expect(new Set(inputsOf(parser, 30).map(String)).size).toBeGreaterThan(12);
  });

  test("keeps near the size", () => {
    const median = medianLength(inputsOf(parser, 5, 300));
    expect(median).toBeGreaterThan(200);
    expect(median).toBeLessThan(500);
  });
});

describe("branches", () => {
  test("each of 250 is reached by 250 seeds in a row", () => {
    const names = Array.from({ length: 250 }, (_, index) => `w${index}`);
    const parser = p.oneOf(names);
    const seen = names.map((_, index) => inputOf(parser, { seed: 1000 + index }));
    expect(seen.sort()).toEqual(names.sort());
  });

  test("one behind thirty choices is reached", () => {
    const maze = Array.from({ length: 30 }).reduce((inner) => alt("a", "b", seq(">", inner)), "!");
    expect(inputsOf(maze, 100)).toContain(`${">".repeat(30)}!`);
  });

  test("one that is longer than the usual size is reached", () => {
    const lengths = inputsOf(alt(seq(b.magic([0]), b.bytes(2000)), b.magic([1])), 4).map(
      (one) => one.length,
    );
    expect(new Set(lengths)).toEqual(new Set([1, 2001]));
  });

  test("one that is hidden is never given, and one that is partly hidden is", () => {
    expect(new Set(inputsOf(seq(alt("a", "ab", "b"), "c"), 20))).toEqual(new Set(["ac", "bc"]));
    const partly = seq(alt(/[a-y]/, /[a-z]!/), ";");
    expect(inputsOf(partly, 40).filter((text) => text.includes("!"))).toContain("z!;");
  });

  test("a regex's are reached, with every count and case", () => {
    const seen = new Set(inputsOf(/(?:get|put)-x{1,3}y?/i, 400).map((text) => text.toLowerCase()));
    expect(seen.size).toBe(12);
    expect(new Set(inputsOf(p.literal("Go", { ignoreCase: true }), 40))).toEqual(
      new Set(["Go", "go", "GO"]),
    );
  });

  test("a class gives more than ASCII, and never half a character", () => {
    const text = inputOf(p.rest, { size: 5000 });
    for (const sort of [/\n/, /\p{Cc}/u, /[^\0-\xff]/, /[\u{10000}-\u{10ffff}]/u])
      expect(text).toMatch(sort);
    expect(text).not.toMatch(/\p{Cs}/u);
  });
});

describe("size", () => {
  test("0 gives a shortest input", () => {
    expect(inputOf(many(value), { size: 0 })).toBe("");
    expect(inputOf(between("(", sepBy(value, ","), ")"), { size: 0 })).toBe("()");
  });

  test.each([
    ["nested lists", value],
    ["left recursion", sum],
    ["bytes", GROWING["tagged records"]],
  ])("100,000 is reached by %s, with no overflow of the stack", (_, parser) => {
    const { length } = inputOf(parser, { seed: 3, size: 100_000 });
    expect(Math.abs(length - 100_000)).toBeLessThan(10_000);
  });

  test("a rule that can only nest stays within the default maxDepth", () => {
    const nest = rule("nest", () => alt(between("(", nest, ")"), "x"));
    expect(inputOf(nest, { size: 100_000 }).length).toBeGreaterThan(500);
  });

  test("a rule that mostly branches still ends", () => {
    const tree = rule("tree", () => alt(seq("a", tree, tree, tree), seq("b", tree, tree), "."));
    for (const text of inputsOf(tree, 50, 40)) expect(text.length).toBeLessThan(80);
  });
});

describe("a seed", () => {
  const build = () =>
    many(
      lexeme(
        alt(
          p.keyword("let"),
          /\w+/,
          chain("#", () => p.quoted()),
        ),
      ),
    );

  test("gives one input, whatever came before and however the parser is run", () => {
    const used = build();
    const inputs = inputsOf(used, 20);
    expect(inputsOf(used, 20)).toEqual(inputs);
    expect(inputOf(build(), { seed: 19 })).toBe(inputs[19]);
    expect(inputsOf(compile(build()), 20)).toEqual(inputs);
    const ahead = p.precompiled(build(), writtenAhead(used), { strict: true });
    expect(inputsOf(ahead, 20)).toEqual(inputs);
  });

  test("is 0 by default, and may be negative or huge", () => {
    expect(sample(/\w{20}/)).toEqual(sample(/\w{20}/, { seed: 0 }));
    const seeds = [0, -1, 1, 2 ** 32, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER];
    expect(new Set(seeds.map((seed) => inputOf(/\w{20}/, { seed }))).size).toBe(seeds.length);
  });
});

test.each([
  { seed: 1.5 },
  { seed: "1" },
  { size: -1 },
  { size: Number.NaN },
  { size: Infinity },
  { size: "9" },
])("the option %o is a RangeError", (options) => {
  expect(() => sample("a", options)).toThrow(RangeError);
  expect(() => sample("a", options)).toThrow(`sample: ${Object.keys(options)} must be`);
});

test("bytes are a Uint8Array with a buffer of its own", () => {
  const bytes = inputOf(seq(b.magic("AB"), b.u16be));
  expect(bytes).toBeInstanceOf(Uint8Array);
  expect(bytes.buffer.byteLength).toBe(4);
});

describe("a part that cannot be seen into", () => {
  const spec = {
    name: "colour",
    parse: (text, start) =>
      text.startsWith("red", start) ? { value: 1, end: start + 3 } : undefined,
  };
  const colour = p.primitive(spec);

  test("is spelt by printAs or by its completions, or else avoided", () => {
    expect(inputOf(colour.printAs("red"))).toBe("red");
    expect(inputOf(p.primitive({ ...spec, complete: () => ["blue", "red"] }))).toBe("red");
    expect(new Set(inputsOf(seq(alt(colour, "none"), many(colour)), 9))).toEqual(new Set(["none"]));
  });

  test("is passed by chance, or by the hint in its message", () => {
    for (const year of inputsOf(
      integer.filter((n) => n >= 1900 && n <= 2100),
      5,
    ))
      expect(Math.abs(year - 2000)).toBeLessThanOrEqual(100);
    expect(inputOf(p.regex(/\w+/).filter((word) => word === "hello", 'say "hello"'))).toBe("hello");
    const magic = b.u32be.filter((n) => n === 0xcafebabe, "expected 0xCAFEBABE");
    expect([...inputOf(magic)]).toEqual([0xca, 0xfe, 0xba, 0xbe]);
  });

  test("may throw for some inputs", () => {
    for (const text of inputsOf(
      p.regex(/[\d.]+/).map((text) => JSON.parse(text)),
      20,
    ))
      expect(text).toMatch(/^\d+(\.\d+)?$/);
  });

  const endless = rule("endless", () => seq("a", endless));
  const inRules = (part) =>
    rule("outer", () =>
      seq(
        "<",
        rule("inner", () => part),
      ),
    );

  test.each([
    [
      inRules(colour),
      /^cannot sample primitive "colour" in rule "inner": .*printAs$/,
      ["outer", "inner"],
    ],
    [
      inRules(integer.filter(() => false, "never")),
      /the filter on integer .*\(never\).*printAs/,
      ["outer", "inner"],
    ],
    [inRules(p.fail("closed")), /fail\("closed"\) in rule "inner"/, ["outer", "inner"]],
    [endless, /rule "endless": no input of it ends/, ["endless"]],
    [seq(many("a"), "a"), /the loop of "a"/, []],
    [seq(p.not("a"), "a"), /the not of "a"/, []],
    [seq(p.eof, "a"), /end of input/, []],
    [many(p.spaces), /a repeated item matched nothing/, []],
    [p.rest.map(() => JSON.parse("{")), /SyntaxError/, []],
    [token("word"), /a parser of tokens/, []],
  ])("is named if nothing satisfies it: %#", (parser, message, path) => {
    const error = { message: expect.stringMatching(message), path };
    expect(sample(parser, { size: 5 })).toEqual({ ok: false, error });
  });
});
