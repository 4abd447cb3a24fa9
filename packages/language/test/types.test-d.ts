import {
  alt,
  anyOrder,
  type BinaryNode,
  type Infer,
  type InputOf,
  infixLeft,
  integer,
  many,
  oneOf,
  operators,
  optional,
  type Parser,
  type Printable,
  type Printed,
  prefix,
  print,
  rule,
  slot,
  spanned,
  takeUntil,
} from "@pairsec/core";
import { expectTypeOf, test } from "vitest";
import { block, brackets, language, node, verbatim } from "../src/index.ts";

declare const byte: Parser<number, Uint8Array>;

test("a node's type is inferred", () => {
  const binding = language().parser(
    node("Let", "let", { name: /\w+/, _: "=" }, { value: optional(integer) }),
  );
  expectTypeOf<Infer<typeof binding>>().toEqualTypeOf<{
    kind: "Let";
    name: string;
    value: number | undefined;
    start: number;
    end: number;
  }>();
  const record = node("Record", byte, { size: byte });
  expectTypeOf<InputOf<typeof record>>().toEqualTypeOf<Uint8Array>();
  expectTypeOf(block(brackets("(", verbatim(integer), ")"))).toEqualTypeOf<Parser<number[]>>();
});

test("a key that is taken is an error", () => {
  // @ts-expect-error
  node("N", { a: "x" }, { a: "y" });
  // @ts-expect-error
  node("N", { kind: "x" });
  // @ts-expect-error
  node("N", { end: byte });
  node("N", { _: "x" }, { _: "y" });
});

test("operators infer the recursive union of their nodes", () => {
  const tree = operators(integer, [
    prefix("-", "Minus"),
    [infixLeft(oneOf(["+", "*"]), "Binary")],
  ]).parseOrThrow("");
  if (typeof tree === "number") return;
  expectTypeOf(tree.kind).toEqualTypeOf<"Minus" | "Binary">();
  if (tree.kind === "Binary") {
    expectTypeOf(tree.op).toEqualTypeOf<"+" | "*">();
    expectTypeOf(tree.left).toEqualTypeOf<typeof tree.right>();
    expectTypeOf(tree).toExtend<typeof tree.left>();
  }
});

test("where the type is named, each node has to fit it", () => {
  type Expr = number | BinaryNode<"Add", "+", Expr>;
  operators<Expr>(integer, [infixLeft("*", (a) => a), infixLeft("+", "Add")]);
  const named: Parser<Expr> = rule("sum", () =>
    operators(alt(integer, brackets("(", named, ")")), [
      infixLeft("*", (a) => a),
      infixLeft("+", "Add"),
    ]),
  );
  expectTypeOf(named).toEqualTypeOf<Parser<Expr>>();
  // @ts-expect-error
  operators<Expr>(integer, [infixLeft("*", (a) => a), infixLeft("+", "Sum")]);
  // @ts-expect-error
  operators<Expr>(integer, [infixLeft("-", "Add")]);
  // @ts-expect-error
  const _: Parser<Expr> = operators(integer, [prefix("+", "Add")]);
});

test("slots, searches and anyOrder keep their types", () => {
  const level = slot("level", "");
  expectTypeOf(level.bind(/=*/, integer)).toEqualTypeOf<Parser<[string, number]>>();
  expectTypeOf(slot("size", 0).bind(byte, byte)).toEqualTypeOf<
    Parser<[number, number], Uint8Array>
  >();
  expectTypeOf(slot<"a" | "b">("mode", "a").value).toEqualTypeOf<Parser<"a" | "b", unknown>>();
  // @ts-expect-error
  level.bind(integer, "a");
  // @ts-expect-error
  level.with(1, "a");
  expectTypeOf(takeUntil(byte)).toEqualTypeOf<Parser<Uint8Array, Uint8Array>>();
  // @ts-expect-error
  many(byte, { until: "a" });
  expectTypeOf<Infer<ReturnType<typeof shape>>>().toEqualTypeOf<{
    a: number;
    b: "b" | undefined;
  }>();
});

const shape = () => anyOrder({ a: integer, b: optional("b"), _: "c" }, { separator: "," });

test("a node that is printed needs no offsets, however deep it is", () => {
  type Tree = {
    kind: "Tree";
    start: number;
    end: number;
    name: string;
    children: Tree[];
    pair: [Tree | undefined, Date];
  };
  const tree = {} as Parser<Tree>;
  const leaf: Printable<Tree> = {
    kind: "Tree",
    name: "a",
    children: [],
    pair: [undefined, new Date()],
  };
  print(tree, { ...leaf, start: 1, children: [leaf], pair: [leaf, new Date()] });
  print(tree, tree.parseOrThrow(""));
  // @ts-expect-error: other fields are still needed.
  print(tree, { kind: "Tree", children: [], pair: [undefined, new Date()] });
  print(node("Size", { value: integer, unit: optional("px") }), { kind: "Size", value: 1 });
  // @ts-expect-error: what `spanned` yields is no node.
  print(spanned(integer), { value: 1 });
  const generic = <T>(parser: Parser<T>, value: T) => print(parser, value);
  expectTypeOf(generic(tree, tree.parseOrThrow(""))).toEqualTypeOf<Printed<string>>();
});
