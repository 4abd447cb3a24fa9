import {
  alt,
  between,
  chain,
  cut,
  eof,
  GrammarError,
  infixLeft,
  infixNone,
  infixRight,
  lexeme,
  many,
  not,
  operators,
  optional,
  ParseError,
  type Parser,
  peek,
  preceded,
  prefix,
  primitive,
  type Result,
  recognize,
  recover,
  regex,
  reject,
  report,
  rule,
  sepBy,
  seq,
  spaces,
  spanned,
  struct,
  terminated,
} from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { type Tokens, token } from "@pairsec/tokens";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lexers } from "./lexers.ts";

const mark = (text: string) => token("Mark", text);
const word = token("Word").map(({ text }) => text);
const number = token("Number").map(({ text }) => Number(text));
const sum: Parser<number, Tokens> = rule("sum", () =>
  operators(alt(number, between(mark("("), sum, mark(")"))), [
    infixRight(mark("^"), (a, _, b) => a ** b),
    prefix(mark("-"), (_, x) => -x),
    infixLeft(mark("*"), (a, _, b) => a * b),
    [infixLeft(mark("+"), (a, _, b) => a + b), infixLeft(mark("-"), (a, _, b) => a - b)],
    infixNone(mark("<"), (a, _, b) => Number(a < b)),
  ]),
);
const assignment = struct({ name: word, _: mark("="), value: sum });
const program = many(
  terminated(
    recover(assignment, {
      until: mark(";"),
      fallback: () => null,
      nested: [[mark("("), mark(")")]],
    }),
    mark(";"),
  ),
);
const startsOf = (result: Result<unknown>) =>
  result.ok ? [] : result.errors.map(({ start }) => start);

describe.each(engines)("%s", (_, on) => {
  describe.each(lexers)("%s", (_, lex) => {
    test("a token has its kind, its text and its offsets in the source", () => {
      expect(on(seq(token("Text"), token("Word"))).parse(lex(' "😀" # note\n é '))).toStrictEqual({
        ok: true,
        value: [
          { kind: "Text", text: '"😀"', start: 1, end: 5 },
          { kind: "Word", text: "é", start: 14, end: 15 },
        ],
        end: 16,
      });
    });

    test.each(["", "  ", "# only a comment"])("%j has no tokens", (source) => {
      expect(on(many(word)).parse(lex(source))).toEqual({
        ok: true,
        value: [],
        end: source.length,
      });
      expect(errorOf(on(word).parse(lex(source)))).toMatchObject({
        message: "expected Word, found end of input",
        start: source.length,
        end: source.length,
      });
    });

    test("an error covers the token, on its line of the source", () => {
      const input = lex('a =\r\n  (1 "two words")');
      const result = on(assignment).parse(input);
      expect(errorOf(result)).toMatchObject({
        start: 10,
        end: 21,
        line: 2,
        column: 6,
        context: ["sum"],
      });
      expect(report(input, [errorOf(result)], { file: "f" }).split("\n")).toEqual([
        'f:2:6: error: expected ")" or operator, found "\\"two words\\""',
        '2 |   (1 "two words")',
        "  |      ^^^^^^^^^^^",
      ]);
      expect(() => on(assignment).parseOrThrow(input)).toThrow(ParseError);
    });

    test("a near miss of a token's text is suggested, under a label too", () => {
      const verb = alt(token("Word", "print"), token("Word", "return")).label("statement");
      expect(errorOf(on(preceded(number, verb)).parse(lex("1  retrun")))).toMatchObject({
        expected: ["statement"],
        suggestions: ["return"],
      });
    });

    test("recognize gives the source, with what was skipped inside but not around", () => {
      const parser = on(seq(word, recognize(sum), recognize(optional(word)), mark(";")));
      expect(parser.parseOrThrow(lex("a  1 + # c\n 2  ;")).slice(1, 3)).toEqual([
        "1 + # c\n 2",
        "",
      ]);
      expect(on(recognize(number).map(Number)).parseOrThrow(lex("  12 "))).toBe(12);
      expect(on(recognize(eof)).parseOrThrow(lex(" "))).toBe("");
    });

    test("spanned gives offsets in the source", () => {
      const parser = on(
        seq(spanned(sum), spanned(optional(word)), spanned(mark(";")), spanned(eof)),
      );
      const spans = parser.parseOrThrow(lex(" 1 + 22  ; ")).map(({ start, end }) => [start, end]);
      expect(spans).toEqual([
        [1, 7],
        [9, 9],
        [9, 10],
        [11, 11],
      ]);
    });

    test("a rejection covers its tokens, or the span that it names", () => {
      const small = preceded(
        word,
        sum.filter((n) => n < 10, "too large"),
      );
      expect(errorOf(on(small).parse(lex("a  5 * 5 ")))).toMatchObject({
        message: "too large",
        start: 3,
        end: 8,
      });
      const last = many(token("Word")).tryMap((words) => reject("no", words.at(-1)));
      expect(errorOf(on(last).parse(lex("a bb  ccc ")))).toMatchObject({ start: 6, end: 9 });
    });

    test("parsePrefix begins and ends at offsets in the source", () => {
      const input = lex("10 + 1   20 x");
      expect(on(sum).parsePrefix(input)).toEqual({ ok: true, value: 11, end: 6 });
      expect(on(sum).parsePrefix(input, { start: 6 })).toEqual({ ok: true, value: 20, end: 11 });
      expect(errorOf(on(sum).parsePrefix(input, { start: 11 })).start).toBe(12);
      expect(errorOf(on(sum).parsePrefix(input, { start: 13 })).found).toBe("end of input");
    });

    test("operators", () => {
      const values = ["2 ^ 3 ^ 2", "-2^2", "2^-1", "(1 + 2) * 3 - 4 - 1"].map((source) =>
        on(sum).parseOrThrow(lex(source)),
      );
      expect(values).toEqual([512, -4, 0.5, 4]);
      expect(errorOf(on(sum).parse(lex("1 < 2  < 3")))).toMatchObject({
        message: expect.stringMatching(/^"<" is non-associative/),
        start: 7,
        end: 8,
      });
    });

    test("looking ahead, cutting, depending and memoising", () => {
      const name = preceded(not(token("Word", "end")), word);
      expect(on(terminated(many(name), word)).parseOrThrow(lex("a b end"))).toEqual(["a", "b"]);
      expect(errorOf(on(name).parse(lex(" end"))).expected).toEqual(['anything but "end"']);
      expect(on(seq(peek(word), word)).parseOrThrow(lex("a"))).toEqual(["a", "a"]);
      expect(on(alt(preceded(word, cut(number)), word)).parse(lex("a")).ok).toBe(false);
      const twice = chain(word, (text) => token("Word", text));
      expect(on(twice).parseOrThrow(lex("ab ab")).start).toBe(3);
      expect(errorOf(on(twice).parse(lex("ab ac"))).expected).toEqual(['"ab"']);
      const once = rule("once", () => sum, { memo: true });
      const ladder = preceded(word, alt(terminated(once, mark(";")), terminated(once, mark(","))));
      expect(on(ladder).parsePrefix(lex("0 a 1+2,"), { start: 1 })).toMatchObject({
        value: 3,
        end: 8,
      });
    });

    test("a primitive counts tokens", () => {
      const any = primitive({
        name: "any token",
        input: "tokens",
        parse: ({ tokens }, start, end) =>
          start < end ? { value: tokens[start].text, end: start + 1 } : undefined,
      });
      expect(on(many(any)).parseOrThrow(lex(" ab  12 ;"))).toEqual(["ab", "12", ";"]);
    });

    test("a choice of many tokens", () => {
      const texts = Array.from({ length: 40 }, (_, n) => String(n));
      const parser = on(many(alt(...texts.map((text) => token("Number", text).as(text)))));
      expect(parser.parseOrThrow(lex("39 0 17"))).toEqual(["39", "0", "17"]);
    });

    test("recover finds every error, and skips whole tokens and brackets", () => {
      const result = on(program).parse(lex('a = 1; b = ";" ; c = (1 ; 2); d = 4;'));
      expect(startsOf(result)).toEqual([11, 24]);
      expect(result).toMatchObject({ partial: [{ value: 1 }, null, null, { value: 4 }] });
    });

    test("deep input is a limit, and long input is not", () => {
      const error = errorOf(on(sum).parse(lex(" (".repeat(50)), { maxDepth: 10 }));
      expect(error).toMatchObject({ kind: "limit", start: 21 });
      expect(on(sum).parseOrThrow(lex(`${"1+".repeat(20_000)}0`))).toBe(20_000);
    });

    test.each([
      ["@ a = 1;", 0],
      ["a = @;", 4],
      ["a = 1 @ 2;", 6],
      ["a = 1; @", 7],
      ["@", 0],
    ])("the lexer's error in %j is the only one", (source, start) => {
      expect(startsOf(on(program).parse(lex(source)))).toEqual([start]);
    });

    test("a lexer's error keeps the value as partial, and follows an earlier syntax error", () => {
      expect(on(sum).parse(lex("1 + 2\n @"))).toMatchObject({
        ok: false,
        partial: 3,
        errors: [{ kind: "syntax", start: 7, end: 8, line: 2, column: 2, found: '"@"' }],
      });
      expect(startsOf(on(program).parse(lex("a = ; b = 1; @")))).toEqual([4, 13]);
    });

    test("a lexer's error does not hide a rejection or a limit at the next token", () => {
      const input = { ...lex("1   99"), errors: [{ start: 2, end: 3, message: "stray" }] };
      const small = number.filter((n) => n < 10, "too large");
      expect(startsOf(on(many(small)).parse(input))).toEqual([2, 4]);
      expect(startsOf(on(seq(number, sum)).parse(input, { maxDepth: 0 }))).toEqual([2, 4]);
    });

    test("parsePrefix reports only the lexer's errors in its own part", () => {
      expect(on(number).parsePrefix(lex("1 @"))).toEqual({ ok: true, value: 1, end: 1 });
      expect(startsOf(on(number).parsePrefix(lex("a b c @")))).toEqual([0]);
    });

    test("a lexer's message is short and safe to show", () => {
      const { message } = errorOf(on(sum).parse(lex(`1 \x1b${"x".repeat(5000)}`)));
      expect(message).toMatch(/^unexpected .*\\u001b.{0,50}$/);
    });

    test("tokens give the values and the error offsets that text does", () => {
      const list = (item: Parser<unknown, never>, ...marks: Parser<unknown, never>[]) => {
        const [open, comma, close] = marks;
        const tree: Parser<unknown, never> = rule("tree", () =>
          alt(
            item,
            between(
              open,
              sepBy(recover(tree, { until: alt(comma, close), fallback: () => null }), comma),
              close,
            ),
          ),
        );
        return tree;
      };
      const overTokens = on(list(number, ...[..."(,)"].map(mark))) as Parser<unknown, Tokens>;
      const overText = preceded(
        spaces,
        list(
          lexeme(regex(/\d+/).map(Number)),
          ...[..."(,)"].map((text) => lexeme(text)),
        ) as Parser<unknown>,
      );
      const outcome = (result: Result<unknown>) =>
        result.ok ? result : [startsOf(result), result.partial];
      const sources = fc.array(fc.constantFrom(..."((,,))12 \nx"), { maxLength: 12 });
      fc.assert(
        fc.property(sources, (chars) => {
          const source = `(${chars.join("")})`;
          expect(outcome(overTokens.parse(lex(source)))).toEqual(outcome(overText.parse(source)));
        }),
        { seed: 1, numRuns: 300 },
      );
    });
  });

  describe("a lexer of one's own", () => {
    const tokens = [{ kind: 0, text: "a", start: 0, end: 1, categories: [7, "Letter"] }];

    test("kinds and categories may be numbers, and are not converted", () => {
      const matches = [0, 7, "Letter", "0", 1].map(
        (kind) => on(token(kind)).parse({ source: "a", tokens }).ok,
      );
      expect(matches).toEqual([true, true, true, false, false]);
      expect(errorOf(on(token(1)).parse({ source: "a", tokens })).expected).toEqual(["token 1"]);
      expect(on(token(7, "")).parse({ source: "a", tokens }).ok).toBe(false);
    });

    test("an error at the very end of the source is not lost", () => {
      const errors = [{ start: 1, end: 1, message: "comment left open" }];
      expect(errorOf(on(token(0)).parse({ source: "a", tokens, errors })).message).toBe(
        "comment left open",
      );
    });

    test("errors are sorted, and then cut to maxErrors", () => {
      const errors = [3, 2, 1].map((start) => ({ start, end: start + 1, message: "bad" }));
      expect(
        startsOf(on(token(0)).parse({ source: "a???", tokens, errors }, { maxErrors: 2 })),
      ).toEqual([1, 2]);
    });

    test("parsePrefix can start after an error", () => {
      const input = {
        source: "? a",
        tokens: [{ kind: 0, text: "a", start: 2, end: 3 }],
        errors: [{ start: 0, end: 1, message: "bad" }],
      };
      expect(on(token(0)).parsePrefix(input, { start: 1 })).toMatchObject({ ok: true, end: 3 });
    });
  });

  test("a kind or a text never becomes code", () => {
    const text = '"); throw 1; //\u2028`';
    const tokens = [{ kind: text, text, start: 0, end: text.length }];
    expect(on(token(text, text)).parseOrThrow({ source: text, tokens })).toBe(tokens[0]);
  });

  test("text is the wrong input", () => {
    // @ts-expect-error
    expect(() => on(word).parse("a")).toThrow("this parser reads tokens, but was given text");
  });
});

test("a malformed token is a GrammarError", () => {
  // @ts-expect-error
  expect(() => token({ name: "Word" })).toThrow(/pass its name/);
  // @ts-expect-error
  expect(() => token("Word", /a/)).toThrow(GrammarError);
});
