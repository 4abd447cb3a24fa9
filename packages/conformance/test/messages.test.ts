import {
  alt,
  between,
  infixLeft,
  integer,
  lexeme,
  many,
  oneOf,
  operators,
  optional,
  postfix,
  prefix,
  quoted,
  recover,
  reparse,
  report,
  rule,
  sepBy,
  seq,
  spaces,
  terminated,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";

describe.each(engines)("%s", (_, on) => {
  const error = (parser, text: string) => errorOf(on(parser).parse(text));
  const list = rule("list", () =>
    between(lexeme("["), sepBy(alt(integer, quoted(), list), lexeme(",")), "]"),
  );

  test("a message names first what is required, so that no long list hides it", () => {
    const letters = oneOf([..."abcdefghijklmnop"]);
    expect(error(seq(optional("a"), "b"), "?").message).toBe('expected "b" or "a", found "?"');
    expect(error(seq(many(letters), "z"), "ab?").message).toMatch(
      /^expected "z", "a", .* or 5 more,/,
    );
  });

  test("where a list is cut short, labels stay", () => {
    expect(error(alt(oneOf([..."abcdefghijklmnop"]), integer), "?").message).toMatch(
      /^expected integer, "a", /,
    );
  });

  test("infix and postfix operators are one word, and prefixes are not", () => {
    const sum = operators(integer, [
      postfix("!", "F"),
      prefix("~", "N"),
      infixLeft(oneOf(["*", "+"]), "B"),
    ]);
    expect(error(seq(sum, ";"), "1?")).toMatchObject({
      message: 'expected ";" or operator, found "?"',
      expected: ['"!"', '"*"', '"+"', '";"'],
    });
    expect(error(sum, "1*?").message).toBe('expected "~" or integer, found "?"');
  });

  test.each([
    ["[  1,2", 0],
    ["[1,", 0],
    ["[1,[2,[3]", 3],
    ["[1,[2;", 3],
    ["[1\n]", 0],
    ['[1,"a]', 3],
    ['[1,"a\n"]', 3],
  ])("%j points at the opener at %i", (text, start) => {
    const opener = JSON.stringify(text[start]);
    const message = text.endsWith(";") ? `${opener} is opened here` : `unclosed ${opener}`;
    expect(error(list, text).related).toEqual([{ start, end: start + 1, message }]);
  });

  test.each(["[1,x", "[1 2]", '["\\q"', "[1]]", "x"])("%j leaves nothing open", (text) => {
    expect(error(list, text)).not.toHaveProperty("related");
  });

  test("an opener is not blamed for another branch's error", () => {
    const either = alt(seq(between("(", "ab", ")"), "!"), between("(", "a", ")"));
    expect(error(either, "(ab)")).not.toHaveProperty("related");
  });

  test("space is no opener", () => {
    expect(error(between(spaces, integer, ";"), " 1")).not.toHaveProperty("related");
  });

  test("an opener is found in a text that is read again, and after a recovery", () => {
    expect(error(seq("x", reparse(/.*/, list)), "x[1").related).toMatchObject([
      { start: 1, end: 2 },
    ]);
    const item = recover(integer, { until: oneOf([",", ")"]), fallback: () => 0 });
    expect(on(between("(", sepBy(item, ","), ")")).parse("(x,1,")).toMatchObject({
      errors: [{ start: 1 }, { start: 5, related: [{ start: 0 }] }],
    });
  });

  test("report shows each related place, counting lines from the error's", () => {
    const text = "[1,\n [2,\n3";
    const moved = { ...error(list, text), line: 13 };
    expect(report(text, [moved], { file: "f" }).split("\n").slice(3)).toEqual([
      'f:12:2: note: unclosed "["',
      "12 |  [2,",
      "   |  ^",
    ]);
  });

  test("a filter does not hide a deeper error", () => {
    const pairs = many(terminated(seq("(", integer), ")")).filter(
      ({ length }) => length > 1,
      "too few",
    );
    expect(error(pairs, "(1)(x)")).toMatchObject({ start: 4, expected: ["integer"] });
    expect(error(pairs, "(1)x").message).toBe("too few");
  });
});
