import {
  alt,
  anyOrder,
  infixLeft,
  infixNone,
  infixRight,
  integer,
  many,
  operators,
  optional,
  postfix,
  prefix,
  quoted,
  rule,
  seq,
} from "@pairsec/core";
import { toEbnf, toRailroad } from "@pairsec/inspect";
import { expect, test } from "vitest";
import { brackets, language, lineComment, node } from "../src/index.ts";

const { name, parser } = language({ word: /[a-z]+/, comments: [lineComment("#")] });
const linesOf = (grammar) =>
  toEbnf(parser(grammar))
    .split("\n")
    .map((line) => line.replace(/ +/g, " "));

test("there is no space or comment, and each node and rule is a production", () => {
  const path = rule("path", () => alt(name, node("Member", { path }, ".", { name })));
  const use = alt(
    node("Use", "use", { path }),
    node("Use", "use", "*"),
    node("Text", { text: quoted({ doubled: true }) }),
  );
  expect(linesOf(many(use))).toEqual([
    "start ::= (Use | Text)*",
    'Use ::= "use" path | "use" "*"',
    "Text ::= string",
    "path ::= name | Member",
    `string ::= '"' ([^"] | '""')* '"'`,
    "name ::= [a-z]+",
    'Member ::= path "." name',
  ]);
  expect(toRailroad(parser(use))).not.toContain("comment</");
});

test("each level of precedence is a production", () => {
  const test = rule("test", () =>
    operators(alt(integer, brackets("(", test, ")")), [
      postfix("!", "Fact"),
      infixRight("^", "Power"),
      prefix("-", "Sign"),
      [infixLeft("+", "Binary"), infixLeft("-", "Binary")],
      infixNone("<", "Binary"),
    ]),
  );
  expect(linesOf(test).slice(0, 5)).toEqual([
    'test ::= test_2 ("<" test_2)?',
    'test_2 ::= Sign (("+" | "-") Sign)*',
    'Sign ::= "-"* Power',
    'Power ::= Fact ("^" Sign)?',
    'Fact ::= test_operand "!"*',
  ]);
});

test("parts in any order are listed once", () => {
  expect(linesOf(seq("f", anyOrder({ a: "a", b: optional("b") }, { separator: "," })))).toEqual([
    'start ::= "f" ("a" "b"?) /* in any order, with "," between */',
  ]);
});
