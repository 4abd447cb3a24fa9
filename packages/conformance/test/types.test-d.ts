import { compile } from "@pairsec/compiler";
import {
  alt,
  between,
  chain,
  eof,
  fail,
  type Infer,
  infixLeft,
  integer,
  lexeme,
  literal,
  many,
  oneOf,
  operators,
  optional,
  type Parser,
  pair,
  pchar,
  peek,
  prefix,
  primitive,
  recognize,
  recover,
  reject,
  rule,
  type Spanned,
  satisfy,
  sepBy,
  seq,
  spanned,
  struct,
  succeed,
  take,
  terminated,
} from "@pairsec/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf, test } from "vitest";

const byte = primitive({
  name: "byte",
  input: "bytes",
  parse: (bytes, at) => ({ value: bytes[at], end: at + 1 }),
});

test("strings and regexes stand for parsers", () => {
  expectTypeOf(seq("a", /b/, integer)).toEqualTypeOf<Parser<["a", string, number]>>();
  expectTypeOf(alt("a", pchar("b"), oneOf(["c", "d"]))).toEqualTypeOf<
    Parser<"a" | "b" | "c" | "d">
  >();
  expectTypeOf(between("(", "x", ")")).toEqualTypeOf<Parser<"x">>();
  expectTypeOf(sepBy(lexeme("x"), ",")).toEqualTypeOf<Parser<"x"[]>>();
  expectTypeOf(struct({ a: "a", _b: "b", n: integer })).toEqualTypeOf<
    Parser<{ a: "a"; n: number }>
  >();
  expectTypeOf(spanned(/a/)).toEqualTypeOf<Parser<Spanned<string>>>();
});

test("thirty parsers infer", () => {
  const [n, t] = [integer, literal("t").as(true)];
  // biome-ignore format: ten to a line
  const long = seq(
    n, t, "2", n, t, n, t, n, t, n,
    n, t, n, t, n, t, n, t, n, t,
    n, t, n, t, n, t, n, t, n, "29",
  );
  expectTypeOf<Infer<typeof long>["length"]>().toEqualTypeOf<30>();
  expectTypeOf<Infer<typeof long>[29]>().toEqualTypeOf<"29">();
  // biome-ignore format: ten to a line
  const wide = alt(
    "a", "b", "c", "d", "e", "f", "g", "h", "i", "j",
    "k", "l", "m", "n", "o", "p", "q", "r", "s", "t",
    "u", "v", "w", "x", "y", "z", "0", "1", n, t,
  );
  expectTypeOf<Exclude<Infer<typeof wide>, string>>().toEqualTypeOf<number | true>();
  expectTypeOf<Extract<Infer<typeof wide>, "a" | "1" | "2">>().toEqualTypeOf<"a" | "1">();
});

test("parsers of any input take the input of their neighbours", () => {
  expectTypeOf(terminated("url", peek(alt(eof, satisfy(/\s/))))).toEqualTypeOf<Parser<"url">>();
  expectTypeOf(seq(succeed(1), byte, eof)).toEqualTypeOf<
    Parser<[1, number, undefined], Uint8Array>
  >();
  expectTypeOf(alt(fail("no"), byte)).toEqualTypeOf<Parser<number, Uint8Array>>();
  expectTypeOf(terminated(integer, eof)).toEqualTypeOf<Parser<number>>();
  expectTypeOf(struct({ kind: succeed("b"), byte })).toEqualTypeOf<
    Parser<{ kind: "b"; byte: number }, Uint8Array>
  >();
  expectTypeOf(recognize(many(byte))).toEqualTypeOf<Parser<Uint8Array, Uint8Array>>();
  expectTypeOf(chain(succeed(1), () => byte)).toEqualTypeOf<Parser<number, Uint8Array>>();
});

test("text and bytes do not mix", () => {
  // @ts-expect-error
  seq(byte, integer);
  // @ts-expect-error
  alt("a", byte);
  // @ts-expect-error
  struct({ byte, integer });
  // @ts-expect-error
  between("(", byte, ")");
  // @ts-expect-error
  sepBy(integer, byte);
  // @ts-expect-error
  pair(byte, (n) => take(n));
  // @ts-expect-error
  lexeme(byte);
  // @ts-expect-error
  byte.parse("text");
});

test("continuations and conversions infer", () => {
  expectTypeOf(pair(integer, (n) => take(n))).toEqualTypeOf<Parser<[number, string]>>();
  expectTypeOf(chain(integer, (n) => (n ? integer : "none"))).toEqualTypeOf<
    Parser<number | "none">
  >();
  expectTypeOf(integer.tryMap((n) => (n ? [n] : reject("zero")))).toEqualTypeOf<Parser<number[]>>();
  expectTypeOf(integer.as({ kind: "n" })).toEqualTypeOf<Parser<{ readonly kind: "n" }>>();
  expectTypeOf(alt(integer, /x/).filter((value) => typeof value === "number")).toEqualTypeOf<
    Parser<number>
  >();
  expectTypeOf(optional("a")).toEqualTypeOf<Parser<"a" | undefined>>();
  expectTypeOf(optional(integer, null)).toEqualTypeOf<Parser<number | null>>();
  expectTypeOf(optional(many(integer), [])).toEqualTypeOf<Parser<number[]>>();
  expectTypeOf(recover(integer, { until: ",", fallback: (error) => error.message })).toEqualTypeOf<
    Parser<number | string>
  >();
  expectTypeOf(compile(byte)).toEqualTypeOf<Parser<number, Uint8Array>>();
});

test("only a recursive rule needs an annotation", () => {
  expectTypeOf(rule("pair", () => seq(integer, ","))).toEqualTypeOf<Parser<[number, ","]>>();
  type Tree = number | Tree[];
  const tree: Parser<Tree> = rule("tree", () => alt(integer, between("[", sepBy(tree, ","), "]")));
  expectTypeOf(tree.parseOrThrow("")).toEqualTypeOf<Tree>();
});

test("a rule's annotation reaches the callbacks in its body", () => {
  type Sum = { kind: "one" } | { kind: "add"; left: Sum; right: Sum };
  const one: Parser<Sum> = rule("one", () => integer.map(() => ({ kind: "one" })));
  const sum: Parser<Sum> = rule("sum", () =>
    operators(alt(struct({ kind: succeed("one") }), between("(", sum, ")")), [
      infixLeft("+", (left, _, right) => ({ kind: "add", left, right })),
    ]),
  );
  expectTypeOf(seq(one, sum)).toEqualTypeOf<Parser<[Sum, Sum]>>();
  expectTypeOf(rule("mark", () => "!")).toEqualTypeOf<Parser<"!">>();
  expectTypeOf(rule("word", () => /a/)).toEqualTypeOf<Parser<string>>();
  // @ts-expect-error a string stands for a text parser only
  seq(
    byte,
    rule("mark", () => "!"),
  );
  expectTypeOf(rule("byte", () => byte)).toEqualTypeOf<typeof byte>();
});

test("operators know their operands", () => {
  const sum = operators(integer, [
    prefix("-", (_, x) => -x),
    [
      infixLeft(oneOf(["+", "-"]), (a, op, b) => {
        expectTypeOf([a, op, b] as const).toEqualTypeOf<readonly [number, "+" | "-", number]>();
        return a + b;
      }),
    ],
  ]);
  expectTypeOf(sum).toEqualTypeOf<Parser<number>>();
  type Expr = number | { left: Expr; right: Expr };
  expectTypeOf(
    operators<Expr>(integer, [infixLeft("+", (left, _, right) => ({ left, right }))]),
  ).toEqualTypeOf<Parser<Expr>>();
});

test("users can write generic combinators", () => {
  const list = <T>(item: Parser<T>): Parser<T[]> => between("[", sepBy(lexeme(item), ","), "]");
  const twice = <T, I>(item: Parser<T, I>): Parser<[T, T[]], I> => seq(item, many(item));
  const either = <A, B, I>(a: Parser<A, I>, b: Parser<B, I>): Parser<A | B, I> => alt(a, b);
  const symbol = <S extends string>(text: S): Parser<S> => lexeme(literal(text));
  expectTypeOf(list(either(twice(integer), symbol("x")))).toEqualTypeOf<
    Parser<("x" | [number, number[]])[]>
  >();
});

test("a text parser is a Standard Schema", () => {
  expectTypeOf(integer).toExtend<StandardSchemaV1<string, number>>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof integer>>().toEqualTypeOf<number>();
});
