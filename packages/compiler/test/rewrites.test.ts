// That each rewrite is made. The fuzzer and the conformance tests show that none changes a result.
import { compile } from "@pairsec/compiler";
import {
  alt,
  between,
  lexeme,
  many,
  optional,
  quoted,
  regex,
  sepBy,
  seq,
  takeWhile,
  terminated,
} from "@pairsec/core";
import { expect, test, vi } from "vitest";

test("a common beginning is read once", () => {
  const convert = vi.fn((text) => ({ text }));
  const word = regex(/[a-z]+/).map(convert);
  const parser = compile(
    alt(seq("(", word, "=", "1"), seq("(", optional(terminated(word, ":")), word)),
  );
  expect(parser.parseOrThrow("(ab")).toEqual(["(", undefined, { text: "ab" }]);
  expect(convert).toHaveBeenCalledTimes(1);
});

test.each([
  ["quoted", quoted(), JSON.stringify],
  ["bare", takeWhile(/[^:,}]/u, { min: 1 }), String],
])("%s keys that are guessed wrongly are still read as they stand", (_, key, write) => {
  const entries = sepBy(seq(terminated(key, ":"), /\d+/), ",");
  const [fused, listed] = [entries.map(Object.fromEntries), entries.map((all) => all)].map(
    (object) => many(lexeme(between("{", object, "}"))),
  );
  // Each is like the usual one, or has its slot in the table.
  const odd = [
    "nam",
    "names",
    "nXme",
    "name\u00e9",
    "n\ud83d",
    "n\ud83d\ude00",
    'na"me',
    "__proto__",
    "n".repeat(40),
  ];
  const records = Array.from({ length: 400 }, (_, index) =>
    ["id", index % 3 ? "name" : odd[(index / 3) % odd.length], "size"].map(
      (name) => `${write(name)}:${index}`,
    ),
  );
  const text = records.map((fields) => `{${fields}}`).join(" ");
  for (const parser of [fused, listed])
    expect(compile(parser).parseOrThrow(text)).toEqual(parser.parseOrThrow(text));
});
