import { arg, commands } from "@pairsec/commands";
import { GrammarError } from "@pairsec/core";
import { expect, test } from "vitest";

const [int, maybe] = [arg.int(), arg.int({ optional: true })];
const one = (spec: unknown) => () => commands({ c: spec as never });

test.each([
  ['"C" is taken by "c"', () => commands({ c: {}, C: {} })],
  ['"a b" is taken by "a b"', () => commands({ "a b": {}, "a  b": {} })],
  ['"n" is taken by "next"', () => commands({ next: { aliases: ["n"] }, new: { aliases: ["n"] } })],
  ['"b" is taken by "a"', () => commands({ a: { aliases: ["b"] }, b: {} }, { only: () => false })],
  ["may not be empty", () => commands({ " ": {} })],
  ["a flag or a quotation", () => commands({ "c --all": {} })],
  ["the required b comes after the optional a", one({ args: { a: maybe, b: int } })],
  [
    "the required b comes after the optional a",
    one({ args: { a: arg.int({ default: 0 }), b: int } }),
  ],
  ["b comes after the rest a", one({ args: { a: arg.rest(), b: maybe } })],
  ["b comes after the list a", one({ args: { a: arg.list(int), b: maybe } })],
  ['"kind" holds the name', one({ args: { kind: int } })],
  ['"kind" holds the name', one({ flags: { kind: int } })],
  ['"__proto__" cannot name', one({ args: { ["__proto__"]: int } })],
  ['"1" cannot name', one({ args: { a: int, 1: int } })],
  ["both an argument and a flag", one({ args: { a: int }, flags: { a: int } })],
  ["two flags are called --a", one({ flags: { a: int, A: int } })],
  [
    "two flags are called -x",
    one({ flags: { a: arg.switch({ short: "x" }), b: arg.switch({ short: "x" }) } }),
  ],
  ["must be one letter", one({ flags: { a: arg.switch({ short: "1" }) } })],
  ["cannot name a flag", one({ flags: { "--a": int } })],
  ["cannot be a rest", one({ flags: { a: arg.rest() } })],
  ["only a flag can be a switch", one({ args: { a: arg.switch() } })],
  ["only a flag can be a count", one({ args: { a: arg.count() } })],
  ["only an argument can be skipped", one({ flags: { a: arg.int({ skip: true }) } })],
  ["cannot be skipped", () => arg.list(arg.int({ skip: true }))],
  [
    "the required c comes after the optional a",
    one({ args: { a: maybe, b: arg.int({ optional: true, skip: true }), c: int } }),
  ],
  ["needs at least one", one([])],
  ["with an object", one([[{}]])],
  ["only a flag can have a short name", one({ args: { a: arg.int({ short: "a" }) } })],
  ['declare "a" with arg', one({ args: { a: arg.int } })],
  ['"alias" means nothing', one({ alias: ["d"] })],
  ["must be an array", one({ aliases: "d" })],
  ["with an object", one(undefined)],
  ["make min at most max", () => arg.int({ min: 2, max: 1 })],
  ["at least one string", () => arg.choice([])],
  ["one required word", () => arg.list(arg.rest())],
  ["one required word", () => arg.list(maybe)],
  ["to arg.list itself", () => arg.list(arg.int({ short: "n" }))],
  ["to arg.list itself", () => arg.list(arg.int({ help: "A number" }))],
  ["whole number", () => arg.list(int, { min: -1 })],
  ["takes a parser", () => arg.of(undefined as never)],
])("a mistaken declaration says: %s", (message, declare) => {
  expect(declare).toThrow(GrammarError);
  expect(declare).toThrow(message);
});
