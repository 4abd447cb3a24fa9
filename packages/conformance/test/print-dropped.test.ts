import {
  alt,
  anyChar,
  between,
  chain,
  eof,
  fail,
  float,
  infixLeft,
  integer,
  keyword,
  lexeme,
  literal,
  many,
  newline,
  not,
  oneOf,
  operators,
  optional,
  type Parser,
  peek,
  preceded,
  primitive,
  quoted,
  regex,
  rule,
  satisfy,
  sepBy,
  seq,
  spaces,
  succeed,
  take,
  takeWhile,
  terminated,
} from "@pairsec/core";
import { printed, refusal, unverified } from "@pairsec/testing";
import { expect, test } from "vitest";

const dropped = (part: Parser<unknown> | RegExp) => preceded(part, succeed(1));

const nested: Parser<unknown> = rule("nested", () => alt(between("(", other, ")"), "four"));
const other: Parser<unknown> = rule("other", () => alt(between("[", nested, "]"), "x"));
const endless = (level: number): Parser<unknown> =>
  rule("level", () => alt(seq("(", endless(level + 1), endless(level + 1)), "."));

test.each<[Parser<unknown> | RegExp, string]>([
  [spaces, ""],
  [takeWhile(/\s/, { min: 1 }), " "],
  [takeWhile((char) => char === "😀", { min: 7 }), "😀".repeat(7)],
  [satisfy(/\p{Script=Greek}/u), "Ͱ"],
  [newline, "\n"],
  [oneOf(["abc", "de", "fg"]), "de"],
  [optional(";"), ""],
  [sepBy("a", ",", { min: 3 }), "a,a,a"],
  [integer, "0"],
  [float, "0"],
  [quoted(), '""'],
  [/\s+/, " "],
  [/\r?\n|\r/, "\n"],
  [/[ \t]*,[ \t]*/, ","],
  [/(?:abc|d){2}x*?/, "dd"],
  [/[A-Z]x/i, "Ax"],
  [/(['"])a\1/, '"a"'],
  [/(?!0)\d/, "1"],
  [/(?=\w{2})\w+/, "00"],
  [/\u{1F600}\./u, "😀."],
  [/😀/, "😀"],
  [/[^\0-\uffff]/u, "\u{10000}"],
  [integer.filter((n) => n > 5), "6"],
  [oneOf(["a", "bb"]).filter((text) => text !== "a"), "bb"],
  [seq(not("0"), anyChar), "1"],
  [alt(fail("no"), "yes"), "yes"],
  [integer.map(String), "0"],
  [
    chain(
      terminated(
        integer.filter((n) => n > 1),
        ":",
      ),
      take,
    ),
    "2:00",
  ],
  [operators(integer, [infixLeft("+", (a, _, b) => a + b)]), "0"],
  [seq(other, nested), "x(x)"],
  [endless(0), "."],
  [seq(literal("a", { ignoreCase: true }).printAs("A"), spaces.printAs(" ")), "A "],
  [primitive({ name: "p", parse: (_, at) => ({ value: 0, end: at + 1 }) }).printAs("p"), "p"],
])("dropped part %# prints as its shortest spelling", (part, text) => {
  expect(printed(dropped(part), 1)).toBe(text);
  expect(printed(dropped(part), 1, unverified)).toBe(text);
});

test("a shared part is searched once", () => {
  let part: Parser<unknown> = literal("a");
  for (let level = 0; level < 16; level++) part = alt(part, seq("b", part, part));
  expect(printed(dropped(part), 1)).toBe("a");
});

test("a part that looks around is spelt without its surroundings", () => {
  expect(printed(seq(terminated("a", peek("b")), preceded(/\B/, "b")), ["a", "b"])).toBe("ab");
});

test("the end of input stands for a terminator only at the end", () => {
  const lines = many(terminated(regex(/[a-z]+/), alt(newline, eof)));
  expect(printed(lines, ["a"])).toBe("a");
  expect(printed(lines, ["a", "b"], unverified)).toBe("a\nb\n");
});

test("a part with no spelling to be found asks for printAs", () => {
  const code = integer.filter((n) => n === 123456);
  expect(refusal(dropped(code), 1).message).toMatch(/no spelling for integer.*printAs/);
  expect(printed(dropped(code.printAs("123456")), 1)).toBe("123456");
});

test("a wrong printAs is refused even without a read-back", () => {
  expect(refusal(dropped(spaces.printAs("x")), 1, unverified).message).toMatch(/not read back/);
});

test("parts that run together ask for a space, where one could stand", () => {
  const hint = /ran together, give the space a printAs/;
  expect(refusal(many(lexeme(integer)), [1, 2]).message).toMatch(hint);
  expect(refusal(preceded(lexeme(keyword("let")), /\w+/), "x").message).toMatch(hint);
  expect(refusal(many(integer), [1, 2]).message).not.toMatch(hint);
});
