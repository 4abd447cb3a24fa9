import { deepFreeze, readEbnf, seeded } from "@pairsec/testing";
import { expect, test } from "vitest";

test("a seed decides the numbers, and they fill their range", () => {
  const draw = (seed) => {
    const random = seeded(seed);
    return random.list(50, 50, () => random.integer(3, 5));
  };
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1)).not.toEqual(draw(2));
  expect(new Set(draw(1))).toEqual(new Set([3, 4, 5]));
});

test("the reader of EBNF finds the symbols that are not defined", () => {
  expect(readEbnf('a ::= "x" b | (c [0-9])*\nb ::= #x20')).toEqual({
    symbols: ["a", "b"],
    undefinedSymbols: ["c"],
  });
});

test.each(['a ::= ("x"', 'a ::= "x"\na ::= "y"'])("the reader of EBNF refuses %j", (text) => {
  expect(() => readEbnf(text)).toThrow();
});

test("a deep freeze reaches all of a cyclic value", () => {
  const value = { list: [] };
  value.list.push(value);
  expect(Object.isFrozen(deepFreeze(value).list)).toBe(true);
});
