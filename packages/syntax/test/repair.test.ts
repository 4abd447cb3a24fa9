import {
  alt,
  integer,
  lexeme,
  many,
  regex,
  reject,
  report,
  rule,
  sepBy,
  seq,
  spanned,
} from "@pairsec/core";
import { engines, errorOf, fixed, seeded } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { parseTree, repair } from "../src/index.ts";
import { list, program, settings } from "./grammars.ts";

describe.each(engines)("%s", (_, on) => {
  const [lists, programs, blocks] = [list, program, settings].map(on);

  test("valid text has its value, and no errors", () => {
    expect(repair(lists, "[1, [2]]")).toStrictEqual({ value: [1, [2]], errors: [] });
  });

  test.each([
    [lists, "[1 2]", "[1, 2]"],
    [lists, "[1,,2]", "[1,2]"],
    [lists, "[1, 2,]", "[1, 2]"],
    [lists, "[1 ? 2]", "[1 , 2]"],
    [lists, "[[1, [2 ", "[[1, [2]]] "],
    [lists, '["a, 1]', '["a, 1"]'],
    [lists, '[["a', '[["a"]]'],
    [lists, '["a\\qb"]', '["a\\\\qb"]'],
    [lists, "[word]", '["word"]'],
    [lists, "", "[]"],
    [programs, "while a b = 1 end", "while a do b = 1 end"],
    [programs, "whiel a do end", "while a do end"],
    [programs, "a.b[1, 2, 3, 4] do end", "while a.b[1, 2, 3, 4] do end"],
    [programs, "a = (1\nb = 2", "a = (1)\nb = 2"],
    [programs, "while a do b = (1 -- c", "while a do b = (1)end -- c"],
    [programs, "(* a\nb = 1", "(* a*)\nb = 1"],
    [programs, "a = 1 ? ? ?\nb = 2 c = 3 d = 4", "a = 1 b = 2 c = 3 d = 4"],
    [blocks, "a:\n  b: 1\n c: 2\n", "a:\n  b: 1\n  c: 2\n"],
    [blocks, "a:\nb: 1\n", "a:0\nb: 1\n"],
    [blocks, "a:\n  b: 1 c: 2\n", "a:\n  b: 1\n  c: 2\n"],
    [blocks, "a\n  b: 1\n", "a:\n  b: 1\n"],
  ])("one mistake gives the error of parse, and a fix: %#", (parser, text, wanted) => {
    const { errors, value } = repair(parser, text);
    expect(errors).toEqual([{ ...errorOf(parser.parse(text)), fix: expect.any(Array) }]);
    expect(fixed(text, errors)).toBe(wanted);
    expect(value).toBeDefined();
  });

  test("each later error is the one that parse gives once those before it are fixed, in the original's lines", () => {
    const text = "a 1\nb = 2 c = 3\nd = (4\ne = 5 f = 6\ng = * 7";
    const { errors } = repair(programs, text);
    expect(errors.map(({ line, column }) => [line, column])).toEqual([
      [1, 3],
      [4, 1],
      [5, 5],
    ]);
    expect(errors[1].related).toMatchObject([{ start: text.indexOf("(") }]);
    for (const [index, { message }] of errors.entries())
      expect(errorOf(program.parse(fixed(text, errors.slice(0, index)))).message).toBe(message);
  });

  test("the value has the offsets of the original", () => {
    const text = "a 1 + 2 b = ? c + d";
    const [first, second] = repair(programs, text).value;
    const cut = ({ start, end }) => text.slice(start, end);
    expect([first, first.value, second, second.value.right].map(cut)).toEqual([
      "a 1 + 2",
      "1 + 2",
      "b = ? c + d",
      "d",
    ]);
    const numbers = on(sepBy(spanned(integer), ","));
    expect(repair(numbers, "1,,,2").value.at(-1)).toEqual({ value: 2, start: 4, end: 5 });
  });

  test("mistakes that are close together lose nothing between them", () => {
    expect(repair(lists, "[1 2, 3 4 5 6,,?7]")).toMatchObject({
      value: expect.arrayContaining([1, 2, 3, 4, 6, 7]),
    });
  });

  test("a mistake just before a text breaks off is mended by itself", () => {
    expect(repair(lists, "[7,?8")).toMatchObject({
      value: [7, 8],
      errors: [{ start: 3 }, { start: 5 }],
    });
  });

  test("a rejection is an error too", () => {
    const small = on(many(lexeme(integer.filter((number) => number < 10, "too large"))));
    expect(repair(small, "1 20 3")).toMatchObject({
      value: [1, 3],
      errors: [{ message: "too large", start: 2, end: 4 }],
    });
  });

  test("where a filter refuses every repair, there is no fix and no value", () => {
    const never = on(many(lexeme(integer)).tryMap(() => reject("never")));
    expect(repair(never, "1 2")).toStrictEqual({
      errors: [{ ...errorOf(never.parse("1 2")), fix: [] }],
    });
  });

  test("a fix that only the whole text refutes is taken back", () => {
    // The letter is in rounds that a trial leaves out, and without it the first branch would do.
    const parser = on(alt(seq(many(/\d/), "!"), seq(many(/\w/), "?")));
    const text = `${"1".repeat(100)}a${"1".repeat(100)}`;
    expect(repair(parser, text).errors).toMatchObject([{ fix: [{ start: 201, text: "?" }] }]);
  });

  test("a callback that throws at a token that was made up does not end the search", () => {
    const known = regex(/[a-z]/).filter((name) => {
      if (name === "x") throw new Error("no such name");
      return true;
    });
    expect(repair(on(seq("(", alt(known, integer), ")")), "()").value).toEqual([
      "(",
      expect.anything(),
      ")",
    ]);
  });

  test("past maxErrors there is no value", () => {
    const text = `[${"1 2, 3, 4, 5, 6, 7, ".repeat(3)}0]`;
    expect(repair(lists, text, { maxErrors: 2 })).toStrictEqual({
      errors: repair(lists, text).errors.slice(0, 2),
    });
    expect(repair(lists, text, { maxErrors: 3 }).value).toHaveLength(22);
  });

  test("a closer that is missing in a long text is not mended by opening more", () => {
    const row = '["a", [1, 2]], ';
    const text = `[${row.repeat(50)}["a", [1, 2], ${row.repeat(500)}0]`;
    expect(repair(lists, text).errors).toHaveLength(1);
  });

  test("a list that is written with left recursion", () => {
    const items = rule("items", () =>
      alt(lexeme(integer), seq(items, lexeme(","), lexeme(integer)).as(0)),
    );
    const text = `${"1, ".repeat(300)}2 3${", 4".repeat(300)}`;
    expect(repair(on(items), text).errors).toMatchObject([
      { fix: [{ start: 901, end: 901, text: "," }] },
    ]);
  });

  test("hopeless text has at most maxErrors errors", () => {
    const random = seeded(1);
    const noise = random
      .list(5000, 5000, () => String.fromCharCode(random.integer(32, 126)))
      .join("");
    for (const parser of [lists, programs, blocks]) {
      for (const text of [
        noise,
        "[".repeat(100_000),
        `a=${"(".repeat(100_000)}`,
        `?${" ".repeat(5000)}?`,
      ]) {
        const { errors, value } = repair(parser, text, { maxErrors: 5 });
        expect(errors.length).toBeGreaterThan(0);
        expect(errors.length).toBeLessThanOrEqual(5);
        expect(parser.parse(fixed(text, errors)).ok).toBe(value !== undefined);
      }
    }
  });
});

test("report shows a fix as a hint, and says where if that is not at the error", () => {
  const hints = (parser, text) =>
    report(text, repair(parser, text).errors)
      .match(/(?<== ).*$/gm)
      .filter((line) => /^(insert|delete|replace)/.test(line));
  expect(hints(list, "[1 2]")).toEqual(['insert ","']);
  expect(hints(list, "[1,,2]")).toEqual(['delete ","']);
  expect(hints(list, "[1 \x1b 2]")).toEqual([expect.stringMatching(/^replace "\\\w+" with ","$/)]);
  expect(hints(program, "a = (1\nb = 2")).toEqual(['insert ")" at 1:7']);
  expect(hints(settings, "a:\n  b: 1\n c: 2")).toEqual(['insert " "']);
  const error = errorOf(list.parse("?"));
  expect(report("?", [{ ...error, fix: "a program's own" }])).toBe(report("?", [error]));
});

describe.each(engines)("a rejection that no fix cures, %s", (_, on) => {
  const entry = spanned(lexeme(seq(/[a-z]/, "=", integer, ";")));
  const entries = on(
    many(entry).tryMap((all) => {
      const twice = all.find(
        ({ value }, at) => all.findIndex((one) => one.value[0] === value[0]) < at,
      );
      return twice ? reject("set twice", twice) : all;
    }),
  );

  test("is reported once, and not with the fixes of the errors after it", () => {
    const text = "a=1; a=2; b1; c1;";
    expect(repair(entries, text)).toMatchObject({
      errors: [{ start: 5, message: "set twice", fix: [] }],
    });
    const tree = parseTree(entries, "a=1; d=2; b1; c1;");
    expect(tree.errors.map(({ start }) => start)).toEqual([11, 15]);
    expect(tree.edit([{ start: 5, end: 6, text: "a" }]).errors).toEqual(
      repair(entries, text).errors,
    );
  });
});
