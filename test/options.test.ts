// An option that is `undefined` is one that was left out, to the type checker and at run time.
import { Builder, choicesAt, findingsOf, serviceOf } from "@pairsec/editing";
import * as p from "pairsec";
import * as b from "pairsec/binary";
import { arg, commands, sigil, tokenize } from "pairsec/commands";
import { compile } from "pairsec/compile";
import { check, sample, toRailroad, trace } from "pairsec/inspect";
import * as l from "pairsec/language";
import { decodeText, stream } from "pairsec/stream";
import { parseTree, repair } from "pairsec/syntax";
import { fromChevrotain, token } from "pairsec/tokens";
import { expect, test } from "vitest";
import { allOptions, propertiesOf } from "./surface/options.ts";

// A parser that is a member of something else has the methods of any parser. An editor's callbacks
// are handed trees that the library made, and what they return is found under `serve`.
const options = allOptions().filter(
  ({ owner }) => !/\.\w+\.parse\w*$|^EditorOptions\./.test(owner),
);
const titleOf = ({ owner, name }) => `${owner}: ${name}`;

test("options are found in methods, in intersections and deep in an argument", () => {
  expect(options.map(titleOf)).toEqual(
    expect.arrayContaining([
      "many: min",
      "Parser.parsePrefix: start",
      "arg.int: max",
      "commands: aliases",
      "report: categories",
      "fromChevrotain: CATEGORIES",
      "stream: value",
    ]),
  );
});

test("the type of every option takes undefined", () => {
  expect(options.filter(({ takesUndefined }) => !takesUndefined).map(titleOf)).toEqual([]);
});

/** What `parser` makes of some inputs, on both engines. */
const reading = (parser, ...inputs) =>
  [parser, compile(parser)].map((engine) => inputs.map((input) => engine.parsePrefix(input)));

const commandReading = (set, ...lines) => [
  reading(set, "", "go", "GO", "go 1 2", "go -x", ...lines),
  [set.help(), set.help("go"), p.complete(set, "go ")],
];

const argReading = (declared, word) =>
  commandReading(commands({ go: { flags: { x: declared } } }), `go --x ${word}`, "go --x ?");

const nest = p.rule("nest", () => p.alt("x", p.between("(", nest, ")")));
const mending = (o) => p.sepBy(p.recover(p.integer, { until: ",", fallback: () => 0, ...o }), ",");
const set = commands({ go: {} });
const tokensWith = (o) => ({
  source: "a",
  tokens: [{ kind: "a", text: "a", start: 0, end: 1, ...o }],
  ...o,
});
const tokenReading = (o) => {
  const input = tokensWith(o);
  return [reading(token("a").as(1), input), reading(token("b"), input)];
};
const lined = l.language({ lines: true }).parser;
const errorWith = (o) => ({ ...p.integer.parse("x").errors[0], ...o });
const specKeys = propertiesOf("CommandSpec");
const lebs = [Uint8Array.of(0x7f), Uint8Array.of(0x80, 0), Uint8Array.of(255, 255, 255, 255, 127)];

function editing(o) {
  const own = {
    validate: () => [{ ...o, start: 0, end: 1, message: "own" }],
    suggest: () => [{ ...o, text: "y" }],
  };
  return [o, own].map((given) => {
    const { read, workshop, options } = serviceOf("test", nest, given);
    const reading = read("((");
    const unit = new Builder(workshop, reading).finish();
    const request = { reading, cursor: 2, isAsked: true, root: () => unit };
    return [
      findingsOf(reading, options, expect.unreachable),
      choicesAt(request, options, expect.unreachable),
      unit.shape,
    ];
  });
}

/** For each function that has options, a use of it that spreads `o` wherever they go. */
const uses = {
  "Parser.parse": (o) => [nest.parse("((x))", o), mending({}).parse("x,y", o)],
  "Parser.parsePrefix": (o) => [nest.parsePrefix("(x)", o), mending({}).parsePrefix("x,y", o)],
  "Parser.parseOrThrow": (o) => nest.parseOrThrow("((x))", o),
  "CommandSet.parse": (o) => set.parse("go x", o),
  "CommandSet.parsePrefix": (o) => set.parsePrefix("go", o),
  "CommandSet.parseOrThrow": (o) => set.parseOrThrow("go", o),
  keyword: (o) => reading(p.keyword("a", o), "a", "A"),
  literal: (o) => reading(p.literal("a", o), "a", "A"),
  oneOf: (o) => reading(p.oneOf(["a"], o), "a", "A"),
  anyOrder: (o) => reading(p.anyOrder({ a: "a", b: "b" }, o), "ba", "b,a"),
  language: (o) =>
    reading(l.language(o).parser(p.many(p.alt("if", l.language(o).name))), " if\nIF iff"),
  brackets: (o) => reading(lined(l.brackets("(", "a", ")", o)), "(\na)"),
  block: (o) => reading(lined(l.block("a", o)), " a", "a"),
  blockComment: (o) => reading(l.blockComment("(", ")", o), "(())"),
  ParseError: (o) => new p.ParseError([errorWith(o)]).message,
  "RecoverOptions.fallback": (o) => p.report("x", [errorWith(o)]),
  many: (o) => reading(p.many("a", o), "", "aaa"),
  sepBy: (o) => reading(p.sepBy("a", ",", o), "", "a,a,"),
  takeWhile: (o) => reading(p.takeWhile(/a/, o), "", "aaa"),
  quoted: (o) => reading(p.quoted(o), '"a\\n"', "'a'"),
  recover: (o) => reading(mending(o), "1,[x,y],2"),
  precompiled: (o) => p.precompiled(p.integer, {}, o).parse("1"),
  reparse: (o) => reading(p.reparse(p.quoted(), p.integer, o), '"1"', '"x"'),
  rule: (o) =>
    reading(
      p.rule("a", () => "a", o),
      "a",
      "b",
    ),
  reject: (o) =>
    reading(
      p.preceded(
        "a",
        p.integer.tryMap(() => p.reject("no", o)),
      ),
      "a12",
    ),
  primitive: (o) => {
    const own = p.primitive({ name: "own", parse: (value, end) => ({ value, end }), ...o });
    return [reading(own, "a"), p.complete(own, ""), check(own, { printable: true })];
  },
  print: (o) => [p.print(nest, "x", o), p.print(p.seq(p.integer, p.integer), [1, 2], o)],
  measure: (o) => [p.measure(nest, "x", o), p.measure(p.seq(p.integer, p.integer), [1, 2], o)],
  printInto: (o) =>
    p.printInto(
      p.rule("byte", () => b.u8),
      1,
      new Uint8Array(1),
      0,
      o,
    ),
  locator: (o) => [p.locator(tokensWith(o))(1), tokenReading(o)],
  report: (o) => [
    p.report(tokensWith(o), token("b").parse(tokensWith(o)).errors, o),
    p.report("x", [errorWith(o)]),
  ],
  fromChevrotain: (o) => {
    const tokens = [{ image: "a", startOffset: 0, tokenType: { name: "a", ...o } }];
    return fromChevrotain("a", { tokens, errors: [] });
  },
  commands: (o) => {
    const inSpec = Object.keys(o).every((key) => specKeys.includes(key));
    return commandReading(inSpec ? commands({ go: o }) : commands({ go: {} }, o));
  },
  "arg.int": (o) => argReading(arg.int(o), "-7"),
  "arg.bigint": (o) => argReading(arg.bigint(o), "-7"),
  "arg.number": (o) => argReading(arg.number(o), "-7.5"),
  "arg.boolean": (o) => argReading(arg.boolean(o), "yes"),
  "arg.string": (o) => argReading(arg.string(o), "a"),
  "arg.rest": (o) => commandReading(commands({ go: { args: { x: arg.rest(o) } } })),
  "arg.switch": (o) => argReading(arg.switch(o), ""),
  "arg.count": (o) => argReading(arg.count(o), ""),
  "arg.choice": (o) => argReading(arg.choice(["a"], o), "a"),
  "arg.operand": (o) => argReading(arg.operand(o), "$a"),
  "arg.list": (o) => argReading(arg.list(arg.int(o), o), "1"),
  "arg.of": (o) => argReading(arg.of(/a/, o), "a"),
  sigil: (o) => reading(sigil(o), "$a", "a"),
  tokenize: (o) => tokenize("next $a b", o),
  decodeText: (o) => decodeText(Uint8Array.of(0xcf, 0x80), o),
  repair: (o) => repair(nest, "((x", o),
  parseTree: (o) => parseTree(nest, "((x", o).errors,
  languageSupport: editing,
  // A server takes over the standard streams. It hands its options to the same code.
  serve: editing,
  stream: async (o) => {
    const deliveries = [
      { done: false, value: new TextEncoder().encode("(x)π") },
      { done: true, ...o },
    ];
    const reader = { read: async () => deliveries.shift(), releaseLock() {}, async cancel() {} };
    const results = [];
    for await (const result of stream(nest, { getReader: () => reader }, o)) results.push(result);
    return results;
  },
  bits: (o) => reading(b.bits({ a: 16 }, o), ...lebs),
  fixedString: (o) => reading(b.fixedString(2, o), Uint8Array.of(0x61, 0), ...lebs),
  tagged: (o) => reading(b.tagged(b.u8, { a: [0x80, b.u8] }, o), ...lebs),
  uleb128: (o) => reading(b.uleb128(o), ...lebs),
  sleb128: (o) => reading(b.sleb128(o), ...lebs),
  check: (o) => check(p.integer.map(String), o),
  sample: (o) => sample(nest, o),
  toRailroad: (o) => toRailroad(nest, o),
  trace: (o) => trace(nest.label("all"), "((x))", o),
};

test.each(options)("$owner takes an undefined $name for none", async ({ owner, name }) => {
  expect(Object.keys(uses), "a function with options needs a use above").toContain(owner);
  expect(await uses[owner]({ [name]: undefined })).toStrictEqual(await uses[owner]({}));
});
