import { arg, commands } from "@pairsec/commands";
import { alt, between, integer, keyword, lexeme, reject, rest, sepBy, seq } from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { bot, declarations, faultIn } from "./support.ts";

const say = (text: string, more = {}) => ({ kind: "say", text, loud: false, times: 1, ...more });
const add = (name: string, more = {}) => ({
  kind: "user add",
  name,
  roles: [],
  force: false,
  ...more,
});

describe.each(engines)("%s", (_, on) => {
  const parser = on(bot);
  /** A set with one command, `c`, that has one argument, `x`. */
  const taking = (x: ReturnType<typeof arg.of>) => on(commands({ c: { args: { x } } }));

  test.each([
    ["!next", { kind: "next" }],
    ["  !N\n", { kind: "next" }],
    ["!goto 5", { kind: "goto", n: 5 }],
    ['!goto "5"', { kind: "goto", n: 5 }],
    ["!goto -- 5", { kind: "goto", n: 5 }],
    ["!goto\n5", { kind: "goto", n: 5 }],
    ["!move -1.5", { kind: "move", x: -1.5, y: 0 }],
    ["!move -.5 2e3", { kind: "move", x: -0.5, y: 2000 }],
    ["!show", { kind: "show" }],
    ["!show 3", { kind: "show", page: 3 }],
    ["!push $mul", { kind: "push", value: { kind: "operator", name: "mul" } }],
    ["!push $$mul", { kind: "push", value: { kind: "str", value: "$mul" } }],
    ["!USER   Add Bob", add("Bob")],
    ["!ua 007", add("007")],
    ['!user add bob DEV "on call" ‘admin’', add("bob", { roles: ["dev", "on call", "admin"] })],
    ["!user add --force bob", add("bob", { force: true })],
    [
      "!user add bob dev --force admin --note x",
      add("bob", { roles: ["dev", "admin"], force: true, note: "x" }),
    ],
    ['!user add --note="a b" bob', add("bob", { note: "a b" })],
    ["!user add --note=--force bob", add("bob", { note: "--force" })],
    ["!user add --note=a=b --force=no -5", add("-5", { note: "a=b" })],
    ['!user add "--force"', add("--force")],
    ["!user add -- --force dev", add("--force", { roles: ["dev"] })],
    ["!user add bob dev -- admin", add("bob", { roles: ["dev", "admin"] })],
    ["!user add -- --", add("--")],
    ["!user add —force –note=x —other", add("—other", { force: true, note: "x" })],
    ["!user add ->", add("->")],
    ["!say  hello   world ", say("hello   world")],
    ["!say -l --TIMES 3 hi", say("hi", { loud: true, times: 3 })],
    ["!say -t -3 hi", say("hi", { times: -3 })],
    [`!say hi --loud "open \\ # $x`, say(`hi --loud "open \\ # $x`)],
    ['!say "a b"', say('"a b"')],
    ["!say -- --loud", say("--loud")],
    ["!say a\nb", say("a\nb")],
    ["!mail --cc b --to a --cc=c", { kind: "mail", to: "a", cc: ["b", "c"] }],
  ])("reads %j", (line, value) => {
    expect(parser.parseOrThrow(line)).toStrictEqual(value);
  });

  test.each([
    ["«next»", 'expected "!", found "next"', []],
    ["!«nxet» 5", 'unknown command "nxet"', ["next"]],
    ["!«constructor»", 'unknown command "constructor"', []],
    ["!«__proto__»", 'unknown command "__proto__"', []],
    ["!«usre» add", 'unknown command "usre"', ["user"]],
    ["!user«»", 'missing subcommand of user: expected "add" or "remove"', []],
    ["!user «ad» x", 'unknown command "user ad": expected "add" or "remove"', ["add"]],
    ["!next «x»", 'unexpected argument "x"', []],
    ['!next «"a b"» c', 'unexpected argument "\\"a b\\""', []],
    ["!next -- «--x»", 'unexpected argument "--x"', []],
    ["!goto «»", "missing argument n: expected an integer from 1 up", []],
    ["!goto «0»", "n is out of range: it must be at least 1", []],
    ['!goto «"0"»', "n is out of range: it must be at least 1", []],
    ["!goto «9007199254740993»", "n is out of range: it must be at most 9007199254740991", []],
    ["!goto «--fast» 1", 'unknown flag "--fast"', []],
    ["!show «x»", 'expected an integer up to 99 for page, found "x"', []],
    ["!show «100»", "page is out of range: it must be at most 99", []],
    ["!move 1 «1e999»", "y is out of range: it must be at most 1.7976931348623157e+308", []],
    ["!move «NaN»", 'expected a number for x, found "NaN"', []],
    ["!push «$mull»", 'unknown operator "$mull"', ["$mul"]],
    ["!say -l«»", "missing argument text: expected text", []],
    ["!say «--lodu» hi", 'unknown flag "--lodu"', ["--loud"]],
    ["!say «-loud» hi", 'unknown flag "-loud"', ["--loud"]],
    ["!say «--time»=3 hi", 'unknown flag "--time"', ["--times"]],
    ["!say «-times» 3 hi", 'unknown flag "-times"', ["--times"]],
    ["!say «-lx» hi", 'unknown flag "-lx"', []],
    ["!say -t«ea» hi", 'expected an integer for --times, found "ea"', []],
    ["!say «-L» hi", 'unknown flag "-L"', []],
    ["!say «--constructor» hi", 'unknown flag "--constructor"', []],
    ["!say «--__proto__» hi", 'unknown flag "--__proto__"', []],
    ["!say --loud «-l» hi", "repeated flag --loud", []],
    ["!say -t 1 «--times»=1 hi", "repeated flag --times", []],
    ["!say --times «hi»", 'expected an integer for --times, found "hi"', []],
    ["!say --times «--loud» hi", "missing value for --times: expected an integer", []],
    ["!say --times=«» hi", "missing value for --times: expected an integer", []],
    ["!say --loud=«up» hi", 'expected true or false for --loud, found "up"', []],
    ["!ua x --note «—force»", "missing value for --note: expected a word", []],
    ['!ua x --note=«"»a b', "unclosed quote", []],
    ['!ua «"»bob dev', "unclosed quote", []],
    ['!ua bob «"»dev', "unclosed quote", []],
    ["!ua bob dev «--forse»", 'unknown flag "--forse"', ["--force"]],
    [
      "!ua bob dev «admn» dev",
      'unknown choice "admn" for roles: expected "admin", "dev" or "on call"',
      ["admin"],
    ],
    [
      '!ua bob «"on cal"»',
      'unknown choice "on cal" for roles: expected "admin", "dev" or "on call"',
      ['"on call"'],
    ],
    [
      "!ua bob «__proto__»",
      'unknown choice "__proto__" for roles: expected "admin", "dev" or "on call"',
      [],
    ],
    ["!mail --cc a«»", "missing flag --to: expected a word", []],
    ["!mail «--too» a", 'unknown flag "--too"', ["--to"]],
    ["!«\x1b[2J\x9b\u202e»", 'unknown command "\\u001b[2J\\u009b\\u202e"', []],
  ])("refuses %j", (marked, message, suggestions) => {
    expect(faultIn(parser, marked)).toEqual({ marked, message, suggestions });
  });

  test("an error's context names the command", () => {
    expect(errorOf(parser.parse("!ua")).context).toEqual(["user add"]);
  });

  test("a list of strings takes words as people type them", () => {
    const strings = taking(arg.list(arg.string()));
    expect(strings.parseOrThrow('c “a b” what’s up "" 007 C:\\tmp a#b').x).toEqual([
      "a b",
      "what’s",
      "up",
      "",
      "007",
      "C:\\tmp",
      "a#b",
    ]);
    expect(faultIn(strings, 'c "open').marked).toBe('c «"»open');
  });

  test("each type reads its own words", () => {
    expect(taking(arg.int()).parseOrThrow("c -5").x).toBe(-5);
    expect(taking(arg.bigint()).parseOrThrow("c +9007199254740993").x).toBe(9007199254740993n);
    expect(faultIn(taking(arg.bigint({ max: 5n })), "c 6").message).toContain("at most 5");
    const answers = taking(arg.list(arg.boolean()));
    expect(answers.parseOrThrow("c true FALSE Yes no on off").x).toEqual([
      true,
      false,
      true,
      false,
      true,
      false,
    ]);
    expect(taking(arg.list(arg.choice(["m", "M", "k"]))).parseOrThrow("c M m K").x).toEqual([
      "M",
      "m",
      "k",
    ]);
    expect(taking(arg.rest()).parseOrThrow("c --help me").x).toBe("--help me");
    expect(taking(arg.rest({ default: "" })).parseOrThrow("c ").x).toBe("");
  });

  test("a list may have a least length, a default, or be absent", () => {
    const two = taking(arg.list(arg.int(), { min: 2 }));
    expect(two.parseOrThrow("c 1 2").x).toEqual([1, 2]);
    expect(faultIn(two, "c 1")).toMatchObject({
      marked: "c 1«»",
      message: expect.stringContaining("at least 2"),
    });
    expect(faultIn(two, "c 1 x").marked).toBe("c 1 «x»");
    expect(taking(arg.list(arg.int(), { optional: true })).parseOrThrow("c")).toStrictEqual({
      kind: "c",
    });
    const defaulted = taking(arg.list(arg.int(), { default: [1] }));
    (defaulted.parseOrThrow("c").x as number[]).push(2);
    expect(defaulted.parseOrThrow("c").x).toEqual([1]);
  });

  test("arg.of takes any parser, in place or in quotes", () => {
    const point = between(lexeme("("), sepBy(lexeme(integer), lexeme(",")), lexeme(")"));
    const even = integer.tryMap((n) => (n % 2 ? reject("it is odd") : n));
    const set = on(commands({ c: { args: { at: arg.of(point), n: arg.of(even) } } }));
    expect(set.parseOrThrow("c (1, 2) 4")).toEqual({ kind: "c", at: [1, 2], n: 4 });
    expect(set.parseOrThrow('c "(1, 2)" "4"')).toEqual({ kind: "c", at: [1, 2], n: 4 });
    expect(faultIn(set, "c (1) 3")).toMatchObject({ marked: "c (1) «3»", message: "it is odd" });
    expect(faultIn(set, "c (1) 4x").marked).toBe("c (1) 4«x»");
    expect(faultIn(set, "c (1, 2)x 4").message).toBe('expected a space, found "x"');
    expect(faultIn(set, "c (1, x) 4").marked).toBe("c (1, «x») 4");
    expect(faultIn(set, "c (1)").message).toBe("missing argument n: expected integer");
    expect(taking(arg.list(arg.of(/\d*/))).parseOrThrow("c 1 2").x).toEqual(["1", "2"]);
    expect(faultIn(taking(arg.list(arg.of(/\d*/))), "c 1 x").marked).toBe("c 1 «x»");
  });

  test("an empty array as a default is new each time", () => {
    const set = taking(arg.of(sepBy(integer, ","), { default: [] }));
    set.parseOrThrow("c").x.push(7);
    expect(set.parseOrThrow("c").x).toEqual([]);
  });

  test("a command may also begin longer names", () => {
    const git = on(
      commands({
        stash: { args: { n: arg.int({ optional: true }) } },
        "stash pop": {},
        "stash drop all": {},
        tag: {},
        "tag list": {},
      }),
    );
    expect(git.parseOrThrow("stash 1")).toEqual({ kind: "stash", n: 1 });
    expect(git.parseOrThrow("stash pop")).toEqual({ kind: "stash pop" });
    expect(git.parseOrThrow("stash drop all")).toEqual({ kind: "stash drop all" });
    expect(faultIn(git, "stash drop al").suggestions).toEqual(["all"]);
    expect(faultIn(git, "tag lsit").suggestions).toEqual(["list"]);
  });

  test("names may be in any script, or be those of Object's members", () => {
    const set = on(
      commands({ ΟΔΟΣ: {}, 次: {}, "?": {}, constructor: { flags: { toString: arg.switch() } } }),
    );
    expect(["οδος", "次", "?"].map((line) => set.parseOrThrow(line).kind)).toEqual([
      "ΟΔΟΣ",
      "次",
      "?",
    ]);
    expect(set.parseOrThrow("constructor").toString).toBe(false);
  });

  test("commands that differ in one detail do not share it", () => {
    const variants = [
      arg.int({ default: 1 }),
      arg.int({ default: 2, help: "Two" }),
      arg.int({ default: 2 }),
      arg.int({ default: 1, max: 4 }),
      arg.int({ optional: true }),
      arg.int(),
      arg.bigint(),
      arg.string({ default: "1" }),
      arg.choice(["5"]),
      arg.choice(["6"]),
      arg.list(arg.int()),
      arg.list(arg.int(), { min: 2 }),
      arg.list(arg.int(), { default: [1] }),
      arg.list(arg.int(), { default: [2] }),
      arg.of(/5/),
      arg.of(/6/),
    ];
    const specs = variants.flatMap((x) => [{ args: { x } }, { args: { y: x } }, { flags: { x } }]);
    const together = on(
      commands(Object.fromEntries(specs.map((spec, index) => [`c${index}`, spec]))),
    );
    for (const [index, spec] of specs.entries()) {
      const name = `c${index}`;
      const alone = commands({ [name]: spec });
      for (const line of [name, `${name} 5`, `${name} --x 5`])
        expect(together.parse(line)).toStrictEqual(alone.parse(line));
      expect(together.help(name)).toBe(alone.help(name));
    }
  });

  test("ignoreCase may be turned off", () => {
    const strict = on(commands(declarations, { ignoreCase: false }));
    expect(faultIn(strict, "NEXT").suggestions).toEqual(["next"]);
    expect(faultIn(strict, "say --Loud x").suggestions).toEqual(["--loud"]);
    expect(faultIn(strict, "ua x Dev").suggestions).toEqual(["dev"]);
    expect(on(commands({ a: {}, A: {} }, { ignoreCase: false })).parseOrThrow("A").kind).toBe("A");
  });

  test("a prefix that ends in a space is a word", () => {
    const set = on(commands({ next: {} }, { prefix: "bot " }));
    expect(set.parse("Bot \t next").ok).toBe(true);
    expect(faultIn(set, "botnext")).toMatchObject({
      marked: "bot«next»",
      message: 'expected a space after "bot"',
    });
  });

  test("a flag is suggested however its words are joined", () => {
    const set = on(commands({ c: { flags: { dryRun: arg.switch(), "no-op": arg.switch() } } }));
    expect(faultIn(set, "c --dry-run").suggestions).toEqual(["--dryRun"]);
    expect(faultIn(set, "c --no_op").suggestions).toEqual(["--no-op"]);
  });

  test("what only hides is as if it had never been declared", () => {
    const { next, "user add": _, ...others } = declarations;
    const hiding = on(commands(declarations, { only: (name) => name in others }));
    for (const line of ["next", "n", "nxet", "user add x", "user ad", "ua x", "user", ""])
      expect(hiding.parse(line)).toEqual(commands(others).parse(line));
    expect(hiding.help()).toBe(commands(others).help());
    expect(hiding.help("next")).toBe("No such command.");
    expect(faultIn(on(commands({ next }, { only: () => false })), "next").suggestions).toEqual([]);
  });

  test("in a larger grammar, a command ends before a word that it has no place for", () => {
    const chain = on(sepBy(bot, keyword("then")));
    expect(
      chain.parseOrThrow("!goto 5 then !show then !ua x dev then !n").map(({ kind }) => kind),
    ).toEqual(["goto", "show", "user add", "next"]);
    expect(faultIn(chain, "!goto 5 then !nxet").marked).toBe("!goto 5 then !«nxet»");
    expect(parser.parsePrefix("!goto 5 6")).toMatchObject({ ok: true, end: 8 });
    expect(on(seq("if ", bot, "?")).parse("if !next ?").ok).toBe(true);
  });

  test("once a name has matched, a failure is final", () => {
    const chat = on(alt(bot, rest));
    expect(chat.parseOrThrow("hello")).toBe("hello");
    expect(chat.parseOrThrow("!nextdoor")).toBe("!nextdoor");
    expect(chat.parseOrThrow("!user manual")).toBe("!user manual");
    for (const line of ["!goto x", "!goto", "!next x", "!say -l -l x"])
      expect(chat.parse(line).ok).toBe(false);
  });

  test("long lines give results, with short messages", () => {
    const long = "x".repeat(1_000_000);
    for (const line of [
      long,
      `say --${long}`,
      `ua x ${long}`,
      `ua "${long}`,
      `push $${long}`,
      `ua "${'\\"'.repeat(500_000)}`,
    ])
      expect(errorOf(parser.parse(`!${line}`)).message.length).toBeLessThan(120);
    expect(parser.parseOrThrow(`!ua x ${"dev ".repeat(250_000)}`)).toHaveProperty(
      "roles.length",
      250_000,
    );
  });
});
