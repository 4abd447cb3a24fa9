import { arg, commands, navigation, script } from "@pairsec/commands";
import {
  alt,
  between,
  integer,
  lexeme,
  many,
  type Parser,
  preceded,
  type Result,
  regex,
  rule,
  sepBy,
  seq,
  spanned,
} from "@pairsec/core";
import { deepFreeze, engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { bot } from "./support.ts";

const faults = (result: Result<unknown>) =>
  result.ok ? [] : result.errors.map(({ line, column, message }) => `${line}:${column} ${message}`);

describe.each(engines)("%s", (_, on) => {
  const lines = on(script(on(bot)));
  const values = [
    { kind: "show" },
    { kind: "say", text: "a # b", loud: false, times: 1 },
    { kind: "next" },
  ];

  test.each(["\n", "\r\n", "\r"])("takes files as people save them, with %j", (eol) => {
    const text = ["# top", "!show \t", "", "  \u00a0", "  # more", " !say a # b  ", "!next"].join(
      eol,
    );
    for (const saved of [text, `\ufeff${text}`, text + eol, `${text} ${eol}${eol}# end`])
      expect(lines.parseOrThrow(saved)).toEqual(values);
  });

  test.each(["", "\ufeff", "\n\n", "# only"])("%j has no commands", (text) => {
    expect(lines.parseOrThrow(text)).toEqual([]);
  });

  test.each(["\n", "\r\n", "\r"])("reports every bad line, with %j", (eol) => {
    const text = [
      "!goto",
      "5",
      "!next",
      '!ua "a',
      'b" dev',
      "",
      "!next x",
      "!say -t",
      "!user",
      "!show",
      "!nxet",
    ];
    const result = lines.parse(text.join(eol));
    expect(faults(result)).toEqual([
      "1:6 missing argument n: expected an integer from 1 up",
      '2:1 expected "!" or end of input, found "5"',
      "4:5 unclosed quote",
      '5:1 expected "!" or end of input, found "b"',
      '7:7 unexpected argument "x"',
      "8:8 missing value for --times: expected an integer",
      '9:6 missing subcommand of user: expected "add" or "remove"',
      '11:2 unknown command "nxet"',
    ]);
    expect(result).toHaveProperty("partial", [{ kind: "next" }, { kind: "show" }]);
  });

  test("reports as many bad lines as maxErrors allows", () => {
    const text = "x\n".repeat(300);
    expect(faults(on(script(navigation)).parse(text, { maxErrors: Infinity }))).toHaveLength(300);
  });

  test("keeps a parser of the user's own to its line", () => {
    const sums = on(
      script(commands({ sum: { args: { of: arg.of(sepBy(lexeme(integer), lexeme("+"))) } } })),
    );
    expect(sums.parseOrThrow("sum 1 + 2 \nsum 3\n").map(({ of }) => of)).toEqual([[1, 2], [3]]);
    expect(
      faults(sums.parse("sum 1\n+ 2\nsum 1 +\nsum 2")).map((fault) => fault.slice(0, 3)),
    ).toEqual(["2:1", "3:7"]);
  });

  test("an error in a parser of the user's own is as it is without script", () => {
    const small = lexeme(integer.filter((n) => n < 10, "too big"));
    const set = commands({
      r: { args: { range: arg.of(seq(lexeme(integer), lexeme("to"), small)) } },
    });
    expect(errorOf(on(script(set)).parse("r 1 to 20"))).toMatchObject({
      start: 7,
      message: "too big",
    });
    for (const line of ["r 1 to 20", "r 1 to x", "r 1 til 2", 'r "1 to 20"', "r 1 to 2 3", "r"]) {
      const { start, end, ...alone } = errorOf(set.parse(line));
      expect(on(script(set)).parse(`r 1 to 2\n${line}\nr 1 to 3`)).toMatchObject({
        errors: [
          {
            ...alone,
            ...(start === line.length && { found: '"\\n"' }),
            start: start + 9,
            end: end + 9,
            line: 2,
          },
        ],
        partial: [{ range: [1, "to", 2] }, { range: [1, "to", 3] }],
      });
    }
  });

  describe("keeps to the limits of the parse", () => {
    const nest = rule("nest", () => alt("0", between("[", nest, "]")));
    const set = commands({ c: { args: { x: arg.of(nest) } } });
    const levels = (count: number) => `${"[".repeat(count)}0${"]".repeat(count)}`;

    test.each<[string, Parser<unknown>, (text: string) => string]>([
      ["in a set", script(set), (text) => `c 0\nc ${text}`],
      ["in a quoted argument", set, (text) => `c "${text}"`],
      ["in a quoted argument of a script", script(set), (text) => `c '${text}'\n`],
      ["in any other parser", script(nest), (text) => `0\n${text}`],
    ])("%s", (_, parser, wrap) => {
      const kindOf = (count: number, maxDepth?: number) => {
        const result = on(parser).parse(wrap(levels(count)), { maxDepth });
        return result.ok ? "ok" : result.errors[0].kind;
      };
      expect([kindOf(15, 20), kindOf(100, 20)]).toEqual(["ok", "limit"]);
      expect([kindOf(1050), kindOf(1050, 2000), kindOf(1e5, Infinity)]).toEqual([
        "limit",
        "ok",
        "limit",
      ]);
    });
  });

  test("reads no further than the line of each argument", () => {
    let calls = 0;
    const words = many(lexeme(regex(/\w+/).filter(() => ++calls > 0)), { min: 1 });
    const lines = on(script(commands({ say: { args: { words: arg.of(words) } } })));
    expect(lines.parseOrThrow("say a b\n".repeat(500))).toHaveLength(500);
    expect(calls).toBe(1000);
  });

  test("spans count from the start of a script of commands, and of each line otherwise", () => {
    const number = spanned(integer);
    const set = commands({ n: { args: { n: arg.of(number) } } });
    expect(on(script(set)).parseOrThrow("n 1\nn 2")[1].n.start).toBe(6);
    expect(on(script(preceded(/^n /, number))).parseOrThrow("n 1\nn 2")[1].start).toBe(2);
  });

  test("gives any other parser one line at a time", () => {
    const kinds = on(script(navigation.map(({ kind }) => kind)));
    expect(kinds.parseOrThrow("next\n# no\ngoto 1")).toEqual(["next", "goto"]);
    expect(faults(kinds.parse("goto\n1\nnext\n prev x"))).toEqual([
      "1:5 missing argument n: expected an integer from 0 up",
      '2:1 unknown command "1"',
      '4:7 unexpected argument "x"',
    ]);
  });
});

describe.each(engines)("%s", (_, on) => {
  test.each([Object.freeze, deepFreeze])("a frozen set makes a script (%#)", (freeze) => {
    expect(on(script(freeze(on(navigation)))).parseOrThrow("next")).toEqual([{ kind: "next" }]);
  });
});
