import { counted, enumOf, lengthPrefixed, u8, u16be, utf8 } from "@pairsec/binary";
import {
  alt,
  complete,
  cut,
  eof,
  integer,
  keyword,
  many,
  not,
  operators,
  pair,
  postfix,
  primitive,
  print,
  recognize,
  recover,
  reparse,
  rule,
  seq,
  spaces,
} from "@pairsec/core";
import { parserOf } from "@pairsec/core/build";
import { nodeOf, reachableFrom } from "@pairsec/core/graph";
import { token } from "@pairsec/tokens";
import { expect, test } from "vitest";

const text = seq(
  recover(alt(keyword("a"), cut("b").printAs("b")), { until: ";", fallback: () => 0 }),
  rule("sum", () => operators(integer, [postfix("!", (n) => n)]), { memo: true }),
  pair(not(eof), () => spaces),
  reparse(recognize(many(spaces, { max: 1 })), eof),
  primitive({ name: "nothing", parse: (_, end) => ({ value: 0, end }) }),
);
const bytes = counted(u8, seq(enumOf(u16be, { one: 1 }), lengthPrefixed(u8, utf8)));
const nodes = [...reachableFrom(nodeOf(seq(text, bytes, token("Word"))))];

test("the only functions on a node are the grammar's own callbacks", () => {
  const functions = nodes.flatMap((node) =>
    Object.keys(node).flatMap((key) =>
      typeof node[key] === "function" ? `${node.kind}.${key}` : [],
    ),
  );
  expect([...new Set(functions)].sort()).toEqual([
    "dependent.next",
    "map.from",
    "map.to",
    "primitive.parse",
    "recover.fallback",
    "rule.body",
    "rule.written",
  ]);
});

test("no walk leaves a mark on a node", () => {
  const copies = nodes.map((node) => ({ ...node }));
  expect(text.parse("b1! ").ok).toBe(true);
  expect(text.parse("?;").ok).toBe(false);
  expect(complete(text, "").map(({ text }) => text)).toContain("a");
  expect(bytes.parse(Uint8Array.of(1, 0, 2)).ok).toBe(false);
  expect(print(bytes, [["one", "x"]]).ok).toBe(true);
  for (const [index, node] of nodes.entries())
    expect(Reflect.ownKeys(node)).toEqual(Reflect.ownKeys(copies[index]));
});

test("a copy of a node that has run means what it says, not what the original did", () => {
  const original = many("a");
  expect(original.parseOrThrow("aa")).toEqual(["a", "a"]);
  expect(original.parse("b").ok).toBe(false);
  const copy = parserOf({ ...nodeOf(original), inner: nodeOf("b") });
  expect(copy.parseOrThrow("bb")).toEqual(["b", "b"]);
  expect(copy.parse("a").errors[0].expected).toEqual(['"b"', "end of input"]);
});
