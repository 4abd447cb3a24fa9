import { alt, eof, infixLeft, many, operators, type Parser, recognize, seq } from "@pairsec/core";
import { type Token, type Tokens, token } from "@pairsec/tokens";
import { expectTypeOf, test } from "vitest";

test("the core's combinators infer over tokens", () => {
  const word = token("Word");
  expectTypeOf(seq(many(word), alt(word, eof))).toEqualTypeOf<
    Parser<[Token[], Token | undefined], Tokens>
  >();
  expectTypeOf(recognize(word)).toEqualTypeOf<Parser<string, Tokens>>();
  const sum = operators(word.as<number>(1), [infixLeft(word, (a, op, b) => a + op.start + b)]);
  expectTypeOf(sum).toEqualTypeOf<Parser<number, Tokens>>();
});

test("text and tokens do not mix", () => {
  // @ts-expect-error
  seq(token("Word"), ",");
  // @ts-expect-error
  operators(token("Word"), [infixLeft("+", (a) => a)]);
});
