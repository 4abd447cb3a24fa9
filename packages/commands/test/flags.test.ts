import { arg, commands, script } from "@pairsec/commands";
import { complete, keyword, type Parser, print, rule, sepBy } from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { faultIn, offered } from "./support.ts";

const tool = commands({
  ls: {
    args: { paths: arg.list(arg.string()) },
    flags: {
      all: arg.switch({ short: "a" }),
      color: arg.switch({ default: true }),
      verbose: arg.count({ short: "v" }),
      lines: arg.int({ short: "n", optional: true }),
      exclude: arg.list(arg.string(), { short: "e" }),
    },
  },
  go: { flags: { verbose: arg.switch({ short: "v" }) } },
  run: { flags: { extra: arg.string({ short: "x" }), quick: arg.switch({ short: "q" }) } },
  cache: { flags: { store: arg.switch(), "no-store": arg.int({ optional: true }) } },
  mv: {
    args: { from: arg.string(), to: arg.string() },
    flags: { force: arg.switch({ short: "ф" }), math: arg.switch({ short: "𝐱" }) },
  },
});

const ls = (more: object) => ({
  kind: "ls",
  paths: [],
  all: false,
  color: true,
  verbose: 0,
  exclude: [],
  ...more,
});

describe.each(engines)("%s", (_, on) => {
  const parser = on(tool);

  test.each([
    ["ls -av", ls({ all: true, verbose: 1 })],
    ["ls -va x", ls({ all: true, verbose: 1, paths: ["x"] })],
    ["ls -n5", ls({ lines: 5 })],
    ["ls -n-5", ls({ lines: -5 })],
    ["ls -an5", ls({ all: true, lines: 5 })],
    ["ls -an 5", ls({ all: true, lines: 5 })],
    ["ls -an=5", ls({ all: true, lines: 5 })],
    ["ls -va=no", ls({ verbose: 1 })],
    ["ls -eav", ls({ exclude: ["av"] })],
    ['ls -ve"a b" -e=-c -ea=b', ls({ verbose: 1, exclude: ["a b", "-c", "a=b"] })],
    ["ls -5 a v", ls({ paths: ["-5", "a", "v"] })],
    ["ls -- -av", ls({ paths: ["-av"] })],
    ["ls -vv x --verbose -vav", ls({ all: true, verbose: 5, paths: ["x"] })],
    ["ls --no-color", ls({ color: false })],
    ["ls --NO-ALL", ls({})],
    ["ls —no-color", ls({ paths: ["—no-color"] })],
    ["cache --no-store 5", { kind: "cache", store: false, "no-store": 5 }],
    ["mv a -𝐱ф b", { kind: "mv", from: "a", to: "b", force: true, math: true }],
  ])("reads and prints %j", (line, value) => {
    expect(parser.parseOrThrow(line)).toStrictEqual(value);
    const printed = print(parser, value as never);
    expect(printed.ok && parser.parseOrThrow(printed.value)).toStrictEqual(value);
  });

  test.each([
    ["go -v«v»", "repeated flag --verbose", []],
    ["ls -av«a»", "repeated flag --all", []],
    ["ls --color x «--no-color»", "repeated flag --color", []],
    ["mv -ф a b «--force»", "repeated flag --force", []],
    ["ls «-avx»", 'unknown flag "-avx"', []],
    ["ls «-a5»", 'unknown flag "-a5"', []],
    ["ls «-exclude» x", 'unknown flag "-exclude"', ["--exclude"]],
    ["ls «--no-colr»", 'unknown flag "--no-colr"', ["--no-color"]],
    ["ls «--no-verbose»", 'unknown flag "--no-verbose"', []],
    ["ls --color «--colr»", 'unknown flag "--colr"', []],
    ["ls -v «--verbos»", 'unknown flag "--verbos"', ["--verbose"]],
    ["ls -an«x»", 'expected an integer for --lines, found "x"', []],
    ["ls -an«»", "missing value for --lines: expected an integer", []],
    ["ls --verbose«=2»", "--verbose takes no value", []],
    ["ls --no-color«=yes»", "--no-color takes no value", []],
    ["run «--extra -hi»", "missing value for --extra: expected a word", ["--extra=-hi"]],
    ["run -q «-x  --y=z»", "missing value for --extra: expected a word", ["-x=--y=z"]],
    ["run --extra «--»", "missing value for --extra: expected a word", []],
    ["ls --lines «-hi»", "missing value for --lines: expected an integer", []],
  ])("refuses %j", (marked, message, suggestions) => {
    expect(faultIn(parser, marked)).toEqual({ marked, message, suggestions });
  });

  test.each([
    ["go ", ["--verbose", "-v"]],
    ["go -", ["--verbose", "-v"]],
    ["go -v", []],
    ["go -v ", []],
    ["go --verbose --v", []],
    ["go --n", ["--no-verbose"]],
    ["go --no-verbose ", []],
    ["mv -𝐱 a ", ["<to>", "--force", "-ф"]],
    ["mv -𝐱 a --force b ", []],
    ["ls -av", []],
    ["ls -van5 -e x --", ["--color", "--exclude", "--no-color", "--verbose"]],
  ])("%j offers %j", (line, expected) => {
    expect(offered(parser, line).filter((one) => one !== "<paths>")).toEqual(expected);
  });

  test("a flag is given for one command only", () => {
    expect(on(script(tool)).parse("go -v\ngo -v").ok).toBe(true);
    expect(on(sepBy(tool, keyword("then"))).parse("go -v then go -v").ok).toBe(true);
    expect(offered(on(script(tool)), "go -v\ngo --v")).toEqual(["--verbose"]);
    const nested: Parser<unknown> = commands({
      sudo: {
        args: {
          command: arg.of(
            rule("inner", () => nested),
            { optional: true },
          ),
        },
        flags: { force: arg.switch({ short: "f" }) },
      },
    });
    expect(on(nested).parse("sudo -f sudo -f").ok).toBe(true);
  });

  test("after a flag, the context is still just the command", () => {
    expect(errorOf(parser.parse("ls -a --color -n x")).context).toEqual(["ls"]);
    expect(complete(parser, "ls -a --col")[0].context).toEqual(["ls"]);
  });

  test("a count is printed as so many flags, if a line could give it", () => {
    expect(print(parser, ls({ verbose: 2 }) as never)).toEqual({
      ok: true,
      value: "ls --verbose --verbose",
    });
    for (const verbose of [-1, 1.5, 1e12, "2"])
      expect(print(parser, ls({ verbose }) as never).ok).toBe(false);
  });

  test("many flags may be given, and many joined", () => {
    const keys = Array.from({ length: 150 }, (_, index) => `f${index}`);
    const flags = Object.fromEntries(keys.map((key) => [key, arg.switch()]));
    const line = `c --${keys.join(" --")}`;
    expect(Object.values(on(commands({ c: { flags } })).parseOrThrow(line))).not.toContain(false);
    expect(parser.parseOrThrow(`ls -${"v".repeat(200_000)}`)).toEqual(ls({ verbose: 200_000 }));
  });
});
