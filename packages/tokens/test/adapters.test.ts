import { many, recognize, seq } from "@pairsec/core";
import { engines, errorOf } from "@pairsec/testing";
import { fromChevrotain, fromParsec, token } from "@pairsec/tokens";
import { createToken, createTokenInstance, Lexer } from "chevrotain";
import { buildLexer } from "typescript-parsec";
import { describe, expect, test } from "vitest";
import { chevrotainLexer, parsecLexer } from "./lexers.ts";

describe.each(engines)("%s", (_, on) => {
  describe("fromChevrotain", () => {
    const Operator = createToken({ name: "Operator", pattern: Lexer.NA });
    const Additive = createToken({ name: "Additive", pattern: Lexer.NA, categories: Operator });
    const Plus = createToken({ name: "Plus", pattern: "+", categories: Additive });
    const Times = createToken({ name: "Times", pattern: "*", categories: Operator });
    const Note = createToken({ name: "Note", pattern: /#\w*/, group: "notes" });
    const lexer = new Lexer([Operator, Additive, Plus, Times, Note], {
      positionTracking: "onlyOffset",
    });
    const lex = (source: string) => fromChevrotain(source, lexer.tokenize(source));

    test("a token answers to its categories, and to theirs", () => {
      const kinds = on(many(token("Operator").map(({ kind }) => kind)));
      expect(kinds.parseOrThrow(lex("+#note*"))).toEqual(["Plus", "Times"]);
      expect(errorOf(on(many(token("Additive"))).parse(lex("+*"))).start).toBe(1);
      expect(on(token("Operator", "*")).parse(lex("+")).ok).toBe(false);
    });

    test("categories may form a cycle", () => {
      const A = createToken({ name: "A", pattern: "a" });
      const B = createToken({ name: "B", pattern: "b", categories: A });
      A.CATEGORIES = [B];
      const cyclic = new Lexer([A, B], { positionTracking: "onlyOffset" });
      expect(on(many(token("B"))).parse(fromChevrotain("ab", cyclic.tokenize("ab"))).ok).toBe(true);
    });

    test("a made-up token stands where the one before it ends", () => {
      const lexed = lexer.tokenize("+#note*");
      const Outdent = createToken({ name: "Outdent", pattern: Lexer.NA });
      lexed.tokens.splice(1, 0, createTokenInstance(Outdent, "", NaN, NaN, NaN, NaN, NaN, NaN));
      const parser = on(seq(recognize(seq(token("Plus"), token("Outdent"))), token("Times")));
      expect(parser.parseOrThrow(fromChevrotain("+#note*", lexed))[0]).toBe("+");
    });

    test("every error of the lexer is reported, in its own words", () => {
      const result = on(many(token("Plus"))).parse(lex("+??+!+"));
      expect(result).toMatchObject({
        errors: [
          { start: 1, end: 3, message: lexer.tokenize("+??").errors[0].message },
          { start: 4, end: 5 },
        ],
        partial: { length: 3 },
      });
    });

    test("a lexer that stops at its first error gives one error", () => {
      const input = chevrotainLexer({ recoveryEnabled: false })("a ? b");
      const result = on(seq(token("Word"), token("Word"))).parse(input);
      expect(result).toMatchObject({ errors: [{ start: 2, found: '"?"' }] });
    });
  });

  describe("fromParsec", () => {
    const words = on(many(token("Word").map(({ text }) => text)));

    test("takes the first token, which empty input lacks", () => {
      expect(words.parseOrThrow(fromParsec("a b", parsecLexer.parse("a b")))).toEqual(["a", "b"]);
      expect(words.parseOrThrow(fromParsec(" ", parsecLexer.parse(" ")))).toEqual([]);
    });

    test("catches the error that is thrown only when the next token is read", () => {
      const first = parsecLexer.parse("a b 😀 c");
      expect(() => first?.next?.next).toThrow("Unable to tokenize");
      expect(words.parse(fromParsec("a b 😀 c", first))).toMatchObject({
        errors: [{ start: 4, end: 6, message: 'unexpected "😀": no token matches here' }],
        partial: ["a", "b"],
      });
    });

    test("kinds may be the members of an enum", () => {
      enum Kind {
        Digit,
        Space,
      }
      const lexer = buildLexer([
        [true, /^\d/g, Kind.Digit],
        [false, /^ /g, Kind.Space],
      ]);
      expect(on(recognize(many(token(Kind.Digit)))).parseOrThrow(fromParsec(" 1 2 ", lexer))).toBe(
        "1 2",
      );
    });

    test("a rule that matches nothing is an error, not an endless list", () => {
      const lexer = buildLexer([[true, /^[a-z]*/g, "Word"]]);
      expect(words.parse(fromParsec("ab?", lexer))).toMatchObject({
        errors: [{ start: 2 }],
        partial: ["ab"],
      });
    });
  });
});

test("any other exception of a lexer passes through", () => {
  const broken = { parse: () => JSON.parse("{") };
  expect(() => fromParsec("a", broken)).toThrow(SyntaxError);
});

test("arguments in the wrong order are a TypeError that names the right one", () => {
  // @ts-expect-error
  expect(() => fromChevrotain({ tokens: [], errors: [] }, "a")).toThrow(/takes a source/);
  // @ts-expect-error
  expect(() => fromParsec(parsecLexer.parse("a"), "a")).toThrow(/takes a source/);
});
