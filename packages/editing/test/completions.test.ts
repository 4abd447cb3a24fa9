import { arg, commands, script } from "@pairsec/commands";
import {
  alt,
  chain,
  complete,
  lexeme,
  many,
  oneOf,
  regex,
  rule,
  seq,
  terminated,
} from "@pairsec/core";
import { engines, seeded } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { Builder, choicesAt, serviceOf } from "../src/index.ts";
import { counter, program, steps } from "./grammars.ts";

const fail = (error) => {
  throw error;
};

function asker(parser, text, options?, log = fail) {
  const service = serviceOf("test", parser, options);
  const reading = service.read(text);
  const root = new Builder(service.workshop, reading).finish();
  return (cursor, isAsked = true) =>
    choicesAt({ reading, cursor, isAsked, root: () => root }, service.options, log);
}

/** The cursor is at the `|`. */
const choices = (parser, marked, options?, log?) =>
  asker(parser, marked.replace("|", ""), options, log)(marked.indexOf("|"));
const texts = (...args: Parameters<typeof choices>) =>
  choices(...args)
    .map(({ text }) => text)
    .join(" ");

const loops = (count) =>
  Array.from(
    { length: count },
    (_, n) => `while a${n} <= ${n} do -- c\n  let b = [a${n}, "s"] + 1\nend\n`,
  ).join("");
const bot = script(
  commands({
    go: { args: { to: arg.choice(["north", "south"]) }, flags: { fast: arg.switch() } },
    "user add": {},
  }),
);

describe.each(engines)("%s", (_, prepare) => {
  const parser = prepare(program);

  test.each([
    ["let length = 1 le|", "let"],
    ["let length = 1 let x = le|", "length"],
    ["let Length = 1 let x = le|", "Length"],
    ["let a = 1 while a |", "do + < <="],
    ["let a = 1 while a <|", '<= a " ['],
    ["let a = 1 while a do | end", "end let while"],
    ["let alpha = 1 let b = al|ps", "alpha"],
    ["let a = 1 let b = a|", ""],
    ["let alpha = 1 -- al|", ""],
    ['let alpha = "al|"', ""],
  ])("%s offers %j", (marked, expected) => {
    expect(texts(parser, marked)).toBe(expected);
  });

  test("a choice replaces all of the word at the cursor", () => {
    expect(choices(parser, "wh|ole")).toMatchObject([
      { text: "while", start: 0, end: 5, source: "keyword" },
    ]);
  });

  test.each([
    ["let = 1\nlet b [2,, 3]\nwh|", "while"],
    ["let alpha = = 1 + al|", "alpha"],
    ["let a = = 2\nwhile a |\nlet b = 1", "do + < <="],
    ['let a = "open\nwhile a d|', "do"],
    ["while a do\n  let b = [1\n  wh|\nend", "while"],
  ])("after the errors in %j it offers %j", (marked, expected) => {
    expect(texts(parser, marked)).toBe(expected);
  });

  test("past an error with no fix, it begins afresh", () => {
    const marked = "let = 1\nlet = 2\nlet = 3\nwhile a do\n  let b = 1 en|";
    expect(texts(parser, marked, { maxErrors: 1 })).toBe("end");
  });

  test("in the middle of a long text it reads only what is near", () => {
    const half = loops(3000);
    const ask = asker(parser, `let = 1 ${half}while a do wh\nend ${half}`);
    counter.names = 0;
    expect(ask(half.length + 21).map(({ text }) => text)).toEqual(["while"]);
    expect(counter.names).toBeLessThan(100);
  });

  test.each([
    ["a language", program, loops(60)],
    ["blocks", steps, "when a\n  b\n  when c\n    d\n  otherwise\n    e\nf\n".repeat(60)],
    ["commands", bot, "go north --fast\n# c\nuser add\n".repeat(80)],
  ])("in %s, its literals are those of complete", (_, grammar, text) => {
    const [ask, random] = [asker(prepare(grammar), text), seeded(17)];
    for (const cursor of random.list(150, 150, () => random.integer(0, text.length))) {
      const isWanted = (one) =>
        one.text.trim() && (one.start < cursor || !/\w/.test(text[cursor - 1] ?? ""));
      const literals = (all) =>
        [...new Set(all.map((one) => `${one.text} ${one.start} ${one.end}`))].sort();
      expect(
        literals(ask(cursor).filter(({ source }) => source !== "name")),
        `at ${cursor}`,
      ).toEqual(literals(complete(grammar, text, cursor).filter(isWanted)));
    }
  });

  test("what a continuation offers may depend on all that came before", () => {
    const word = lexeme(regex(/[a-z]\w*/));
    const declared = chain(terminated(many(word), lexeme(";")), (names) => oneOf(names));
    const names = Array.from({ length: 500 }, (_, n) => `n${n}x`).join(" ");
    expect(texts(prepare(declared), `${names}; n25|`)).toBe(
      "n250x n251x n252x n253x n254x n255x n256x n257x n258x n259x n25x",
    );
  });

  test("a rule that is remembered offers the same", () => {
    const item = rule("item", () => lexeme(oneOf(["up", "upper"])), { memo: true });
    const moves = many(alt(seq(item, lexeme("!")), seq(item, lexeme(";"))));
    expect(texts(prepare(moves), `${"up; ".repeat(300)}u|`)).toBe("up upper");
  });

  test("no token is offered on a line whose indentation rules it out", () => {
    expect(texts(prepare(steps), "when a\n|")).toBe("");
    expect(texts(prepare(steps), "when a\n  b\n|")).toBe("otherwise when a b");
  });
});

test("unasked, it only finishes a word", () => {
  const ask = asker(program, "let a = a < ");
  expect([2, 11, 12].map((cursor) => ask(cursor, false).length)).toEqual([1, 0, 0]);
});

describe("suggest", () => {
  test("comes first; a string must begin as the word does", () => {
    const suggest = (tree, offset) => [
      "light",
      "dark",
      { text: tree.at(0).text, start: offset, label: "first" },
    ];
    expect(choices(program, "let a = 1 l|", { suggest })).toMatchObject([
      { text: "light", start: 10, end: 11 },
      { text: "let", start: 11, label: "first" },
    ]);
  });

  test.each([
    [() => fail(new Error("oops")), "oops"],
    [() => undefined, "suggest must return an array"],
    [() => [{ label: "a" }], "objects with a text"],
  ])("that goes wrong is logged, and the rest is offered", (suggest, message) => {
    const logged = [];
    expect(texts(program, "wh|", { suggest }, (error) => logged.push(error.message))).toBe("while");
    expect(logged).toEqual([expect.stringContaining(message)]);
  });
});
