import { arg, commands, navigation, script, sigil } from "@pairsec/commands";
import { type Infer, integer, type Parser, print, sepBy } from "@pairsec/core";
import { engines } from "@pairsec/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bot } from "./support.ts";

const lineOf = <T>(parser: Parser<T>, value: unknown) => {
  // Without the read-back, so that the grammar alone has to get it right.
  const printed = print(parser, value as T, { verify: false });
  return printed.ok ? printed.value : `refused: ${printed.error.message}`;
};

const choices = ["a", "A", "b c", "--loud", "", "-5", "“"] as const;
const wide = commands(
  {
    put: {
      aliases: ["p"],
      args: {
        key: arg.string(),
        also: arg.string({ optional: true }),
        more: arg.list(arg.string()),
      },
      flags: {
        loud: arg.switch({ short: "l" }),
        tag: arg.list(arg.string()),
        note: arg.string({ default: "a" }),
      },
    },
    "put all": {},
    say: { args: { text: arg.rest() }, flags: { loud: arg.switch({ default: true }) } },
    "say all": {},
    echo: { args: { text: arg.rest({ default: "" }) } },
    set: {
      args: {
        i: arg.int(),
        b: arg.bigint(),
        x: arg.number(),
        on: arg.boolean(),
        pick: arg.choice(choices),
      },
      flags: { op: arg.operand(), own: arg.of(sepBy(integer, ",", { min: 1 })) },
    },
    raw: { args: { word: arg.of(/[^\s\x85]+/) }, flags: { loud: arg.switch() } },
  },
  { prefix: "/" },
);

const pieces = [
  ..."\"'“”„‘’\\-–—=$#/ \t\n\r\x85\u00a0\ufeff\0aπ5😀\ud800",
  "--",
  "loud",
  "l",
  "all",
  "ALL",
];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 5 }),
  fc.string({ unit: "binary", maxLength: 5 }),
);
const texts = fc.array(text, { maxLength: 3 });
const trimmed = text.filter((value) => /^[^\s\x85](.*[^\s\x85])?$/s.test(value));
const name = trimmed.filter((value) => !/[\s\x85]/.test(value));
const kind = <K extends string>(value: K) => fc.constant(value);
const operand = fc.oneof(
  fc.record({ kind: kind("str"), value: text }),
  fc.record({ kind: kind("operator"), name: name.filter((value) => value[0] !== "$") }),
);
const flags = { loud: fc.boolean(), tag: texts, note: text };
const command: fc.Arbitrary<Infer<typeof wide>> = fc.oneof(
  fc.record({ kind: kind("put"), key: text, also: text, more: texts, ...flags }),
  fc.record({ kind: kind("put"), key: text, more: fc.constant<string[]>([]), ...flags }),
  fc.record({ kind: kind("say"), text: trimmed, loud: fc.boolean() }),
  fc.record({ kind: kind("echo"), text: fc.oneof(trimmed, kind("")) }),
  fc.record({ kind: kind("raw"), word: name, loud: fc.boolean() }),
  fc.record({
    kind: kind("set"),
    i: fc.maxSafeInteger(),
    b: fc.bigInt(),
    x: fc.double({ noNaN: true, noDefaultInfinity: true }),
    on: fc.boolean(),
    pick: fc.constantFrom(...choices),
    op: operand,
    own: fc.array(fc.integer(), { minLength: 1, maxLength: 3 }),
  }),
);

describe.each(engines)("%s", (_, on) => {
  const readsBack = <T>(parser: Parser<T>, values: fc.Arbitrary<T>, numRuns: number) =>
    fc.assert(
      fc.property(values, (value) => {
        expect(parser.parse(lineOf(parser, value))).toEqual({
          ok: true,
          value,
          end: expect.any(Number),
        });
      }),
      { seed: 5, numRuns },
    );

  test("any command reads back, whatever its strings hold", () =>
    readsBack(on(wide), command, 3000));

  test("any operand reads back", () => readsBack(on(sigil()), operand, 1000));

  test("any script reads back, if its strings have no line break", () => {
    const onOneLine = command.filter((value) =>
      Object.values(value)
        .flat()
        .every((part) => !/[\r\n]/.test(String(part.value ?? part.name ?? part))),
    );
    readsBack(on(script(wide)), fc.array(onOneLine, { maxLength: 4 }), 300);
  });

  test.each([
    [navigation, { kind: "prev" }, "prev"],
    [navigation, { kind: "goto", n: 10 }, "goto 10"],
    [sigil(), { kind: "operator", name: "add" }, "$add"],
    [sigil(), { kind: "str", value: "$add" }, "$$add"],
    [sigil(), { kind: "str", value: "$a b" }, '"$a b"'],
    [bot, { kind: "next" }, "!next"],
    [bot, { kind: "move", x: -1.5, y: 0 }, "!move -1.5"],
    [bot, { kind: "show", page: undefined }, "!show"],
    [bot, { kind: "say", text: "hi", loud: false, times: 1 }, "!say hi"],
    [bot, { kind: "say", text: "-l", loud: true, times: 2 }, "!say --loud --times=2 -- -l"],
    [
      bot,
      { kind: "user add", name: 'a"\\ b', roles: ["on call"], force: false },
      '!user add "a\\"\\\\ b" "on call"',
    ],
    [wide, { kind: "say", text: "All in", loud: true }, "/say -- All in"],
    [script(navigation), [{ kind: "next" }, { kind: "goto", n: 1 }], "next\ngoto 1\n"],
    [script(sigil()), [{ kind: "str", value: "a b" }], '"a b"\n'],
  ] as [Parser<unknown>, unknown, string][])("%#: prints %j", (parser, value, line) => {
    expect(print(on(parser), value)).toEqual({ ok: true, value: line });
  });

  test.each([
    [navigation, { kind: "goto", n: -1 }, "out of range", ["n"]],
    [navigation, { kind: "goto", n: 1.5 }, "expected an integer", ["n"]],
    [navigation, { kind: "goto" }, "missing argument n", []],
    [navigation, { kind: "jump" }, 'unknown command "jump"', []],
    [navigation, null, "expected a command", []],
    [sigil({ operators: ["add"] }), { kind: "operator", name: "mul" }, '"mul"', ["name"]],
    [bot, { kind: "say", text: "hi ", loud: false, times: 1 }, "would not read back", ["text"]],
    [bot, { kind: "say", text: "", loud: false, times: 1 }, "would not read back", ["text"]],
    [
      bot,
      { kind: "user add", name: "a", roles: ["dev", "x"], force: false },
      '"admin"',
      ["roles", 1],
    ],
    [script(bot), [{ kind: "say", text: "a\nb", loud: false, times: 1 }], "text", [0, "text"]],
  ] as [Parser<unknown>, unknown, string, unknown[]][])(
    "%#: refuses",
    (parser, value, message, path) => {
      expect(print(on(parser), value)).toEqual({
        ok: false,
        error: { message: expect.stringContaining(message), path },
      });
    },
  );
});
