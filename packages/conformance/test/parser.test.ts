import { runInNewContext } from "node:vm";
import { u8 } from "@pairsec/binary";
import {
  alt,
  complete,
  eof,
  GrammarError,
  integer,
  many,
  ParseError,
  print,
  rule,
  sepBy,
  seq,
  succeed,
} from "@pairsec/core";
import { deepFreeze, engines } from "@pairsec/testing";
import { token } from "@pairsec/tokens";
import { describe, expect, test } from "vitest";

describe.each(engines)("%s", (_, on) => {
  const validate = (parser, value) => on(parser)["~standard"].validate(value);
  const word = { kind: "Word", text: "go", start: 0, end: 2 };
  const inputs = ["7", Uint8Array.of(7), { source: "go", tokens: [word] }];
  const strangers = [undefined, null, 7, [7], new Int8Array(1), { source: "", tokens: [null] }];

  test.each([
    [integer, 0, 7, "a string"],
    [u8, 1, 7, "a Uint8Array"],
    [seq(succeed(0), u8), 1, [0, 7], "a Uint8Array"],
    [token("Word"), 2, word, "Tokens"],
  ])("a schema takes its own kind of input, and no other (%#)", (parser, own, value, name) => {
    expect(validate(parser, inputs[own])).toEqual({ value });
    for (const other of [...inputs.filter((_, index) => index !== own), ...strangers])
      expect(validate(parser, other)).toEqual({ issues: [{ message: `expected ${name}` }] });
  });

  test("a schema of bytes reports bad ones, and takes those of any realm", () => {
    expect(validate(u8, Uint8Array.of(1, 2)).issues).toHaveLength(1);
    expect(validate(u8, runInNewContext("Uint8Array.of(9)"))).toEqual({ value: 9 });
    expect(validate(eof, new Uint8Array())).toEqual({ value: undefined });
  });

  test.each([Object.freeze, deepFreeze])(
    "a frozen parser does all that any does (%#)",
    (freeze) => {
      const list = freeze(
        on(
          freeze(
            sepBy(
              rule("item", () => alt(integer, /x+/, "none")),
              ",",
            ),
          ),
        ),
      );
      expect(list.parseOrThrow("1,xx")).toEqual([1, "xx"]);
      expect(list.parsePrefix("?1", { start: 1 }).ok).toBe(true);
      expect(list.parse("1,?").errors[0].start).toBe(2);
      expect(print(list, [1, "none"]).value).toBe("1,none");
      expect(complete(list, "no")[0].text).toBe("none");
    },
  );
});

describe.each([
  [ParseError, [integer.parse("").errors], () => integer.parseOrThrow("")],
  [GrammarError, ["oops"], () => many(eof).parse("")],
])("instanceof (%#)", (Class, args, provoke) => {
  class Renamed extends Class {
    name = "Renamed";
  }

  test("holds of its own errors, whatever their name", () => {
    expect(provoke).toThrow(expect.toSatisfy((error) => error instanceof Class));
    expect(new Renamed(...args) instanceof Class).toBe(true);
    expect(new Renamed(...args) instanceof Renamed).toBe(true);
  });

  test("holds of nothing else", () => {
    expect(new Class(...args) instanceof Renamed).toBe(false);
    const namesake = Object.assign(new Error(), { name: Class.name });
    const sibling = Class === ParseError ? new GrammarError() : new ParseError([{}]);
    for (const other of [namesake, sibling, Class.prototype, Class.name, null, undefined])
      expect(other instanceof Class).toBe(false);
  });
});
