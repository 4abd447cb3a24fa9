import { expect, test } from "vitest";
import { magic, u8 } from "../src/binary.ts";
import { compile } from "../src/compile.ts";
import { many, optional, seq, takeUntil } from "../src/index.ts";
import { node } from "../src/language.ts";
import { token } from "../src/tokens.ts";

test.each([(parser) => parser, compile])("a node reads bytes and tokens, %#", (on) => {
  const record = node("Record", { tag: u8, body: takeUntil(magic([0])) }, magic([0]));
  expect(on(many(record)).parseOrThrow(Uint8Array.of(1, 0, 2, 9, 0))[1]).toEqual({
    kind: "Record",
    tag: 2,
    body: Uint8Array.of(9),
    start: 2,
    end: 5,
  });

  const tokens = [0, 3].map((start) => ({ kind: "word", text: "a", start, end: start + 1 }));
  const words = seq(
    node("Word", token("word")),
    node("None", optional(token("other"))),
    token("word"),
  );
  expect(on(words).parseOrThrow({ source: "a  a", tokens })).toMatchObject([
    { start: 0, end: 1 },
    { start: 3, end: 3 },
    {},
  ]);
});
