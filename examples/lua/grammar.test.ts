import { engines, errorOf, printed, writtenAhead } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { lua } from "./grammar.ts";

describe.each(engines)("%s", (_, on) => {
  const parser = on(lua);

  // Row 43 of the cases.
  test("a message names the keyword that is wanted, and operators by one word", () => {
    const { message, expected } = errorOf(parser.parse("if x = 1 then end"));
    expect(message).toBe('expected "then" or operator, found "="');
    expect(expected).toEqual(expect.arrayContaining(['"=="', '"and"', '"."', '"("']));
  });

  // Row 44.
  test.each([
    ['print("hello)', 'unclosed string: expected "\\"" or "\\\\", found end of input', 6, 7],
    ["x = [==[ a ]]", 'unclosed string: expected "]==]", found end of input', 4, 8],
    ["--[[ a", 'unclosed comment: expected "]]", found end of input', 0, 4],
  ])("%s is unclosed", (text, message, start, end) => {
    expect(errorOf(parser.parse(text))).toMatchObject({ message, related: [{ start, end }] });
  });

  // Row 45. Without the guard, none of these would ever end.
  test.each(["x = f(function() ", "f(function() "])(
    "an error inside 200 of `%s` is found",
    (opener) => {
      const [openers, closers] = [opener.repeat(200), " end)".repeat(200)];
      expect(errorOf(parser.parse(`${openers}?${closers}`))).toMatchObject({
        kind: "syntax",
        start: openers.length,
      });
      expect(parser.parse(openers + closers).ok).toBe(true);
    },
  );

  test("it reads what luaparse does not, and refuses what luaparse lets by", () => {
    expect(parser.parse("x = 0x.8").ok).toBe(true);
    expect(["f(,a)", "return ,a"].map((text) => parser.parse(text).ok)).toEqual([false, false]);
  });
});

test("its generated code is at most 100 kB", () => {
  expect(writtenAhead(lua).link.toString().length).toBeLessThanOrEqual(100_000);
});

test("the brackets that cut a call down to one value are printed, and no others", () => {
  const tree = lua.parseOrThrow("return (f()), (...), g(), (a), ((a + b) * (c))");
  expect(printed(lua, tree)).toBe("return (f()), (...), g(), a, (a + b) * c");
});
