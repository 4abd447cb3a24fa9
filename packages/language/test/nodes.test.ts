import { compile } from "@pairsec/compiler";
import {
  alt,
  chain,
  GrammarError,
  integer,
  lexeme,
  many,
  not,
  optional,
  peek,
  rule,
  sepBy,
  seq,
  spaces,
  spanned,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { describe, expect, test } from "vitest";
import { brackets, language, lineComment, node } from "../src/index.ts";

const tiny = language({ comments: [lineComment("#")] });
const spanOf = ({ start, end }) => [start, end];

describe.each(engines)("%s", (_, on) => {
  const read = (grammar, text: string) => on(tiny.parser(grammar)).parseOrThrow(text);

  // Row 42 of the cases.
  test("a node ends with its last token", () => {
    const nodes = read(
      many(node("Let", "let", { name: tiny.name, _: ";" })),
      "let a; # about b\n\nlet b;",
    );
    expect(nodes.map(spanOf)).toEqual([
      [0, 6],
      [18, 24],
    ]);
    expect(Object.entries(nodes[0])).toEqual([
      ["kind", "Let"],
      ["name", "a"],
      ["start", 0],
      ["end", 6],
    ]);
  });

  test.each([
    ["an abandoned option", optional(seq("b", "?"))],
    ["a separator that is handed back", sepBy(optional("?"), seq("b", "?"))],
    ["a look-ahead", seq(peek("b"), not("?"))],
    ["an empty match", /x*/],
    [
      "a memoised rule that has matched further",
      seq(peek(rule("b", () => seq("b", "c"), { memo: true }))),
    ],
  ])("%s is no token", (_, tail) => {
    expect(spanOf(read(seq(node("A", "a", tail), "b", "c"), " a  b  c")[0])).toEqual([1, 2]);
  });

  test("a node with no token is empty, where it stands", () => {
    expect(spanOf(read(seq("a", node("None", many("x")), "b"), "a  b")[1])).toEqual([3, 3]);
  });

  test("in a language, spanned and rejections end as nodes do; elsewhere they do not", () => {
    const refused = (token) => seq(token("a"), token("b")).filter(() => false, "no");
    expect(spanOf(read(spanned(seq("a", "b")), "a b # c"))).toEqual([0, 3]);
    expect(spanOf(errorOf(on(tiny.parser(refused((text) => text))).parse("a b # c")))).toEqual([
      0, 3,
    ]);
    expect(spanOf(on(node("N", { span: spanned(lexeme("a")) })).parseOrThrow("a ").span)).toEqual([
      0, 2,
    ]);
    expect(spanOf(errorOf(on(node("N", refused(lexeme))).parse("a b ")))).toEqual([0, 4]);
  });

  test("outside a language it leaves out what lexeme and spaces skip", () => {
    const word = lexeme("a");
    const memoised = rule("word", () => word, { memo: true });
    for (const part of [word, compile(word), chain("", () => word), seq(peek(memoised), memoised)])
      expect(spanOf(on(node("N", spaces, part)).parseOrThrow("  a  "))).toEqual([2, 3]);
    const sum = rule("sum", () => alt(seq(spaces, word), node("Sum", { left: sum }, lexeme("+"))));
    expect(spanOf(on(sum).parseOrThrow(" a + + "))).toEqual([1, 6]);
  });

  describe("brackets", () => {
    const group = brackets("(", integer, ")");

    test("do not give their opener back to an option or a loop", () => {
      for (const attempt of [
        optional(group),
        many(group),
        alt(group, ""),
        optional(seq("", group, "!")),
      ])
        expect(errorOf(on(tiny.parser(seq(attempt, "(", "x"))).parse("( x")).expected).toEqual([
          "integer",
        ]);
    });

    test("let a later branch be kept only if it reads the opener", () => {
      const tuple = brackets("(", sepBy(integer, ","), ")");
      expect(read(alt(group, "", tuple), "(1, 2)")).toEqual([1, 2]);
      expect(read(seq(alt(seq("f", group), "f", seq("f", "(")), "x"), "f ( x")).toEqual([
        ["f", "("],
        "x",
      ]);
    });

    test("hold nothing once they are closed, or inside a look-ahead", () => {
      expect(read(seq(optional(seq(group, "!")), group), "(1)")).toEqual([undefined, 1]);
      expect(read(seq(not(group), "(", "x"), "(x")).toEqual([undefined, "(", "x"]);
    });
  });
});

test.each([[{ a: "x" }, { a: "y" }], [{ kind: "x" }], [{ start: "x" }], [{ end: "x" }], [["x"]]])(
  "the parts %j are a mistake",
  (...parts) => {
    expect(() => node("N", ...parts)).toThrow(GrammarError);
  },
);
