import { engines } from "@pairsec/testing";
import { integer, lexeme, type Result, sepBy } from "pairsec";
import { arg, commands, navigation, script } from "pairsec/commands";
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
      '2:1 expected "!", found "5"',
      "4:5 unclosed quote",
      '5:1 expected "!", found "b"',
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
